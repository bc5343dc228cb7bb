<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.soba</groupId>
    <artifactId>soba</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>runtime-core</artifactId>
  <description>What a project is and how a graph runs</description>

  <dependencies>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.1.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Each TypeScript file becomes one minified module. An export links the ones that its app needs. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>browser-modules</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>io.mvnpm.esbuild.Main</mainClass>
              <includePluginDependencies>true</includePluginDependencies>
              <includeProjectDependencies>false</includeProjectDependencies>
              <arguments>
                <argument>${project.basedir}/src/main/ts/**/*.ts</argument>
                <argument>--outbase=${project.basedir}/src/main/ts</argument>
                <argument>--outdir=${project.build.outputDirectory}/dev/soba/browser</argument>
                <argument>--format=esm</argument>
                <argument>--target=es2022</argument>
                <argument>--minify</argument>
                <argument>--log-level=warning</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>io.mvnpm</groupId>
            <artifactId>esbuild-java</artifactId>
            <version>1.5.6</version>
          </dependency>
          <dependency>
            <groupId>io.mvnpm</groupId>
            <artifactId>esbuild-java-bundle-scss</artifactId>
            <version>1.5.6</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
