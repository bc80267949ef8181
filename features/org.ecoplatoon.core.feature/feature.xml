<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.ecoplatoon.core.feature" label="EcoPlatoon core" version="0.3.0">
  <plugin id="org.ecoplatoon.api" version="0.0.0"/>
  <plugin id="org.ecoplatoon.input" version="0.0.0"/>
  <plugin id="org.ecoplatoon.model" version="0.0.0"/>
  <plugin id="org.ecoplatoon.numerics" version="0.0.0"/>
  <plugin id="org.ecoplatoon.simulation" version="0.0.0"/>
  <plugin id="org.ecoplatoon.data" version="0.0.0"/>
  <plugin id="org.ecoplatoon.carfollowing" version="0.0.0"/>
  <plugin id="org.ecoplatoon.energy" version="0.0.0"/>
  <plugin id="org.ecoplatoon.leaders" version="0.0.0"/>
  <plugin id="org.ecoplatoon.control.classic" version="0.0.0"/>
  <plugin id="org.ecoplatoon.control.predictive" version="0.0.0"/>
  <plugin id="org.ecoplatoon.control.external" version="0.0.0"/>
  <plugin id="org.ecoplatoon.sumo" version="0.0.0"/>
  <plugin id="org.ecoplatoon.study" version="0.0.0"/>
  <plugin id="org.ecoplatoon.results" version="0.0.0"/>
  <plugin id="org.ecoplatoon.analysis" version="0.0.0"/>
  <plugin id="org.ecoplatoon.export" version="0.0.0"/>
  <plugin id="org.ecoplatoon.charts" version="0.0.0"/>
  <plugin id="org.ecoplatoon.report" version="0.0.0"/>
  <plugin id="org.ecoplatoon.tasks" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
</feature>
