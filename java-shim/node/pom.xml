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

  <artifactId>spring-av-node</artifactId>
  <packaging>pom</packaging>
  <name>Spring AV Node</name>
  <description>Node for machines that have none: one jar for each platform, told apart by classifier</description>

  <build>
    <plugins>
      <plugin>
        <!-- Packs the platforms that node/scripts/stage-node.mjs has put under target/. -->
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
          <forceCreation>false</forceCreation>
          <archive>
            <addMavenDescriptor>false</addMavenDescriptor>
          </archive>
        </configuration>
        <executions>
          <execution>
            <id>linux-x86_64</id>
            <goals><goal>jar</goal></goals>
            <configuration>
              <classifier>linux-x86_64</classifier>
              <classesDirectory>target/linux-x86_64</classesDirectory>
            </configuration>
          </execution>
          <execution>
            <id>linux-aarch_64</id>
            <goals><goal>jar</goal></goals>
            <configuration>
              <classifier>linux-aarch_64</classifier>
              <classesDirectory>target/linux-aarch_64</classesDirectory>
            </configuration>
          </execution>
          <execution>
            <id>osx-x86_64</id>
            <goals><goal>jar</goal></goals>
            <configuration>
              <classifier>osx-x86_64</classifier>
              <classesDirectory>target/osx-x86_64</classesDirectory>
            </configuration>
          </execution>
          <execution>
            <id>osx-aarch_64</id>
            <goals><goal>jar</goal></goals>
            <configuration>
              <classifier>osx-aarch_64</classifier>
              <classesDirectory>target/osx-aarch_64</classesDirectory>
            </configuration>
          </execution>
          <execution>
            <id>windows-x86_64</id>
            <goals><goal>jar</goal></goals>
            <configuration>
              <classifier>windows-x86_64</classifier>
              <classesDirectory>target/windows-x86_64</classesDirectory>
            </configuration>
          </execution>
          <execution>
            <id>windows-aarch_64</id>
            <goals><goal>jar</goal></goals>
            <configuration>
              <classifier>windows-aarch_64</classifier>
              <classesDirectory>target/windows-aarch_64</classesDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
