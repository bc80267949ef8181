package org.ecoplatoon.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.EnergyModel;
import org.ecoplatoon.api.OptimalVelocity;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.PowerMap;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.SpeedProfile;
import org.junit.jupiter.api.Test;

class SimulationTest {
  /** P = 100 v + 1000 v a, so that G(v) = 500 v². */
  private static final class Mass implements EnergyModel {
    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public PowerMap create(Settings settings) {
      return (speed, acceleration) -> 100 * speed + 1000 * speed * acceleration;
    }
  }

  private record Fixed(Function<ControlContext, Controller> factory) implements ControlMethod {
    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public Controller create(Settings settings, ControlContext context) {
      return factory.apply(context);
    }
  }

  private static final SpeedProfile STEADY = SpeedProfile.of(10, 1, time -> 15);
  private static final SpeedProfile FULL_STOP =
      SpeedProfile.of(30, 0.1, time -> Math.clamp(15 - 9 * (time - 10), 0, 15));

  /** One CAV, which starts 20 m behind a leader at 15 m/s. */
  private static Scenario scenario(SpeedProfile leader, boolean guarded, double noise) {
    return new Scenario(
        new Platoon(
            List.of(new Follower.Automated("CAV1", Optional.empty())),
            -5,
            4,
            new OptimalVelocity(5, 35, 30),
            Platoon.Start.CURVE,
            DrivingConditions.IDEAL),
        leader,
        0.1,
        noise,
        Configured.of(new Mass(), Map.of()),
        new SafetyGuard(guarded, 9, 1, 0.2),
        new DataCollection(
            500, 10, 0.7, 0.1, 0.25, new GapLaw(0.2, 0.6, 2, 1.7), 1, OptionalDouble.empty()),
        3,
        Set.of());
  }

  private static RunResult run(Scenario scenario, Controller controller, StepObserver observer) {
    return Simulation.run(
        scenario, Configured.of(new Fixed(context -> controller), Map.of()), observer);
  }

  private static RunResult run(Scenario scenario, Controller controller) {
    return run(scenario, controller, (state, fellBack) -> {});
  }

  private static Controller constant(double command) {
    return (now, commands) -> {
      commands[0] = command;
      return Controller.Outcome.COMMANDED;
    };
  }

  @Test
  void constantAccelerationHasItsClosedForms() {
    RunMetrics metrics = run(scenario(STEADY, false, 0), constant(0.2)).metrics();
    assertEquals(160, metrics.vehicles().getFirst().distance(), 1e-9);
    assertEquals(100 * 160 + 500 * (17 * 17 - 15 * 15), metrics.energyJoules(), 1e-6);
    assertEquals(100, metrics.adjustedJoulesPerMetre(), 1e-6);
    assertEquals(10, metrics.minGap(), 1e-9);
    assertEquals(10 / 2.0, metrics.minTimeToCollision(), 1e-9);
    assertEquals(0.2, metrics.rmsAcceleration(), 1e-12);
    assertEquals((20 - 10 / 3.0) / 16, metrics.meanTimeGap(), 2e-3);
    assertEquals(0, metrics.recoveredJoules());
  }

  @Test
  void commandsAreLimitedAndNobodyReverses() {
    RunMetrics metrics = run(scenario(STEADY, false, 0), constant(-50)).metrics();
    assertEquals(15 * 15 / 10.0, metrics.vehicles().getFirst().distance(), 1e-9);
    assertEquals(500 * 15 * 15 - 100 * 22.5, metrics.recoveredJoules(), 1e-6);
    assertEquals(Double.POSITIVE_INFINITY, metrics.minTimeToCollision());
  }

  @Test
  void dampingComparesSpeedDeviations() {
    SpeedProfile wave = SpeedProfile.of(20, 0.1, time -> 15 + 2 * Math.sin(Math.PI * time / 5));
    Controller quarter =
        (now, commands) -> {
          commands[0] =
              (15 + 0.5 * Math.sin(Math.PI * (now.time() + 0.1) / 5) - now.speed(0)) / 0.1;
          return Controller.Outcome.COMMANDED;
        };
    assertEquals(0.75, run(scenario(wave, false, 0), quarter).metrics().speedWaveDamping(), 1e-9);
  }

  @Test
  void collisionEndsTheRun() {
    // 20 m close at 2 t², which takes 3.16 s.
    RunResult result = run(scenario(STEADY, false, 0), constant(4));
    assertEquals(RunResult.Status.COLLISION, result.status());
    assertEquals("CAV1 at 3.20 s ran into the vehicle ahead.", result.message());
    assertEquals(32, result.metrics().steps());
    assertEquals(1, result.metrics().collisions());
  }

  @Test
  void guardSavesEvenFullThrottleBehindAFullStop() {
    RunResult result = run(scenario(FULL_STOP, true, 0), constant(4));
    assertEquals(RunResult.Status.OK, result.status());
    assertEquals(1, result.metrics().minGap(), 0.05);
    assertTrue(result.metrics().guardSteps() > 200);
  }

  @Test
  void fallbackIsSafeAndCounted() {
    SpeedProfile slowing = SpeedProfile.of(30, 0.1, time -> Math.max(5, 15 - time));
    RunResult result =
        run(scenario(slowing, false, 0), (now, commands) -> Controller.Outcome.FALL_BACK);
    assertEquals(RunResult.Status.OK, result.status());
    assertEquals(300, result.metrics().fallbackSteps());
  }

  @Test
  void faultyControllersFailTheirRunWithTheCause() {
    Scenario scenario = scenario(STEADY, true, 0);
    RunResult forgetful = run(scenario, (now, commands) -> Controller.Outcome.COMMANDED);
    assertEquals(RunResult.Status.FAILED, forgetful.status());
    assertEquals("The controller returned NaN for CAV1 at 0.00 s.", forgetful.message());
    RunResult throwing =
        run(
            scenario,
            (now, commands) -> {
              throw new IllegalStateException("broken");
            });
    assertTrue(throwing.message().contains("IllegalStateException: broken"));
  }

  @Test
  void allControllersMeetTheSameBoundedNoise() {
    List<List<Double>> errors = new ArrayList<>();
    for (boolean collects : List.of(false, true)) {
      List<Double> seen = new ArrayList<>();
      var method =
          new Fixed(
              context -> {
                if (collects) {
                  assertEquals(500, context.collectedData().size());
                }
                return (now, commands) -> {
                  seen.add(now.leaderSpeed() - 15);
                  return constant(collects ? -1 : 0).step(now, commands);
                };
              });
      Simulation.run(
          scenario(STEADY, true, 0.1), Configured.of(method, Map.of()), (state, fell) -> {});
      errors.add(seen);
    }
    assertEquals(100, errors.getFirst().size());
    assertEquals(errors.getFirst(), errors.getLast());
    assertEquals(
        0.095, errors.getFirst().stream().mapToDouble(Math::abs).max().orElseThrow(), 0.005);
  }

  @Test
  void collectedDataOwesNothingToTheTestProfile() {
    List<List<Double>> gaps = new ArrayList<>();
    for (SpeedProfile leader : List.of(STEADY, FULL_STOP)) {
      Scenario scenario = scenario(leader, true, 0.1);
      gaps.add(
          scenario.collection().record(scenario, ControlPeriod.everyStep(scenario)).stream()
              .map(each -> each.gap(0))
              .toList());
    }
    assertEquals(gaps.getFirst(), gaps.getLast());
  }
}
