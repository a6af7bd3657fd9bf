<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cellplan</groupId>
    <artifactId>cellplan-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>cellplan-sampler-ompl</artifactId>
  <description>OMPL's planners, through JavaCPP.</description>

  <properties>
    <eigen.include>/usr/include/eigen3</eigen.include>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cellplan</groupId>
      <artifactId>cellplan-planner</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.bytedeco</groupId>
      <artifactId>javacpp</artifactId>
      <version>1.5.14</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- A heap and a compiler that do not grow, so that a test can see native memory. -->
          <argLine>-Xms128m -Xmx128m -XX:+AlwaysPreTouch -XX:+UseSerialGC -XX:TieredStopAtLevel=1</argLine>
        </configuration>
      </plugin>
      <!-- JavaCPP's own plugin would run the C++ compiler on every build. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>native-library</id>
            <phase>process-classes</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target xmlns:unless="ant:unless">
                <pathconvert property="library" setonempty="false">
                  <fileset dir="${project.build.outputDirectory}" includes="**/*jniNativeQuery.*"/>
                </pathconvert>
                <uptodate property="unchanged" targetfile="${library}">
                  <srcfiles dir="${project.basedir}" includes="pom.xml src/main/cpp/* src/main/**/NativeQuery.java"/>
                  <srcfiles dir="${project.basedir}/../.mvn" includes="maven.config"/>
                  <srcfiles dir="${ompl.include}" includes="ompl"/>
                </uptodate>
                <pathconvert property="includes">
                  <path location="${project.basedir}/src/main/cpp"/>
                  <path location="${ompl.include}"/>
                  <path location="${eigen.include}"/>
                </pathconvert>
                <java unless:set="unchanged" classname="org.bytedeco.javacpp.tools.Builder"
                    classpathref="maven.compile.classpath" dir="${project.build.directory}" fork="true" failonerror="true">
                  <arg value="-Dplatform.includepath=${includes}"/>
                  <arg value="-Dplatform.linkpath=${ompl.include}/../../lib"/>
                  <arg value="org.cellplan.internal.ompl.NativeQuery"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
