<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cellplan</groupId>
    <artifactId>cellplan-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>cellplan-planner</artifactId>
  <description>Collisions, reachability, paths, timing, whole cycles and the final check.</description>

  <dependencies>
    <dependency>
      <groupId>org.cellplan</groupId>
      <artifactId>cellplan-cell</artifactId>
      <version>${project.version}</version>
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
