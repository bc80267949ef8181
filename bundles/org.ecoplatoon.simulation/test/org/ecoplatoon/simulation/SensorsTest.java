package org.ecoplatoon.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.ecoplatoon.fixtures.FinishedRun;
import org.ecoplatoon.fixtures.ScenarioBuilder;
import org.ecoplatoon.leaders.EmergencyBrakeLeader;
import org.ecoplatoon.leaders.SineLeader;
import org.junit.jupiter.api.Test;

class SensorsTest {
  private static double[] accelerations(ScenarioBuilder leader, double delay, double dropouts) {
    Scenario scenario =
        leader.cav().conditions(new DrivingConditions(0, 0, delay, dropouts, 0)).build();
    return FinishedRun.of(scenario, OptimalVelocityLaw.METHOD).column(0, Track::acceleration);
  }

  private static ScenarioBuilder braking() {
    return new ScenarioBuilder().leader(new EmergencyBrakeLeader(), "start=1 duration=5");
  }

  @Test
  void measurementsComeLateOrRepeat() {
    double[] late = accelerations(braking(), 0.3, 0);
    assertEquals(0, late[14], 1e-9);
    assertEquals(accelerations(braking(), 0, 0)[12], late[15], 1e-9);
    double[] held = accelerations(new ScenarioBuilder().leader(new SineLeader(), ""), 0, 0.3);
    assertEquals(
        0.3,
        IntStream.range(1, held.length).filter(k -> held[k] == held[k - 1]).count() / 3600.0,
        0.03);
  }
}
