package org.ecoplatoon.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.fixtures.FinishedRun;
import org.ecoplatoon.fixtures.ScenarioBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The guard alone, against a controller that does its best to crash. */
class OnboardGuardTest {
  static final Configured<ControlMethod> FULL_THROTTLE =
      Configured.of(
          new ControlMethod() {
            @Override
            public List<Parameter> parameters() {
              return List.of();
            }

            @Override
            public Controller create(Settings settings, ControlContext context) {
              return (now, commands) -> {
                Arrays.fill(commands, context.maxCommand());
                return Controller.Outcome.COMMANDED;
              };
            }
          },
          Map.of());

  private static ScenarioBuilder guarded(SpeedProfile leader, double brakes) {
    return new ScenarioBuilder().leader(leader).cav().brakes(brakes).onboardGuard();
  }

  /** It stays at rest afterwards. */
  private static SpeedProfile stop(double speed, double start, double braking, double duration) {
    return new SpeedProfile(
        new double[] {0, start, start + speed / braking, duration},
        new double[] {speed, speed, 0, 0});
  }

  @ParameterizedTest
  @CsvSource({"30, 9, 0, 0", "30, 9, 0.5, 0.3", "20, 5, 0.2, 0.1", "10, 12, 1, 0"})
  void theSteadyGapHasItsClosedForm(double speed, double brakes, double lag, double delay) {
    Scenario scenario =
        guarded(SpeedProfile.of(300, 1, time -> speed), brakes)
            .conditions(new DrivingConditions(0, lag, delay, 0, 0))
            .build();
    double lagInSteps = 0.1 / Math.expm1(0.1 / lag);
    double expected =
        1
            + brakes * 0.01 / 8
            + speed * (delay + 0.1 + 0.2)
            + Math.pow(speed + brakes * lagInSteps, 2) / (2 * brakes)
            - speed * speed / (2 * Math.max(9, brakes));
    assertEquals(expected, FinishedRun.of(scenario, FULL_THROTTLE).last(0).gap(), 1e-6);
    assertEquals(expected, OnboardLaw.of(scenario).steadyGap(speed), 1e-9);
  }

  @Test
  void withPerfectSensorsItWastesNoRoomBehindTheHardestStop() {
    FinishedRun run = FinishedRun.of(guarded(stop(35, 30, 9, 60), 9).build(), FULL_THROTTLE);
    assertEquals(1, run.metrics().minGap(), 0.02);
  }

  @Test
  void itKeepsItsMarginUnderAnyBoundedFlawsAndNeverCreepsIntoIt() {
    var random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      double step = List.of(0.05, 0.1, 0.25).get(trial % 3);
      var flaws =
          new SensorFlaws(
              0, 0, random.nextDouble(-2, 2), random.nextDouble(-1, 1), random.nextInt(4) * 1.5);
      var conditions =
          new DrivingConditions(
              0,
              trial % 2 * random.nextDouble(),
              random.nextDouble(),
              random.nextDouble(0.6),
              0,
              flaws);
      Scenario scenario =
          guarded(
                  stop(random.nextDouble(1, 40), random.nextDouble(30, 50), 9, 120),
                  random.nextDouble(3, 12))
              .conditions(conditions)
              .noise(random.nextDouble())
              .timeStep(step)
              .build();
      double gap = FinishedRun.of(scenario, FULL_THROTTLE).metrics().vehicles().getFirst().minGap();
      assertTrue(gap >= 1 - 1e-9, trial + ": " + gap);
    }
  }

  @Test
  void gaussianNoiseDoesNotLetItCreepIntoAStandingCarInAnHour() {
    Scenario scenario =
        guarded(stop(10, 20, 9, 3600), 9)
            .conditions(DrivingConditions.IDEAL.with(new SensorFlaws(1, 0.3, 0, 0, 0)))
            .build();
    assertTrue(FinishedRun.of(scenario, FULL_THROTTLE).metrics().minGap() > 0.5);
  }

  @Test
  void itBrakesThroughTheLagAndNoHarderThanTheCarCan() {
    Scenario scenario = guarded(stop(30, 1, 9, 10), 2).actuatorLag(0.5).build();
    var record = new RunRecord(scenario);
    RunResult result = Simulation.run(scenario, FULL_THROTTLE, record);
    assertEquals(RunResult.Status.COLLISION, result.status());
    for (int step = 0; step < record.instants(); step++) {
      assertEquals(
          2 * Math.expm1(-step * 0.1 / 0.5), record.tracks().getFirst().acceleration(step), 1e-9);
    }
  }

  @Test
  void itCannotReactToAStopBeforeItsSensorsReportIt() {
    var late = new DrivingConditions(0, 0, 1, 0, 0);
    double[] calm =
        FinishedRun.of(guarded(stop(20, 50, 9, 60), 9).conditions(late).build(), FULL_THROTTLE)
            .column(0, Track::acceleration);
    double[] stopping =
        FinishedRun.of(guarded(stop(20, 30, 9, 60), 9).conditions(late).build(), FULL_THROTTLE)
            .column(0, Track::acceleration);
    // The leader is slower from 30.1 s. That arrives at 31.1 s, and decides the step after it.
    assertEquals(312, Arrays.mismatch(calm, stopping));
  }
}
