<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ecoplatoon</groupId>
    <artifactId>org.ecoplatoon.parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.ecoplatoon.model.edit</artifactId>
  <packaging>eclipse-plugin</packaging>
  <properties><emf.part>edit</emf.part></properties>
  <build>
    <plugins>
      <plugin><groupId>org.codehaus.mojo</groupId><artifactId>exec-maven-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
