package org.ecoplatoon.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.ecoplatoon.model.study.LightSpec;
import org.ecoplatoon.model.study.RoadSpec;
import org.ecoplatoon.model.study.StudyFactory;
import org.junit.jupiter.api.Test;

class RoadStepsTest {
  private final RoadSpec road = StudyFactory.eINSTANCE.createRoadSpec();
  private final RoadSteps steps = new RoadSteps(road);
  private final LightSpec first = light(300);
  private final LightSpec second = light(600);

  private LightSpec light(double position) {
    LightSpec light = StudyFactory.eINSTANCE.createLightSpec();
    light.setPosition(position);
    road.setLength(1000);
    road.getLights().add(light);
    return light;
  }

  @Test
  void aLightStaysOnTheRoadAndHopsOverAnother() {
    assertEquals(420, steps.nearest(first, "position", 423.7));
    assertEquals(10, steps.nearest(first, "position", -50));
    assertEquals(990, steps.nearest(first, "position", 5000));
    assertEquals(590, steps.nearest(first, "position", 598));
    assertEquals(610, steps.nearest(first, "position", 600));
    assertEquals(290, steps.nearest(second, "position", 300));
    second.setPosition(990);
    assertEquals(980, steps.nearest(first, "position", 5000));
  }

  @Test
  void theEndStaysBeyondTheLastLight() {
    assertEquals(610, steps.nearest(road, "length", 100));
    assertEquals(100_000, steps.nearest(road, "length", 1e9));
  }

  @Test
  void phasesStayWithinTheCycle() {
    assertEquals(55, steps.nearest(first, "offset", -5.2));
    assertEquals(0, steps.nearest(first, "offset", 120));
    assertEquals(57, steps.nearest(first, "green", 80));
    assertEquals(1, steps.nearest(first, "green", -3));
  }

  @Test
  void limitsAreRoundInKilometresAnHour() {
    assertEquals(8.33, steps.nearest(road, "speedLimit", 8.6));
    assertEquals(1.39, steps.nearest(road, "speedLimit", -4));
    assertEquals(69.44, steps.nearest(road, "speedLimit", 500));
  }

  @Test
  void aRoadWithoutRoomMovesNothing() {
    road.setLength(0);
    assertEquals(300, steps.nearest(first, "position", 100));
  }
}
