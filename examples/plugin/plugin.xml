<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ecoplatoon.api.controllers">
    <controller id="causal-spc" name="Causal SPC" class="org.example.CausalSpc"/>
    <controller id="time-gap" name="Constant time gap" class="org.example.TimeGap"/>
  </extension>
</plugin>
