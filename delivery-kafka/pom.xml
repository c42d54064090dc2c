<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.colophon</groupId>
    <artifactId>colophon-published</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../published</relativePath>
  </parent>

  <artifactId>colophon-delivery-kafka</artifactId>
  <description>The outbox on Kafka.</description>

  <properties>
    <module.name>dev.colophon.kafka</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.colophon</groupId>
      <artifactId>colophon-delivery</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.kafka</groupId>
      <artifactId>kafka-clients</artifactId>
      <version>${kafka.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.colophon</groupId>
      <artifactId>colophon-core</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>dev.colophon</groupId>
      <artifactId>colophon-delivery</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>dev.colophon</groupId>
      <artifactId>colophon-sanity</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The test jar holds the broker that the fault runs start too. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <!-- Other modules resolve it even in a build that skips the tests. -->
              <skip>false</skip>
              <includes>
                <include>dev/colophon/kafka/testing/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- A build that skips the tests need not download a server. -->
    <profile>
      <id>servers</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.apache.kafka</groupId>
          <artifactId>kafka_2.13</artifactId>
        </dependency>
        <dependency>
          <groupId>org.apache.kafka</groupId>
          <artifactId>kafka-server</artifactId>
          <version>${kafka.version}</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.apache.kafka</groupId>
          <artifactId>kafka-metadata</artifactId>
          <version>${kafka.version}</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
