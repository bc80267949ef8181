<routes>
  <vType id="car" carFollowModel="IDM" accel="1.5" decel="2.5" tau="1.2" minGap="2" length="5" speedDev="0.08"/>
  <vType id="robot" carFollowModel="IDM" accel="1.5" decel="2.5" tau="1.2" minGap="2" length="4.5" speedDev="0"/>
  <route id="r" edges="e0 e1 e2 e3"/>
  <flow id="f" type="car" route="r" begin="0" end="40" period="4" departSpeed="max"/>
  <flow id="g" type="robot" route="r" begin="2" end="40" period="16" departSpeed="max"/>
</routes>
