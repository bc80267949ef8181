<?xml version="1.0" encoding="UTF-8"?>
<!-- What every archive holds beside its product. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <fileSets>
    <fileSet>
      <directory>${root.dir}</directory>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>LICENSE</include>
        <include>NOTICE.md</include>
        <include>licenses/*</include>
        <include>docs/**</include>
        <include>examples/**</include>
        <include>python/pyproject.toml</include>
        <include>python/README.md</include>
        <include>python/benchmark.py</include>
        <include>python/src/ecoplatoon/*</include>
      </includes>
      <excludes><exclude>**/__pycache__/**</exclude></excludes>
    </fileSet>
  </fileSets>
</component>
