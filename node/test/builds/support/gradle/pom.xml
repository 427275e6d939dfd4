<?xml version="1.0" encoding="UTF-8"?>
<!-- The jars that make up the tests' Gradle. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.springav.test</groupId>
  <artifactId>gradle</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>dev.gradleplugins</groupId>
      <artifactId>gradle-api</artifactId>
      <version>8.11.1</version>
    </dependency>
  </dependencies>
</project>
