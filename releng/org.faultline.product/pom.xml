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
            <goals><goal>materialize-products</goal><goal>archive-products</goal></goals>
          </execution>
        </executions>
        <configuration>
          <storeCreationTime>false</storeCreationTime>
          <formats><linux>tar.gz</linux></formats>
          <products>
            <product><id>faultline</id><rootFolder>faultline</rootFolder></product>
          </products>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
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
                <copy file="${project.build.directory}/products/faultline-linux.gtk.x86_64.tar.gz"
                    tofile="${root}/target/dist/faultline-linux-x86_64.tar.gz"/>
                <copy file="${project.build.directory}/${project.artifactId}-${project.version}.zip"
                    tofile="${root}/target/dist/faultline-update-site.zip"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
