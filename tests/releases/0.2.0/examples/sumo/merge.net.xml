<?xml version="1.0" encoding="UTF-8"?>
<!-- A road with two lanes and an on-ramp, whose lane ends after 200 m. SUMO's netedit opens it. -->
<net version="1.9" junctionCornerDetail="5" limitTurnSpeed="5.50">
    <location netOffset="0.00,50.00" convBoundary="0.00,0.00,1400.00,50.00" origBoundary="0.00,-50.00,1400.00,0.00" projParameter="!"/>
    <edge id=":drop_0" function="internal">
        <lane id=":drop_0_0" index="0" speed="25.00" length="8.00" shape="996.00,45.20 1004.00,45.20"/>
        <lane id=":drop_0_1" index="1" speed="25.00" length="8.00" shape="996.00,48.40 1004.00,48.40"/>
    </edge>
    <edge id=":join_0" function="internal">
        <lane id=":join_0_0" index="0" speed="22.50" length="3.00" shape="798.49,41.96 801.49,42.00"/>
    </edge>
    <edge id=":join_1" function="internal">
        <lane id=":join_1_0" index="0" speed="25.00" length="3.00" shape="798.49,45.20 801.49,45.20"/>
        <lane id=":join_1_1" index="1" speed="25.00" length="3.00" shape="798.49,48.40 801.49,48.40"/>
    </edge>
    <edge id="after" from="drop" to="end" priority="2">
        <lane id="after_0" index="0" speed="25.00" length="396.00" shape="1004.00,45.20 1400.00,45.20"/>
        <lane id="after_1" index="1" speed="25.00" length="396.00" shape="1004.00,48.40 1400.00,48.40"/>
    </edge>
    <edge id="main" from="start" to="join" priority="2">
        <lane id="main_0" index="0" speed="25.00" length="798.49" shape="0.00,45.20 798.49,45.20"/>
        <lane id="main_1" index="1" speed="25.00" length="798.49" shape="0.00,48.40 798.49,48.40"/>
    </edge>
    <edge id="merge" from="join" to="drop" priority="2">
        <lane id="merge_0" index="0" speed="25.00" length="194.51" acceleration="1" shape="801.49,42.00 996.00,42.00"/>
        <lane id="merge_1" index="1" speed="25.00" length="194.51" shape="801.49,45.20 996.00,45.20"/>
        <lane id="merge_2" index="2" speed="25.00" length="194.51" shape="801.49,48.40 996.00,48.40"/>
    </edge>
    <edge id="ramp" from="onramp" to="join" priority="1" shape="600.00,0.00 740.00,42.00 800.00,43.60">
        <lane id="ramp_0" index="0" speed="20.00" length="204.21" shape="600.46,-1.53 740.26,40.41 798.49,41.96"/>
    </edge>
    <junction id="drop" type="priority" x="1000.00" y="50.00" incLanes="merge_0 merge_1 merge_2" intLanes=":drop_0_0 :drop_0_1" shape="1004.00,50.00 1004.00,43.60 1000.97,42.77 999.03,41.23 997.79,40.64 996.00,40.40 996.00,50.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="end" type="dead_end" x="1400.00" y="50.00" incLanes="after_0 after_1" intLanes="" shape="1400.00,43.60 1400.00,50.00"/>
    <junction id="join" type="priority" x="800.00" y="50.00" incLanes="ramp_0 main_0 main_1" intLanes=":join_0_0 :join_1_0 :join_1_1" shape="801.49,50.00 801.49,40.40 798.49,40.36 798.49,50.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="onramp" type="dead_end" x="600.00" y="0.00" incLanes="" intLanes="" shape="600.00,-0.00 600.92,-3.07"/>
    <junction id="start" type="dead_end" x="0.00" y="50.00" incLanes="" intLanes="" shape="0.00,50.00 0.00,43.60"/>
    <connection from="main" to="merge" fromLane="0" toLane="1" via=":join_1_0" dir="s" state="M"/>
    <connection from="main" to="merge" fromLane="1" toLane="2" via=":join_1_1" dir="s" state="M"/>
    <connection from="merge" to="after" fromLane="1" toLane="0" via=":drop_0_0" dir="s" state="M"/>
    <connection from="merge" to="after" fromLane="2" toLane="1" via=":drop_0_1" dir="s" state="M"/>
    <connection from="ramp" to="merge" fromLane="0" toLane="0" via=":join_0_0" dir="s" state="M"/>
    <connection from=":drop_0" to="after" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":drop_0" to="after" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":join_0" to="merge" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":join_1" to="merge" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":join_1" to="merge" fromLane="1" toLane="2" dir="s" state="M"/>
</net>
