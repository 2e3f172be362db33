@echo off
rem Starts Faultline on Windows. JAVA_HOME chooses the Java; FAULTLINE_JAVA_OPTS passes it options, such as -Xmx4g.
setlocal EnableExtensions DisableDelayedExpansion
rem Java would lose letters of its arguments and expand wildcards, so it reads them from the environment.
set FAULTLINE_ARGUMENTS=%*

set "FL_LAUNCHER="
set "FL_EQUINOX="
set "FL_PLUGINS=%~dp0plugins"
if not exist "%FL_PLUGINS%" goto incomplete
pushd "%FL_PLUGINS%"
for %%J in (org.faultline.launcher_*.jar) do set "FL_LAUNCHER=%%J"
for %%J in (org.eclipse.osgi_*.jar) do set "FL_EQUINOX=%%J"
popd
if not defined FL_LAUNCHER goto incomplete
if not defined FL_EQUINOX goto incomplete

set "FL_JAVA="
if defined JAVA_HOME set "FL_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA_HOME for %%J in (java.exe) do set "FL_JAVA=%%~$PATH:J"
if not defined FL_JAVA goto missing
if not exist "%FL_JAVA%" goto missing

set "FL_VERSION="
for /f "tokens=2,3" %%A in ('call "%%FL_JAVA%%" -version 2^>^&1') do if "%%A"=="version" set "FL_VERSION=%%~B"
if not defined FL_VERSION goto missing
for /f "delims=.-+" %%V in ("%FL_VERSION%") do if %%V LSS 17 goto old

rem A command gets the compiler and heap settings that the script for Linux explains. Java refuses two collectors.
set "FL_OPTIONS=-XX:Tier3InvocationThreshold=1000 -XX:Tier3MinInvocationThreshold=500 -XX:Tier3CompileThreshold=5000"
set "FL_OPTIONS=%FL_OPTIONS% -XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=10000 -XX:Tier4CompileThreshold=150000"
set "FL_OPTIONS=%FL_OPTIONS% -XX:Tier4BackEdgeThreshold=200000 -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:MaxInlineLevel=9"
set "FL_CHOSEN=- %FAULTLINE_JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%"
set "FL_CHOSEN=%FL_CHOSEN:"=%"
set "FL_REST=%FL_CHOSEN:-XX:+Use=%"
set "FL_REST=%FL_REST:-XX:Flags=%"
set "FL_REST=%FL_REST:-XX:VMOptionsFile=%"
set "FL_REST=%FL_REST: @=%"
if "%FL_REST%"=="%FL_CHOSEN%" set "FL_OPTIONS=%FL_OPTIONS% -XX:+UseSerialGC -XX:InitialRAMPercentage=4 -XX:NewRatio=8 -XX:MinHeapFreeRatio=60"
if "%~1"=="workbench" set "FL_OPTIONS="

rem Faultline writes UTF-8. The console gets its own code page back afterwards.
set "FL_PAGE="
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul') do set "FL_PAGE=%%P"
if defined FL_PAGE chcp 65001 <nul >nul
"%FL_JAVA%" -XX:-UsePerfData -XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning:stderr -Dfile.encoding=UTF-8 -Dfaultline.windowsArguments %FL_OPTIONS% %FAULTLINE_JAVA_OPTS% -cp "%FL_PLUGINS%\%FL_LAUNCHER%;%FL_PLUGINS%\%FL_EQUINOX%" org.faultline.launcher.Main
set "FL_STATUS=%ERRORLEVEL%"
if defined FL_PAGE chcp %FL_PAGE% <nul >nul
exit /b %FL_STATUS%

:incomplete
>&2 echo error: the plugins folder is incomplete. Unpack the whole archive, and do not move this script.
exit /b 1

:missing
>&2 echo error: Java was not found. Install Java 17 or later, or set JAVA_HOME to it.
exit /b 1

:old
>&2 echo error: Java %FL_VERSION% is too old. Install Java 17 or later, or set JAVA_HOME to it.
exit /b 1
