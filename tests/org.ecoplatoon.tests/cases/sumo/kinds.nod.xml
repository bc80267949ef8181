<!-- Separate small roads, each with one kind of junction, sign or stop. -->
<nodes>
  <node id="rightW" x="-200" y="0"/>
  <node id="right" x="0" y="0" type="right_before_left"/>
  <node id="rightE" x="100" y="0"/>
  <node id="rightS" x="0" y="-200"/>
  <node id="rightN" x="0" y="100"/>
  <node id="allwayW" x="-200" y="400"/>
  <node id="allway" x="0" y="400" type="allway_stop"/>
  <node id="allwayE" x="100" y="400"/>
  <node id="allwayS" x="0" y="200"/>
  <node id="allwayN" x="0" y="500"/>
  <node id="actuatedW" x="-200" y="800"/>
  <node id="actuated" x="0" y="800" type="traffic_light" tlType="actuated"/>
  <node id="actuatedE" x="100" y="800"/>
  <node id="actuatedS" x="0" y="600"/>
  <node id="actuatedN" x="0" y="900"/>
  <node id="leftW" x="-200" y="1200"/>
  <node id="left" x="0" y="1200" type="traffic_light"/>
  <node id="leftE" x="100" y="1200"/>
  <node id="leftS" x="0" y="1000"/>
  <node id="leftN" x="0" y="1300"/>
  <node id="railW" x="-200" y="1600"/>
  <node id="rail" x="0" y="1600" type="rail_crossing"/>
  <node id="railE" x="100" y="1600"/>
  <node id="railS" x="0" y="1400"/>
  <node id="railN" x="0" y="1700"/>
  <node id="zipperW" x="-200" y="2000"/>
  <node id="zipper" x="0" y="2000" type="zipper"/>
  <node id="zipperE" x="100" y="2000"/>
  <node id="zipperS" x="-200" y="1970"/>
  <node id="endsW" x="-200" y="2400"/>
  <node id="ends" x="0" y="2400"/>
  <node id="endsE" x="100" y="2400"/>
  <node id="ringW" x="-200" y="2800"/>
  <node id="ring" x="0" y="2800"/>
  <node id="ringE" x="40" y="2800"/>
  <node id="ringN" x="20" y="2830"/>
  <node id="ringX" x="140" y="2800"/>
  <node id="ringY" x="20" y="3000"/>
  <node id="zebraW" x="-200" y="3200"/>
  <node id="zebra" x="0" y="3200" type="priority"/>
  <node id="zebraE" x="100" y="3200"/>
  <node id="blockedW" x="-200" y="3600"/>
  <node id="blocked" x="0" y="3600" type="priority"/>
  <node id="blockedE" x="100" y="3600"/>
  <node id="blockedS" x="0" y="3400"/>
  <node id="blockedN" x="0" y="3700"/>
  <node id="signW" x="-200" y="4000"/>
  <node id="sign" x="0" y="4000"/>
  <node id="signE" x="100" y="4000"/>
  <node id="stopsW" x="-200" y="4400"/>
  <node id="stops" x="0" y="4400"/>
  <node id="stopsE" x="100" y="4400"/>
</nodes>
