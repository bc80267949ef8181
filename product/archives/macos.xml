<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>macos</id>
  <formats><format>tar.gz</format></formats>
  <componentDescriptors><componentDescriptor>../common/contents.xml</componentDescriptor></componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>target/products/org.ecoplatoon.${product.name}/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse</directory>
      <outputDirectory/>
      <excludes><exclude>p2/**</exclude><exclude>artifacts.xml</exclude><exclude>*.cmd</exclude><exclude>prepared/**</exclude></excludes>
    </fileSet>
  </fileSets>
</assembly>
