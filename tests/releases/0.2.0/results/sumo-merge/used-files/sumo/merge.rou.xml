<routes>
  <vType id="car" carFollowModel="IDM" accel="1.5" decel="2.5" tau="1.2" minGap="2" length="5" speedDev="0.08"/>
  <route id="through" edges="main merge after"/>
  <route id="joining" edges="ramp merge after"/>
  <flow id="through" type="car" route="through" begin="0" end="60" vehsPerHour="2800" departLane="free" departSpeed="avg"/>
  <flow id="joining" type="car" route="joining" begin="10" end="60" vehsPerHour="900" departSpeed="max"/>
</routes>
