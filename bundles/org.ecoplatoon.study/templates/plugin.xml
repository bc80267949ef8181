<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ecoplatoon.api.@POINT@">
    <@ELEMENT@ id="@ID@" name="@ID@" class="@PACKAGE@.@TYPE@"@ATTRIBUTES@/>
  </extension>
</plugin>
