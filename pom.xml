<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.faultline</groupId>
  <artifactId>faultline</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <properties>
    <tycho.version>4.0.13</tycho.version>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <root>${maven.multiModuleProjectDirectory}</root>
  </properties>

  <modules>
    <module>bundles</module>
    <module>features</module>
    <module>releng/org.faultline.product</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <target>
            <file>${root}/targetplatform/faultline.target</file>
          </target>
          <executionEnvironment>JavaSE-17</executionEnvironment>
          <environments>
            <environment><os>linux</os><ws>gtk</ws><arch>x86_64</arch></environment>
          </environments>
        </configuration>
      </plugin>

      <!-- The builds that releng/benchmark compares take minutes to make, and it sees for itself when one is stale. -->
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <version>3.2.0</version>
        <inherited>false</inherited>
        <configuration>
          <excludeDefaultDirectories>true</excludeDefaultDirectories>
          <filesets>
            <fileset><directory>target</directory><excludes><exclude>compared/**</exclude></excludes></fileset>
          </filesets>
        </configuration>
      </plugin>

      <!-- The formatter and the linter run once, from here, over all hand-written code. -->
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <inherited>false</inherited>
        <configuration>
          <java>
            <includes>
              <include>bundles/*/src/**/*.java</include>
              <include>tests/*/src/**/*.java</include>
              <include>releng/codegen/*.java</include>
              <include>examples/*/src/**/*.java</include>
            </includes>
            <palantirJavaFormat><version>2.50.0</version></palantirJavaFormat>
          </java>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <inherited>false</inherited>
        <dependencies>
          <dependency><groupId>com.puppycrawl.tools</groupId><artifactId>checkstyle</artifactId><version>12.3.1</version></dependency>
        </dependencies>
        <configuration>
          <configLocation>releng/checkstyle.xml</configLocation>
          <sourceDirectories><sourceDirectory>${root}</sourceDirectory></sourceDirectories>
          <includes>bundles/*/src/**/*.java,tests/*/src/**/*.java,releng/codegen/*.java,examples/*/src/**/*.java</includes>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Everything but the product itself. The launcher leaves it out with -Dproduct.only. -->
    <profile>
      <id>checks</id>
      <activation><property><name>!product.only</name></property></activation>
      <modules>
        <module>tests</module>
      </modules>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <inherited>false</inherited>
            <executions><execution><goals><goal>check</goal></goals></execution></executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <inherited>false</inherited>
            <executions><execution><goals><goal>check</goal></goals></execution></executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
