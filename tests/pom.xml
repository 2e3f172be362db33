<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.faultline</groupId>
    <artifactId>faultline</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.faultline.numerics.tests</module>
    <module>org.faultline.model.tests</module>
    <module>org.faultline.iec60909.tests</module>
    <module>org.faultline.thermal.tests</module>
    <module>org.faultline.format.pandapower.tests</module>
    <module>org.faultline.cli.tests</module>
    <module>org.faultline.product.tests</module>
    <module>org.faultline.benchmark</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <!-- Tests run against the whole product, so that every extension is there. -->
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.faultline.feature</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <showWarnings>false</showWarnings>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <forkedProcessTimeoutInSeconds>900</forkedProcessTimeoutInSeconds>
          <systemProperties>
            <faultline.root>${root}</faultline.root>
          </systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
