<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by releng/eclipse/generate. Change that script, not this file. -->
<launchConfiguration type="org.eclipse.pde.ui.RuntimeWorkbench">
  <stringAttribute key="application" value="org.ecoplatoon.cli.application"/>
  <booleanAttribute key="useProduct" value="false"/>
  <stringAttribute key="product" value=""/>
  <booleanAttribute key="default" value="false"/>
  <booleanAttribute key="useCustomFeatures" value="true"/>
  <stringAttribute key="featureDefaultLocation" value="workspace"/>
  <stringAttribute key="featurePluginResolution" value="workspace"/>
  <booleanAttribute key="automaticIncludeRequirements" value="true"/>
  <booleanAttribute key="includeOptional" value="false"/>
  <booleanAttribute key="automaticValidate" value="true"/>
  <booleanAttribute key="clearConfig" value="true"/>
  <booleanAttribute key="clearws" value="true"/>
  <booleanAttribute key="askclear" value="false"/>
  <stringAttribute key="location" value="${project_loc:/org.ecoplatoon.eclipse}/../../.build/eclipse-batch"/>
  <stringAttribute key="pde.version" value="3.3"/>
  <booleanAttribute key="org.eclipse.jdt.launching.ATTR_USE_START_ON_FIRST_THREAD" value="false"/>
  <stringAttribute key="org.eclipse.jdt.launching.JRE_CONTAINER" value="org.eclipse.jdt.launching.JRE_CONTAINER/org.eclipse.jdt.internal.debug.ui.launcher.StandardVMType/JavaSE-21"/>
  <stringAttribute key="org.eclipse.jdt.launching.PROGRAM_ARGUMENTS" value="arg:run arg:examples/quickstart.study arg:--out arg:results-eclipse arg:--overwrite"/>
  <stringAttribute key="org.eclipse.jdt.launching.SOURCE_PATH_PROVIDER" value="org.eclipse.pde.ui.workbenchClasspathProvider"/>
  <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS" value="-Xmx1g -XX:+UseSerialGC -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:Tier4InvocationThreshold=50000 -XX:Tier4CompileThreshold=100000 -XX:Tier4BackEdgeThreshold=400000 -XX:InitialRAMPercentage=4 --add-exports=java.base/jdk.internal.module=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow -Declipse.consoleLog=true"/>
  <stringAttribute key="org.eclipse.jdt.launching.WORKING_DIRECTORY" value="${project_loc:/org.ecoplatoon.eclipse}/../.."/>
  <setAttribute key="selected_features">
    <setEntry value="org.ecoplatoon.core.feature:default"/>
    <setEntry value="org.ecoplatoon.cli.feature:default"/>
  </setAttribute>
</launchConfiguration>
