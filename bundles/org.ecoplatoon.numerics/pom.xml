<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ecoplatoon</groupId>
    <artifactId>org.ecoplatoon.parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.ecoplatoon.numerics</artifactId>
  <!-- A plug-in may require this bundle as [0.1,0.2), so it does not follow the product's version. -->
  <version>0.1.0</version>
  <packaging>eclipse-plugin</packaging>
  <profiles>
    <profile>
      <id>api-baseline</id>
      <activation><property><name>!quick</name></property></activation>
      <build>
        <plugins>
          <plugin><groupId>com.github.siom79.japicmp</groupId><artifactId>japicmp-maven-plugin</artifactId></plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
