<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.colophon</groupId>
    <artifactId>colophon-published</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../published</relativePath>
  </parent>

  <artifactId>colophon-prismic</artifactId>
  <description>Connects Prismic to Colophon.</description>

  <properties>
    <module.name>dev.colophon.prismic</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.colophon</groupId>
      <artifactId>colophon-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.colophon</groupId>
      <artifactId>colophon-core</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>
</project>
