<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.soba</groupId>
    <artifactId>soba</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>target-system</artifactId>
  <description>Compiles a project into a bundle and exports it for a target</description>

  <properties>
    <browser.folder>target</browser.folder>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.soba</groupId>
      <artifactId>runtime-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>material-icons</artifactId>
      <version>1.13.2</version>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <version>1.24.1</version>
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
          <!-- Electron's main process, and the scripts of a Capacitor project. They stay readable, as exports hold them. -->
          <execution>
            <id>node-modules</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>io.mvnpm.esbuild.Main</mainClass>
              <includePluginDependencies>true</includePluginDependencies>
              <includeProjectDependencies>false</includeProjectDependencies>
              <arguments>
                <argument>${project.basedir}/src/main/node/**/*.ts</argument>
                <argument>--outbase=${project.basedir}/src/main/node</argument>
                <argument>--outdir=${project.build.outputDirectory}/dev/soba/node</argument>
                <argument>--format=cjs</argument>
                <argument>--target=node18</argument>
                <argument>--charset=utf8</argument>
                <argument>--log-level=warning</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <!-- The scenarios need no optimising runtime, which JDK 17 cannot load. -->
            <polyglotimpl.AttachLibraryFailureAction>ignore</polyglotimpl.AttachLibraryFailureAction>
          </systemPropertyVariables>
        </configuration>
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
