<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.soba</groupId>
    <artifactId>soba</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>extension-exporter</artifactId>
  <description>Exports a project as a Manifest V3 browser extension</description>

  <properties>
    <browser.folder>extension</browser.folder>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.soba</groupId>
      <artifactId>target-system</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.soba</groupId>
      <artifactId>target-system</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.microsoft.playwright</groupId>
      <artifactId>playwright</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.soba</groupId>
      <artifactId>runtime-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>browser-modules</id>
            <phase>generate-resources</phase>
          </execution>
        </executions>
      </plugin>
      <!-- Shares its browser helpers with the tests of other modules. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>test-helpers</id>
            <phase>package</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
