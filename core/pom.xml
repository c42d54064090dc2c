<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.colophon</groupId>
    <artifactId>colophon-published</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../published</relativePath>
  </parent>

  <artifactId>colophon-core</artifactId>
  <description>The content model, events, consent and page snippets. Knows no CMS.</description>

  <properties>
    <module.name>dev.colophon.core</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark</artifactId>
      <version>0.33.0</version>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-gfm-tables</artifactId>
      <version>0.33.0</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <version>4.4.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.graphql-java</groupId>
      <artifactId>graphql-java</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The tests run on the class path, as most users do. PublishedJarsIT tries the module path. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <useModulePath>false</useModulePath>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/main/java</root>
                <root>${project.basedir}/src/main/module</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <useModulePath>false</useModulePath>
        </configuration>
      </plugin>
      <!-- Checks the types of the browser runtime and minifies it, with no need for Node. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>browser-runtime</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target xmlns:unless="ant:unless">
                <property name="source" location="src/main/js"/>
                <property name="out" location="${project.build.outputDirectory}/dev/colophon/page/runtime"/>
                <uptodate property="minified" targetfile="${out}/chunks.flags">
                  <srcfiles dir="${source}"/>
                </uptodate>
                <java unless:set="minified" classname="com.google.javascript.jscomp.CommandLineRunner" classpathref="maven.plugin.classpath" dir="${source}" fork="true" failonerror="true">
                  <jvmarg value="-XX:TieredStopAtLevel=1"/>
                  <arg value="--flagfile=compiler.flags"/>
                  <arg value="--flagfile=chunks.flags"/>
                  <arg value="--chunk_output_path_prefix=${out}/"/>
                </java>
                <copy unless:set="minified" todir="${out}" overwrite="true">
                  <fileset dir="${source}" includes="chunks.flags,*.d.ts"/>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <!-- The last release that runs on JDK 17. -->
          <dependency>
            <groupId>com.google.javascript</groupId>
            <artifactId>closure-compiler</artifactId>
            <version>v20240317</version>
          </dependency>
        </dependencies>
      </plugin>
      <!-- The test jar holds the contract test that every adapter extends. -->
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
                <include>dev/colophon/testing/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
