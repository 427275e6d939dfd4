<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.springav</groupId>
    <artifactId>spring-av-runtime</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>spring-av-runtime-boot2</artifactId>
  <name>Spring AV runtime on Boot 2.7</name>

  <properties>
    <maven.compiler.release>8</maven.compiler.release>
    <boot.version>2.7.18</boot.version>
    <cloud.version>2021.0.9</cloud.version>
    <springdoc.version>1.8.0</springdoc.version>
    <springdoc.artifact>springdoc-openapi-common</springdoc.artifact>
    <ee.root>javax</ee.root>
    <other.sets>*/boot3/**,*/boot3-4/**,*/boot4/**,*/jackson3/**</other.sets>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
