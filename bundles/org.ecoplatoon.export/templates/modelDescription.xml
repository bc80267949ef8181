<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="@LABEL@" guid="@GUID@"
    description="@ORIGIN@ It is research code, not made or approved for use on a road."
    license="EPL-2.0" generationTool="@TOOL@" variableNamingConvention="flat" numberOfEventIndicators="0">
  <CoSimulation modelIdentifier="eco_controller" canHandleVariableCommunicationStepSize="true"
      canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true">
    <SourceFiles>
      <File name="eco_fmu.c"/>
      <File name="eco_controller.c"/>
    </SourceFiles>
  </CoSimulation>
  <UnitDefinitions>
    <Unit name="1"><BaseUnit/></Unit>
    <Unit name="m"><BaseUnit m="1"/></Unit>
    <Unit name="m/s"><BaseUnit m="1" s="-1"/></Unit>
    <Unit name="m/s2"><BaseUnit m="1" s="-2"/></Unit>
  </UnitDefinitions>
  <LogCategories>
    <Category name="logStatusError"/>
  </LogCategories>
  <DefaultExperiment startTime="0" stopTime="@STOP_TIME@" stepSize="@TIME_STEP@"/>
  <ModelVariables>
@VARIABLES@
  </ModelVariables>
  <ModelStructure>
    <Outputs>
@OUTPUTS@
    </Outputs>
  </ModelStructure>
</fmiModelDescription>
