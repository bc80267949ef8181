<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ecoplatoon.api.readers">
    <reader id="pneuma" name="pNEUMA" class="org.example.pneuma.PneumaReader" endings="csv" sample="sample.csv"/>
  </extension>
</plugin>
