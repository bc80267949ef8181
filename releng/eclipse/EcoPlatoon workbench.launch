<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by releng/eclipse/generate. Change that script, not this file. -->
<launchConfiguration type="org.eclipse.pde.ui.RuntimeWorkbench">
  <stringAttribute key="application" value="org.ecoplatoon.ui.application"/>
  <booleanAttribute key="useProduct" value="true"/>
  <stringAttribute key="product" value="org.ecoplatoon.ui.product"/>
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
  <stringAttribute key="location" value="${project_loc:/org.ecoplatoon.eclipse}/../../.build/eclipse-workbench"/>
  <stringAttribute key="pde.version" value="3.3"/>
  <booleanAttribute key="org.eclipse.jdt.launching.ATTR_USE_START_ON_FIRST_THREAD" value="true"/>
  <stringAttribute key="org.eclipse.jdt.launching.JRE_CONTAINER" value="org.eclipse.jdt.launching.JRE_CONTAINER/org.eclipse.jdt.internal.debug.ui.launcher.StandardVMType/JavaSE-21"/>
  <stringAttribute key="org.eclipse.jdt.launching.PROGRAM_ARGUMENTS" value=""/>
  <stringAttribute key="org.eclipse.jdt.launching.SOURCE_PATH_PROVIDER" value="org.eclipse.pde.ui.workbenchClasspathProvider"/>
  <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS" value="-Xmx2g --enable-native-access=ALL-UNNAMED --add-exports=java.base/jdk.internal.module=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow -Declipse.consoleLog=true"/>
  <stringAttribute key="org.eclipse.jdt.launching.WORKING_DIRECTORY" value="${project_loc:/org.ecoplatoon.eclipse}/../.."/>
  <setAttribute key="selected_features">
    <setEntry value="org.ecoplatoon.core.feature:default"/>
    <setEntry value="org.ecoplatoon.ui.feature:default"/>
  </setAttribute>
  <mapAttribute key="org.eclipse.debug.core.environmentVariables">
    <mapEntry key="GTK_OVERLAY_SCROLLING" value="0"/>
  </mapAttribute>
</launchConfiguration>
