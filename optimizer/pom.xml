<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.steertune</groupId>
    <artifactId>steertune-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>steertune-optimizer</artifactId>
  <description>Jobs, the search, run folders and run events.</description>

  <dependencies>
    <dependency>
      <groupId>dev.steertune</groupId>
      <artifactId>steertune-simulator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.jenetics</groupId>
      <artifactId>jenetics</artifactId>
      <version>7.2.0</version>
    </dependency>
  </dependencies>
</project>
