package org.ecoplatoon.simulation;

import static org.ecoplatoon.fixtures.ScenarioBuilder.configure;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.ecoplatoon.carfollowing.Idm;
import org.ecoplatoon.fixtures.FinishedRun;
import org.ecoplatoon.fixtures.ScenarioBuilder;
import org.ecoplatoon.leaders.ConstantLeader;
import org.ecoplatoon.leaders.EmergencyBrakeLeader;
import org.junit.jupiter.api.Test;

/** What a human adds to a car-following model. */
class HumanDriverTest {
  private static FinishedRun run(ScenarioBuilder scenario) {
    return FinishedRun.of(scenario.build(), OptimalVelocityLaw.METHOD);
  }

  private static double[] brakingWithDelay(double delay) {
    return run(new ScenarioBuilder()
            .leader(new EmergencyBrakeLeader(), "start=1 duration=5")
            .human(configure(new Idm(), ""), 0, delay))
        .column(0, Track::acceleration);
  }

  @Test
  void driversReactLateAndWithBoundedNoise() {
    double[] prompt = brakingWithDelay(0);
    double[] late = brakingWithDelay(0.5);
    assertEquals(0, late[16], 1e-9);
    assertTrue(prompt[12] < -0.1);
    assertEquals(prompt[12], late[17], 1e-9);
    FinishedRun noisy =
        run(
            new ScenarioBuilder()
                .leader(new ConstantLeader(), "")
                .human(configure(new Idm(), ""), 0.3, 0));
    assertEquals(0.3 / Math.sqrt(3), noisy.metrics().rmsAcceleration(), 0.015);
  }

  /** IDM's equilibrium gap is (2 m + headway × v) times a factor that depends on v alone. */
  @Test
  void aDriverChangesHeadwayAtTheGivenTime() {
    FinishedRun run =
        run(
            new ScenarioBuilder()
                .leader(new ConstantLeader(), "speed=10 duration=200")
                .changingHuman("headway=1", 50, "headway=2"));
    double first = run.at(0, 0).gap();

    assertEquals(first, run.at(500, 0).gap(), 1e-9);
    assertTrue(run.at(502, 0).gap() > first + 1e-3);
    assertEquals(22.0 / 12, run.last(0).gap() / first, 1e-4);
  }
}
