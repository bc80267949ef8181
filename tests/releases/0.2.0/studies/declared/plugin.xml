<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.ecoplatoon.api.controllers">
    <controller id="declared" name="Declares all that it can" class="org.example.Declared"/>
  </extension>
</plugin>
