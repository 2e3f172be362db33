<?xml version="1.0" encoding="UTF-8"?>
<!-- Adds the examples, the manual and the API's Javadoc and sources to the products that Tycho has installed, and packs them into target/dist. -->
<project name="archives">
  <property name="dist" location="${root}/target/dist"/>
  <property name="products" location="target/products/faultline"/>

  <macrodef name="complete">
    <attribute name="home"/>
    <sequential>
      <copy todir="@{home}">
        <fileset dir="${root}" includes="README.md,docs/**,examples/**"
            excludes="**/target/**,**/src-gen/**,**/.polyglot.*,**/.tycho-consumer-pom.xml"/>
      </copy>
      <copy todir="@{home}/api">
        <fileset dir="target/api"/>
      </copy>
      <copy file="${root}/bundles/org.faultline.diagram/fonts/LICENSE" tofile="@{home}/licences/DejaVu.txt"/>
      <unzip dest="@{home}/licences">
        <fileset dir="@{home}/plugins" includes="org.apache.commons.commons-io_*.jar"/>
        <patternset includes="META-INF/LICENSE.txt"/>
        <mergemapper to="Apache-2.0.txt"/>
      </unzip>
    </sequential>
  </macrodef>

  <macrodef name="pack">
    <attribute name="home"/>
    <attribute name="platform"/>
    <sequential>
      <complete home="@{home}"/>
      <tar destfile="${dist}/faultline-@{platform}.tar.gz" compression="gzip" longfile="gnu">
        <tarfileset dir="@{home}" prefix="faultline" excludes="faultline"/>
        <tarfileset dir="@{home}" prefix="faultline" includes="faultline" filemode="755"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="api">
    <path id="compiled">
      <fileset dir="${products}/linux/gtk/x86_64/faultline/plugins" includes="*.jar"/>
      <pathelement path="${annotations}"/>
    </path>
    <exec executable="${java.home}/bin/java" failonerror="true">
      <arg value="-XX:TieredStopAtLevel=1"/>
      <arg file="${root}/releng/codegen/DocumentApi.java"/>
      <arg file="${root}/bundles"/>
      <arg pathref="compiled"/>
      <arg file="target/api-sources"/>
      <arg file="target/api"/>
      <arg value="${strict}"/>
    </exec>
  </target>

  <target name="linux" depends="api">
    <delete dir="${dist}"/>
    <copy tofile="${dist}/faultline-update-site.zip">
      <fileset dir="target" includes="org.faultline.product-*.zip"/>
    </copy>
    <pack home="${products}/linux/gtk/x86_64/faultline" platform="linux-x86_64"/>
  </target>

  <!-- With no native launcher, an application bundle would not open on macOS, so only its contents are packed. -->
  <target name="all" depends="linux">
    <pack home="${products}/macosx/cocoa/aarch64/faultline.app/Contents/Eclipse" platform="macos-aarch64"/>
    <pack home="${products}/macosx/cocoa/x86_64/faultline.app/Contents/Eclipse" platform="macos-x86_64"/>
    <complete home="${products}/win32/win32/x86_64/faultline"/>
    <zip destfile="${dist}/faultline-windows-x86_64.zip" encoding="UTF-8">
      <zipfileset dir="${products}/win32/win32/x86_64/faultline" prefix="faultline"/>
    </zip>
  </target>
</project>
