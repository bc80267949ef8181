<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>p2</id>
  <formats><format>zip</format></formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet><directory>target/repository</directory><outputDirectory/></fileSet>
    <fileSet>
      <directory>${root.dir}</directory>
      <outputDirectory/>
      <includes><include>LICENSE</include><include>NOTICE.md</include><include>licenses/*</include></includes>
    </fileSet>
  </fileSets>
</assembly>
