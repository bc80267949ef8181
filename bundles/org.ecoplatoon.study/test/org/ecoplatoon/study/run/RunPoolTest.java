package org.ecoplatoon.study.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.EnergyModel;
import org.ecoplatoon.api.OptimalVelocity;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.PowerMap;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.simulation.Configured;
import org.ecoplatoon.simulation.DataCollection;
import org.ecoplatoon.simulation.DrivingConditions;
import org.ecoplatoon.simulation.Follower;
import org.ecoplatoon.simulation.GapLaw;
import org.ecoplatoon.simulation.Platoon;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.simulation.SafetyGuard;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.study.Timeout;
import org.junit.jupiter.api.Test;

class RunPoolTest {
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  private record Free() implements EnergyModel {
    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public PowerMap create(Settings settings) {
      return (speed, acceleration) -> 0;
    }
  }

  /** Says that it needs {@code declared} bytes, and does {@code setUp} in each run. */
  private record Method(long declared, Runnable setUp) implements ControlMethod {
    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public long requiredMemory(Settings settings, PlatoonLayout layout, int samples) {
      return declared;
    }

    @Override
    public Controller create(Settings settings, ControlContext context) {
      setUp.run();
      return (now, commands) -> Controller.Outcome.FALL_BACK;
    }
  }

  private static List<RunResult> run(int count, Method method) {
    var platoon =
        new Platoon(
            List.of(new Follower.Automated("CAV1", Optional.empty())),
            -5,
            4,
            new OptimalVelocity(5, 35, 30),
            Platoon.Start.CURVE,
            DrivingConditions.IDEAL);
    var scenario =
        new Scenario(
            platoon,
            SpeedProfile.of(1, 1, time -> 10),
            0.1,
            0,
            Configured.of(new Free(), Map.of()),
            new SafetyGuard(true, 9, 1, 0.2),
            new DataCollection(
                10, 10, 1, 1, 0, new GapLaw(0.2, 0.6, 2, 1.7), 0, OptionalDouble.empty()),
            1,
            Set.of());
    try (var pool = new RunPool(4, Timeout.USUAL)) {
      return Stream.generate(
              () -> pool.submit(scenario, Configured.of(method, Map.of()), (state, fellBack) -> {}))
          .limit(count)
          .toList()
          .stream()
          .map(each -> pool.await(each, () -> false))
          .toList();
    }
  }

  private static void assertAllOk(List<RunResult> results) {
    results.forEach(each -> assertEquals(RunResult.Status.OK, each.status(), each.message()));
  }

  @Test
  void twoRunsOfAThirdOfTheHeapGoTogetherButNeverThree() {
    var inside = new AtomicInteger();
    var most = new AtomicInteger();
    var pairs = new java.util.concurrent.Phaser(2);
    assertAllOk(
        run(
            8,
            new Method(
                HEAP / 3,
                () -> {
                  most.accumulateAndGet(inside.incrementAndGet(), Math::max);
                  pairs.arriveAndAwaitAdvance();
                  inside.decrementAndGet();
                })));
    assertEquals(2, most.get());
  }

  @Test
  void runsThatCrowdEachOtherOutAreTriedAgainAlone() {
    var attempts = new AtomicInteger();
    var all = new java.util.concurrent.Phaser(4);
    assertAllOk(
        run(
            4,
            new Method(
                0,
                () -> {
                  if (attempts.incrementAndGet() <= 4) {
                    all.arriveAndAwaitAdvance();
                    throw new IllegalStateException(new OutOfMemoryError("Java heap space"));
                  }
                })));
    assertEquals(8, attempts.get());
  }

  @Test
  void aRunThatDoesNotFitAloneIsAnErrorAndNoResult() {
    var greedy =
        new Method(
            0,
            () -> {
              throw new OutOfMemoryError("Java heap space");
            });
    assertTrue(
        assertThrows(InputException.class, () -> run(1, greedy))
            .getMessage()
            .contains("JAVA_OPTS=-Xmx"));
  }

  @Test
  void anArrayTooLongForAnyHeapIsAFailure() {
    var absurd = new Method(0, () -> Arrays.fill(new double[Integer.MAX_VALUE], 1));
    assertEquals(RunResult.Status.FAILED, run(1, absurd).getFirst().status());
  }
}
