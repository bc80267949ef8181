<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by releng/eclipse/generate. Change that script, not this file. -->
<launchConfiguration type="org.eclipse.jdt.junit.launchconfig">
  <stringAttribute key="org.eclipse.jdt.junit.CONTAINER" value="=org.ecoplatoon.unit.tests"/>
  <stringAttribute key="org.eclipse.jdt.junit.TEST_KIND" value="org.eclipse.jdt.junit.loader.junit5"/>
  <stringAttribute key="org.eclipse.jdt.launching.PROJECT_ATTR" value="org.ecoplatoon.unit.tests"/>
  <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS" value="-ea -Xmx1g -XX:+UseSerialGC -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:Tier4InvocationThreshold=50000 -XX:Tier4CompileThreshold=100000 -XX:Tier4BackEdgeThreshold=400000 -Duser.language=tr -Duser.country=TR --add-exports=java.base/jdk.internal.module=ALL-UNNAMED"/>
</launchConfiguration>
