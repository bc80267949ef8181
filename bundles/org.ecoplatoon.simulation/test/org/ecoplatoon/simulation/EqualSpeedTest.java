package org.ecoplatoon.simulation;

import static org.ecoplatoon.fixtures.ScenarioBuilder.configure;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.energy.ArrbFuel;
import org.ecoplatoon.fixtures.ScenarioBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One CAV that holds its first speed, whatever the leader does. */
class EqualSpeedTest {
  /** From 10 to 20 m/s, so with a mean of 15. */
  private static final SpeedProfile PULLING_AWAY = SpeedProfile.of(40, 1, time -> 10 + time / 4);

  private static final double JOULES_PER_MILLILITRE = 32_000;

  private static final class Holding implements ControlMethod {
    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public Controller create(Settings settings, ControlContext context) {
      return (now, commands) -> {
        Arrays.fill(commands, 0);
        return Controller.Outcome.COMMANDED;
      };
    }
  }

  private static RunMetrics run(ScenarioBuilder scenario) {
    return Simulation.run(
            scenario.cav().withoutGuard().build(),
            configure(new Holding(), ""),
            (world, fellBack) -> {})
        .metrics();
  }

  private static double steady(double speed) {
    return 110.3 / speed + 422.9 - 0.0279 * speed + 0.3557 * speed * speed;
  }

  @Test
  void aSlowerSteadyDriveCostsWhatOneAtTheLeadersMeanSpeedDoes() {
    RunMetrics metrics = run(new ScenarioBuilder().leader(PULLING_AWAY));
    assertEquals(steady(10), metrics.adjustedJoulesPerMetre(), 1e-9);
    assertEquals(steady(15), metrics.equalSpeedJoulesPerMetre(), 1e-9);
  }

  @Test
  void anEngineIdlesForTheLeadersTime() {
    RunMetrics metrics = run(new ScenarioBuilder().leader(PULLING_AWAY).energy(new ArrbFuel()));
    double millilitres = 0.444 / 15 + 0.09 * (0.333 + 0.00108 * 225);
    assertEquals(JOULES_PER_MILLILITRE * millilitres, metrics.equalSpeedJoulesPerMetre(), 1e-6);
  }

  /** The engine only idles there, so a correction for drag would charge for what costs nothing. */
  @Test
  void onASteepDescentSpeedIsFree() {
    double[] grades = new double[PULLING_AWAY.samples()];
    Arrays.fill(grades, -0.1);
    RunMetrics metrics =
        run(new ScenarioBuilder().leader(PULLING_AWAY.withGrades(grades)).energy(new ArrbFuel()));
    assertEquals(
        JOULES_PER_MILLILITRE * 0.444 * (1.0 / 15 - 1.0 / 10),
        metrics.equalSpeedJoulesPerMetre() - metrics.adjustedJoulesPerMetre(),
        1e-6);
  }

  @Test
  void aRingHasNoLeaderToCorrectTo() {
    RunMetrics metrics =
        run(
            new ScenarioBuilder()
                .leader(SpeedProfile.of(5, 1, time -> 10))
                .conditions(new DrivingConditions(100, 0, 0, 0, 0))
                .cav());
    assertEquals(steady(10), metrics.adjustedJoulesPerMetre(), 1e-9);
    assertTrue(Double.isNaN(metrics.equalSpeedJoulesPerMetre()));
    assertTrue(Double.isNaN(metrics.impactSpeed()));
  }

  /** A gap of 20 m closes at 2 m/s², so at √(2 × 2 × 20) m/s. */
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5, 1})
  void theSpeedOfImpactDoesNotDependOnTheStep(double step) {
    RunMetrics metrics =
        run(
            new ScenarioBuilder()
                .leader(SpeedProfile.of(7, 1, time -> 15 - 2 * time))
                .timeStep(step));
    assertEquals(Math.sqrt(80), metrics.impactSpeed(), 1e-9);
  }
}
