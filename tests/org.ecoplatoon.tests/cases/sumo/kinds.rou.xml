<routes>
  <vType id="car" sigma="0" speedDev="0"/>
  <vType id="hasty" sigma="0" speedDev="0" speedFactor="1.1"/>
  <vType id="slow" sigma="0" maxSpeed="6"/>
  <vType id="train" vClass="rail" length="60"/>
  <flow id="right" type="car" from="right-w" to="right-e" begin="0" number="5" period="2.5" departSpeed="max"/>
  <flow id="right-side" type="car" from="right-s" to="right-n" begin="0" number="5" period="2.5" departSpeed="max"/>
  <flow id="allway" type="car" from="allway-w" to="allway-e" begin="0" number="5" period="2.5" departSpeed="max"/>
  <flow id="allway-side" type="car" from="allway-s" to="allway-n" begin="0" number="5" period="2.5" departSpeed="max"/>
  <flow id="actuated" type="car" from="actuated-w" to="actuated-e" begin="0" number="5" period="2.5" departSpeed="max"/>
  <flow id="actuated-side" type="car" from="actuated-s" to="actuated-n" begin="0" number="5" period="2.5" departSpeed="max"/>
  <flow id="left-side" type="car" from="left-s" to="left-n" begin="0" number="5" period="2.5" departSpeed="max"/>
  <flow id="rail" type="car" from="rail-w" to="rail-e" begin="0" number="8" period="2.5" departSpeed="max"/>
  <flow id="zipper" type="car" from="zipper-w" to="zipper-e" begin="0" number="5" period="2.5" departSpeed="max"/>
  <flow id="zipper-side" type="car" from="zipper-s" to="zipper-e" begin="0" number="5" period="2.5" departSpeed="max"/>
  <flow id="ends" type="car" from="ends-w" to="ends-e" begin="0" number="5" period="2.5" departSpeed="max" departLane="0"/>
  <flow id="ends-side" type="car" from="ends-w" to="ends-e" begin="0" number="5" period="2.5" departSpeed="max" departLane="1"/>
  <flow id="ring" type="car" from="ring-w" to="ring-out" begin="0" number="5" period="2.5" departSpeed="max"/>
  <flow id="ring-side" type="car" from="ring-in" to="ring-out" begin="0" number="5" period="2.5" departSpeed="max"/>
  <flow id="zebra" type="car" from="zebra-w" to="zebra-e" begin="0" number="8" period="2.5" departSpeed="max"/>
  <trip id="blocker" type="car" from="blocked-e" to="blocked-e" depart="0"><stop lane="blocked-e_0" endPos="25" until="40"/></trip>
  <flow id="hasty" type="hasty" from="sign-w" to="sign-e" begin="0" number="5" period="2.5" departSpeed="max"/>
  <trip id="slow" type="slow" from="stops-w" to="stops-e" depart="0"/>
  <flow id="blocked" type="car" from="blocked-w" to="blocked-e" begin="1" number="8" period="2.5" departSpeed="max"/>
  <trip id="parks" type="car" from="stops-w" to="stops-e" depart="3"><stop parkingArea="lot" duration="7"/></trip>
  <personFlow id="walker" begin="6" number="4" period="3" departPos="190"><walk from="zebra-w" to="zebra-back" arrivalPos="5"/></personFlow>
  <trip id="waits" type="car" from="stops-w" to="stops-e" depart="6"><stop lane="stops-e_0" endPos="15" until="60"/></trip>
  <trip id="train" type="train" from="rail-s" to="rail-n" depart="8" departSpeed="max"/>
  <flow id="blocked-side" type="car" from="blocked-s" to="blocked-n" begin="10" number="5" period="2.5" departSpeed="max"/>
  <flow id="left" type="car" from="left-w" to="left-n" begin="24" number="8" period="2.5" departSpeed="max"/>
  <flow id="oncoming" type="car" from="left-oncoming" to="left-back" begin="30" number="5" period="2.5" departSpeed="max"/>
</routes>
