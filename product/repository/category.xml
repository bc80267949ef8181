<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="ecoplatoon" label="EcoPlatoon"/>
  <feature id="org.ecoplatoon.core.feature"><category name="ecoplatoon"/></feature>
  <feature id="org.ecoplatoon.cli.feature"><category name="ecoplatoon"/></feature>
  <feature id="org.ecoplatoon.ui.feature"><category name="ecoplatoon"/></feature>
</site>
