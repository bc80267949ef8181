<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>windows</id>
  <formats><format>zip</format></formats>
  <componentDescriptors><componentDescriptor>../common/contents.xml</componentDescriptor></componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>target/products/org.ecoplatoon.${product.name}/win32/win32/x86_64</directory>
      <outputDirectory/>
      <excludes><exclude>p2/**</exclude><exclude>artifacts.xml</exclude><exclude>*.sh</exclude><exclude>prepare-start</exclude><exclude>${archive.name}</exclude></excludes>
    </fileSet>
  </fileSets>
</assembly>
