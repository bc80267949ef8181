package org.ecoplatoon.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.fixtures.FinishedRun;
import org.ecoplatoon.fixtures.ScenarioBuilder;
import org.ecoplatoon.leaders.EmergencyBrakeLeader;
import org.ecoplatoon.leaders.SineLeader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  private static Scenario cruising(SensorFlaws flaws) {
    return new ScenarioBuilder()
        .leader(SpeedProfile.of(1000, 1, time -> 10))
        .cav()
        .conditions(DrivingConditions.IDEAL.with(flaws))
        .build();
  }

  /**
   * By step: the errors of the gap, of the speed and of the leader's speed, and 1 if it is fresh.
   */
  private static List<double[]> errors(Scenario scenario, Configured<ControlMethod> method) {
    List<double[]> errors = new ArrayList<>();
    Simulation.run(
        scenario,
        method,
        new StepObserver() {
          private Vehicle car;

          @Override
          public void observe(World world, boolean fellBack) {
            car = world.vehicles().getFirst();
          }

          @Override
          public void sensed(Measurement now, boolean fresh) {
            errors.add(
                new double[] {
                  now.gap(0) - car.gap(),
                  now.speed(0) - car.speed(),
                  now.leaderSpeed() - 10,
                  fresh ? 1 : 0
                });
          }
        });
    return errors;
  }

  private static void assertNormal(double mean, double deviation, DoubleStream values) {
    double[] scores = values.map(value -> (value - mean) / deviation).toArray();
    assertEquals(0, Arrays.stream(scores).average().orElseThrow(), 0.04);
    assertEquals(1, Arrays.stream(scores).map(z -> z * z).average().orElseThrow(), 0.05);
    assertEquals(
        0.0455,
        Arrays.stream(scores).filter(z -> Math.abs(z) > 2).count() / (double) scores.length,
        0.008);
  }

  @Test
  void gapsAndSpeedsHaveTheirOwnGaussianNoiseAndBiasWhateverTheController() {
    Scenario scenario = cruising(new SensorFlaws(0.8, 0.1, -2, 0.3, 0));
    List<double[]> errors = errors(scenario, OptimalVelocityLaw.METHOD);
    assertNormal(-2, 0.8, errors.stream().mapToDouble(step -> step[0]));
    assertNormal(0.3, 0.1, errors.stream().mapToDouble(step -> step[1]));
    assertNormal(0.3, 0.1, errors.stream().mapToDouble(step -> step[2]));
    assertArrayEquals(
        errors.getLast(), errors(scenario, OnboardGuardTest.FULL_THROTTLE).getLast(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"2, 1000010000100", "4, 1001010010100", "10, 1111111111111", "25, 1111111111111"})
  void aSampleStandsUntilTheNext(double rate, String fresh) {
    List<double[]> errors =
        errors(cruising(new SensorFlaws(0, 0.1, 0, 0, rate)), OptimalVelocityLaw.METHOD);
    for (int step = 1; step < fresh.length(); step++) {
      assertEquals(fresh.charAt(step) == '1', errors.get(step)[3] == 1);
      assertEquals(fresh.charAt(step) == '1', errors.get(step)[2] != errors.get(step - 1)[2]);
    }
  }

  @Test
  void theTrainingDriveHasTheSameErrorsUnlessItNamesItsOwnNoise() {
    Scenario flawed = cruising(new SensorFlaws(0, 0.1, 0, 0.3, 0));
    ControlPeriod period = ControlPeriod.everyStep(flawed);
    Function<OptionalDouble, DoubleStream> leaderSpeeds =
        noise ->
            new DataCollection(10_000, 10, 0, 0, 0, GapLaw.FALLBACK, 1, noise)
                .record(flawed, period).stream().mapToDouble(Measurement::leaderSpeed);
    assertNormal(10.3, 0.1, leaderSpeeds.apply(OptionalDouble.empty()));
    assertArrayEquals(
        new double[] {10}, leaderSpeeds.apply(OptionalDouble.of(0)).distinct().toArray());
  }
}
