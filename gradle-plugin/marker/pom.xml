<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.springav</groupId>
    <artifactId>spring-av-parent</artifactId>
    <version>${revision}</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>dev.springav.gradle.plugin</artifactId>
  <packaging>pom</packaging>
  <name>Spring AV Gradle plugin marker</name>
  <description>Leads Gradle from the plugin id dev.springav to the plugin's jar</description>

  <dependencies>
    <dependency>
      <groupId>dev.springav</groupId>
      <artifactId>spring-av-gradle-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
