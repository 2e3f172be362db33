<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>com.example.limiter</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>

  <properties>
    <!-- Faultline's update site. Outside a checkout, give it with -Dfaultline.site=PATH. -->
    <faultline.site>${project.basedir}/../../target/dist/faultline-update-site.zip</faultline.site>
  </properties>

  <build>
    <plugins>
      <!-- The site's bundles are plain jars, so any Maven can compile against them. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>bundle</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <fail message="There is no update site at ${faultline.site}. Give its path with -Dfaultline.site=PATH.">
                  <condition><not><available file="${faultline.site}" type="file"/></not></condition>
                </fail>
                <delete dir="target/site"/>
                <delete dir="target/classes"/>
                <unzip src="${faultline.site}" dest="target/site">
                  <patternset includes="plugins/org.faultline.* plugins/org.eclipse.emf.* plugins/org.eclipse.swt.gtk.*"/>
                </unzip>
                <mkdir dir="target/classes"/>
                <javac srcdir="src" destdir="target/classes" release="17" encoding="UTF-8" debug="true"
                    includeantruntime="false">
                  <classpath><fileset dir="target/site/plugins"/></classpath>
                </javac>
                <jar destfile="target/${project.artifactId}_${project.version}.jar" manifest="META-INF/MANIFEST.MF">
                  <fileset dir="target/classes"/>
                  <fileset dir="." includes="plugin.xml model/"/>
                </jar>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
