<additional>
  <variableSpeedSign id="sign" lanes="sign-e_0"><step time="8" speed="8"/></variableSpeedSign>
  <parkingArea id="lot" lane="stops-w_0" startPos="100" endPos="160" roadsideCapacity="5"/>
</additional>
