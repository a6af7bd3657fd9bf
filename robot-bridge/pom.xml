<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cellplan</groupId>
    <artifactId>cellplan-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>cellplan-robot-bridge</artifactId>
  <description>Running a result on the arm, and the ROS exports.</description>

  <dependencies>
    <dependency>
      <groupId>org.cellplan</groupId>
      <artifactId>cellplan-surrogate</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- The simulator's server. The client is the JDK's. -->
    <dependency>
      <groupId>org.java-websocket</groupId>
      <artifactId>Java-WebSocket</artifactId>
      <version>1.6.0</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <version>2.0.20</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.20</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.cellplan</groupId>
      <artifactId>cellplan-files</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.cellplan</groupId>
      <artifactId>cellplan-robot</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.cellplan</groupId>
      <artifactId>cellplan-cell</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
