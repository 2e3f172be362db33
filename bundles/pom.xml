<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.faultline</groupId>
    <artifactId>faultline</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.faultline.numerics</module>
    <module>org.faultline.model</module>
    <module>org.faultline.study</module>
    <module>org.faultline.diagram</module>
    <module>org.faultline.circuit</module>
    <module>org.faultline.iec60909</module>
    <module>org.faultline.thermal</module>
    <module>org.faultline.loadflow</module>
    <module>org.faultline.g74</module>
    <module>org.faultline.duty</module>
    <module>org.faultline.format.pandapower</module>
    <module>org.faultline.cli</module>
    <module>org.faultline.ui</module>
    <module>org.faultline.gef.compat</module>
    <module>org.faultline.ui.diagram</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useProjectSettings>false</useProjectSettings>
          <failOnWarning>true</failOnWarning>
          <compilerArgs>
            <arg>-properties</arg>
            <arg>${root}/releng/compiler.prefs</arg>
            <arg>-nowarn:[${project.basedir}/src-gen]</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
