package org.ecoplatoon.simulation;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Prediction;
import org.ecoplatoon.api.SetupException;

/** Runs one controller on one scenario. The result depends on nothing else, clocks aside. */
public final class Simulation {
  private static final int MOST_CAUSES = 10;

  private Simulation() {}

  /**
   * A contribution that throws fails this run only: the result then says why.
   *
   * @throws OutOfMemoryError if the heap is full, which says nothing about the run
   */
  public static RunResult run(
      Scenario scenario, Configured<ControlMethod> method, StepObserver observer) {
    return run(scenario, method, observer, List.of());
  }

  /**
   * The same, but faster where a controller can be copied from an earlier run.
   *
   * @param earlier that run's groups. Its scenario differs from this one at most in its guard and
   *     its start.
   */
  public static RunResult run(
      Scenario scenario,
      Configured<ControlMethod> method,
      StepObserver observer,
      List<Group> earlier) {
    try {
      Optional<String> skipped =
          method.contribution() instanceof PerformanceBound bound
              ? bound.reasonToSkip(method.settings(), scenario)
              : Optional.empty();
      if (skipped.isPresent()) {
        return RunResult.skipped(skipped.get());
      }
      Function<World, RunResult> loop = world -> drive(world, scenario, method, observer, earlier);
      Supplier<OptionalDouble> wantedGap =
          () -> method.contribution().equilibriumGap(method.settings(), scenario.leader().speed(0));
      if (scenario.simulator().isEmpty()) {
        return loop.apply(PlatoonWorld.of(scenario, wantedGap.get()));
      }
      TrafficSimulator simulator = scenario.simulator().get();
      return simulator instanceof LaneTraffic own
          ? loop.apply(own.open(scenario, wantedGap, observer::logged))
          : simulator.lend(scenario, observer::logged, loop);
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (SetupException refusal) {
      return RunResult.failed(String.valueOf(refusal.getMessage()));
    } catch (RuntimeException | LinkageError | VirtualMachineError | AssertionError fault) {
      if (comesOfFullHeap(fault)) {
        throw new OutOfMemoryError(fault.getMessage());
      }
      observer.logged(stackTrace(fault));
      return RunResult.failed(describe(fault));
    }
  }

  /** The step loop. */
  private static RunResult drive(
      World world,
      Scenario scenario,
      Configured<ControlMethod> method,
      StepObserver observer,
      List<Group> earlier) {
    world.wholeTrips = method.contribution().drivesWholeTrip(method.settings());
    var sums = new RunSums(scenario, world);
    var controllers = new ControllerSource(scenario, method, world.types(), observer, earlier);
    try (var fleet = new Fleet(scenario, world, controllers)) {
      fleet.start();
      sums.add(false);
      observer.observe(world, false);
      while (!world.hasEnded()) {
        boolean fellBack = fleet.decide();
        world.advance();
        sums.add(fellBack);
        observer.observe(world, fellBack);
      }
      fleet.end();
      return sums.finish(fleet.timing(), fleet.previewTime(), observer::logged)
          .hearing(controllers.broadcasts());
    }
  }

  /** What the controllers of a fixed platoon expected at an instant, found by driving there. */
  public static Optional<Prediction> predictionAt(
      Scenario scenario, Configured<ControlMethod> method, int instant, BooleanSupplier cancelled) {
    var watcher =
        new StepObserver() {
          private Optional<GroupControl> watched = Optional.empty();
          private Optional<Prediction> found = Optional.empty();

          @Override
          public void started(GroupControl control) {
            watched = Optional.of(control);
          }

          @Override
          public void observe(World world, boolean fellBack) {
            if (world.step() > instant && !fellBack) {
              found = watched.flatMap(GroupControl::prediction);
            }
            if (world.step() > instant || cancelled.getAsBoolean()) {
              throw new CancellationException();
            }
          }
        };
    try {
      if (scenario.hasFixedPlatoon()) {
        run(scenario, method, watcher);
      }
      return Optional.empty();
    } catch (CancellationException arrivedOrCancelled) {
      return watcher.found;
    }
  }

  private static String stackTrace(Throwable fault) {
    var text = new StringWriter();
    fault.printStackTrace(new PrintWriter(text));
    return text.toString();
  }

  /** What a contribution threw, and where. */
  public static String describe(Throwable fault) {
    StackTraceElement[] trace = fault.getStackTrace();
    return fault + (trace.length > 0 ? ", in " + trace[0] : "");
  }

  /**
   * Also where a library has wrapped it. An array that is too long for any heap is a plain fault.
   */
  private static boolean comesOfFullHeap(Throwable fault) {
    return Stream.<@Nullable Throwable>iterate(
            fault, Objects::nonNull, each -> Objects.requireNonNull(each).getCause())
        .limit(MOST_CAUSES)
        .map(String::valueOf)
        .anyMatch(text -> text.contains("OutOfMemoryError") && !text.contains(" array "));
  }
}
