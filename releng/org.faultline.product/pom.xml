<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.faultline</groupId>
    <artifactId>faultline</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.faultline.product</artifactId>
  <packaging>eclipse-repository</packaging>

  <properties>
    <archives>linux</archives>
    <javadoc.strict>false</javadoc.strict>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <includeAllDependencies>true</includeAllDependencies>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <id>products</id>
            <goals><goal>materialize-products</goal></goals>
          </execution>
        </executions>
        <configuration>
          <products>
            <product>
              <id>faultline</id>
              <rootFolder>faultline</rootFolder>
              <rootFolders><macosx>faultline.app</macosx></rootFolders>
            </product>
          </products>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <dependencies>
          <!-- Javadoc needs the null annotations, which the product does not have. -->
          <dependency><groupId>org.eclipse.jdt</groupId><artifactId>org.eclipse.jdt.annotation</artifactId><version>2.4.100</version></dependency>
        </dependencies>
        <executions>
          <execution>
            <!-- The director would update an earlier product and keep its stale bundles. -->
            <id>remove-earlier-product</id>
            <phase>initialize</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target><delete dir="${project.build.directory}"/></target>
            </configuration>
          </execution>
          <execution>
            <id>dist</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <ant antfile="archives.xml" target="${archives}">
                  <property name="root" value="${root}"/>
                  <property name="strict" value="${javadoc.strict}"/>
                  <property name="annotations" refid="maven.plugin.classpath"/>
                </ant>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The build that ./faultline starts makes the product for Linux alone, and lets a faulty Javadoc comment pass. -->
    <profile>
      <id>all-platforms</id>
      <activation><property><name>!product.only</name></property></activation>
      <properties>
        <archives>all</archives>
        <javadoc.strict>true</javadoc.strict>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>target-platform-configuration</artifactId>
            <configuration>
              <environments>
                <environment><os>linux</os><ws>gtk</ws><arch>x86_64</arch></environment>
                <environment><os>win32</os><ws>win32</ws><arch>x86_64</arch></environment>
                <environment><os>macosx</os><ws>cocoa</ws><arch>aarch64</arch></environment>
                <environment><os>macosx</os><ws>cocoa</ws><arch>x86_64</arch></environment>
              </environments>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
