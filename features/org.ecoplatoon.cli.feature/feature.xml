<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.ecoplatoon.cli.feature" label="EcoPlatoon command line" version="0.3.0">
  <plugin id="org.ecoplatoon.cli" version="0.0.0"/>
</feature>
