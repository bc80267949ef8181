<edges>
  <edge id="right-w" from="rightW" to="right" priority="2" disallow="pedestrian"/>
  <edge id="right-e" from="right" to="rightE" priority="2" disallow="pedestrian"/>
  <edge id="right-s" from="rightS" to="right" disallow="pedestrian"/>
  <edge id="right-n" from="right" to="rightN" disallow="pedestrian"/>
  <edge id="allway-w" from="allwayW" to="allway" priority="2" disallow="pedestrian"/>
  <edge id="allway-e" from="allway" to="allwayE" priority="2" disallow="pedestrian"/>
  <edge id="allway-s" from="allwayS" to="allway" disallow="pedestrian"/>
  <edge id="allway-n" from="allway" to="allwayN" disallow="pedestrian"/>
  <edge id="actuated-w" from="actuatedW" to="actuated" priority="2" disallow="pedestrian"/>
  <edge id="actuated-e" from="actuated" to="actuatedE" priority="2" disallow="pedestrian"/>
  <edge id="actuated-s" from="actuatedS" to="actuated" disallow="pedestrian"/>
  <edge id="actuated-n" from="actuated" to="actuatedN" disallow="pedestrian"/>
  <edge id="left-w" from="leftW" to="left" priority="2" disallow="pedestrian"/>
  <edge id="left-e" from="left" to="leftE" priority="2" disallow="pedestrian"/>
  <edge id="left-s" from="leftS" to="left" disallow="pedestrian"/>
  <edge id="left-n" from="left" to="leftN" disallow="pedestrian"/>
  <edge id="left-oncoming" from="leftE" to="left" priority="2" disallow="pedestrian"/>
  <edge id="left-back" from="left" to="leftW" priority="2" disallow="pedestrian"/>
  <edge id="rail-w" from="railW" to="rail" priority="2" disallow="pedestrian"/>
  <edge id="rail-e" from="rail" to="railE" priority="2" disallow="pedestrian"/>
  <edge id="rail-s" from="railS" to="rail" allow="rail"/>
  <edge id="rail-n" from="rail" to="railN" allow="rail"/>
  <edge id="zipper-w" from="zipperW" to="zipper" disallow="pedestrian"/>
  <edge id="zipper-e" from="zipper" to="zipperE" disallow="pedestrian"/>
  <edge id="zipper-s" from="zipperS" to="zipper" disallow="pedestrian"/>
  <edge id="ends-w" from="endsW" to="ends" numLanes="2" disallow="pedestrian"/>
  <edge id="ends-e" from="ends" to="endsE" disallow="pedestrian"/>
  <edge id="ring-w" from="ringW" to="ring" disallow="pedestrian"/>
  <edge id="ring-e" from="ring" to="ringE" disallow="pedestrian"/>
  <edge id="ring-up" from="ringE" to="ringN" disallow="pedestrian"/>
  <edge id="ring-down" from="ringN" to="ring" disallow="pedestrian"/>
  <edge id="ring-out" from="ringE" to="ringX" disallow="pedestrian"/>
  <edge id="ring-in" from="ringY" to="ringN" disallow="pedestrian"/>
  <roundabout nodes="ring ringE ringN" edges="ring-e ring-up ring-down"/>
  <edge id="zebra-w" from="zebraW" to="zebra" sidewalkWidth="2"/>
  <edge id="zebra-e" from="zebra" to="zebraE" sidewalkWidth="2"/>
  <edge id="zebra-back" from="zebra" to="zebraW" sidewalkWidth="2"/>
  <edge id="blocked-w" from="blockedW" to="blocked" priority="2" disallow="pedestrian"/>
  <edge id="blocked-e" from="blocked" to="blockedE" priority="2" disallow="pedestrian"/>
  <edge id="blocked-s" from="blockedS" to="blocked" disallow="pedestrian"/>
  <edge id="blocked-n" from="blocked" to="blockedN" disallow="pedestrian"/>
  <edge id="sign-w" from="signW" to="sign" disallow="pedestrian"/>
  <edge id="sign-e" from="sign" to="signE" disallow="pedestrian"/>
  <edge id="stops-w" from="stopsW" to="stops" disallow="pedestrian"/>
  <edge id="stops-e" from="stops" to="stopsE" disallow="pedestrian"/>
</edges>
