<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.springav</groupId>
    <artifactId>spring-av-runtime</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>spring-av-runtime-boot4-jackson2</artifactId>
  <name>Spring AV runtime on Boot 4 with Jackson 2</name>

  <properties>
    <boot.version>4.2.0</boot.version>
    <cloud.version>2026.0.0</cloud.version>
    <springdoc.version>3.2.0</springdoc.version>
    <web.starter>spring-boot-starter-webmvc</web.starter>
    <other.sets>*/boot2/**,*/boot2-3/**,*/boot3/**,*/jackson3/**</other.sets>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-jackson2</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
