<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ecoplatoon</groupId>
    <artifactId>org.ecoplatoon.parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.ecoplatoon.export</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <resources>
      <resource>
        <directory>c</directory>
        <excludes><exclude>test/**</exclude></excludes>
        <targetPath>templates</targetPath>
      </resource>
      <resource>
        <directory>templates</directory>
        <targetPath>templates</targetPath>
      </resource>
    </resources>
  </build>
</project>
