<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ecoplatoon</groupId>
    <artifactId>org.ecoplatoon.parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.ecoplatoon.api</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <plugins>
      <!-- The jar carries the Javadoc of all API packages, for the projects that new-plugin writes. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution><id>emf-generate</id><phase>none</phase></execution>
          <execution>
            <id>javadoc</id>
            <phase>prepare-package</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <executable>${java.home}/bin/javadoc</executable>
              <!-- Its complaints are about libraries that no signature mentions. -->
              <outputFile>${project.build.directory}/javadoc.log</outputFile>
              <arguments>
                <argument>--ignore-source-errors</argument>
                <argument>-Xdoclint:none</argument>
                <argument>-notimestamp</argument>
                <argument>-encoding</argument>
                <argument>UTF-8</argument>
                <argument>-d</argument>
                <argument>${project.build.outputDirectory}/javadoc</argument>
                <argument>-sourcepath</argument>
                <argument>src${path.separator}../org.ecoplatoon.numerics/src</argument>
                <argument>-subpackages</argument>
                <argument>org.ecoplatoon</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
