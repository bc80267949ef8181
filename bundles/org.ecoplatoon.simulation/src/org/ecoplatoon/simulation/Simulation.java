package org.ecoplatoon.simulation;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.SetupException;

/** Runs one controller on one scenario. The result depends on nothing else, clocks aside. */
public final class Simulation {
  private static final int MOST_CAUSES = 10;

  private final Scenario scenario;
  private final RunContext context;
  private final Traffic traffic;
  private final MetricsRecorder metrics;

  private Simulation(Scenario scenario, RunContext context, OptionalDouble wantedGap) {
    this.scenario = scenario;
    this.context = context;
    traffic = Traffic.of(scenario, wantedGap);
    metrics = new MetricsRecorder(scenario, context.powerMap());
  }

  /**
   * A contribution that throws fails this run only: the result then says why.
   *
   * @throws OutOfMemoryError if the heap is full, which says nothing about the run
   */
  public static RunResult run(
      Scenario scenario, Configured<ControlMethod> method, StepObserver observer) {
    try (var context = new RunContext(scenario, method.contribution().signals(), observer)) {
      if (scenario.simulator().isPresent()) {
        return method.contribution() instanceof PerformanceBound
            ? RunResult.skipped("A bound must know the drivers, and so cannot be found in SUMO.")
            : scenario.simulator().get().run(scenario, method, observer);
      }
      Optional<String> skipped =
          method.contribution() instanceof PerformanceBound bound
              ? bound.reasonToSkip(method.settings(), scenario)
              : Optional.empty();
      if (skipped.isPresent()) {
        return RunResult.skipped(skipped.get());
      }
      OptionalDouble wantedGap =
          method.contribution().equilibriumGap(method.settings(), scenario.leader().speed(0));
      return new Simulation(scenario, context, wantedGap).drive(method, observer);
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

  private RunResult drive(Configured<ControlMethod> method, StepObserver observer) {
    long start = System.nanoTime();
    Controller controller =
        method.contribution() instanceof PerformanceBound bound
            ? bound.plan(method.settings(), scenario)
            : method.contribution().create(method.settings(), context);
    long setupNanos = System.nanoTime() - start;

    PlatoonLayout layout = context.layout();
    var sensors = new Sensors(scenario, scenario.seed());

    double[] commands = new double[layout.cavs()];
    boolean[] byHumans = new boolean[layout.cavs()];
    long[] stepNanos = new long[scenario.steps()];
    controller.gapBand().ifPresent(metrics::measureAgainst);
    observer.started(controller);
    metrics.observe(traffic, false);
    observer.observe(traffic, false);
    context.endSetup();
    while (traffic.hasNextStep() && traffic.collided() < 0) {
      SensorReading reading = sensors.measure(traffic);
      // A command that the controller forgets must not repeat the last one unnoticed.
      Arrays.fill(commands, Double.NaN);
      start = System.nanoTime();
      Controller.Outcome outcome = controller.step(reading, commands);
      stepNanos[traffic.step()] = System.nanoTime() - start;
      boolean engaged = scenario.platoon().conditions().isEngagedAt(traffic.time());
      for (int cav = 0; cav < commands.length; cav++) {
        Controller.Outcome own =
            controller instanceof GroupControl groups ? groups.outcomeOf(cav) : outcome;
        byHumans[cav] = own == Controller.Outcome.HAND_OVER || !engaged;
        if (own == Controller.Outcome.FALL_BACK) {
          commands[cav] = GapLaw.FALLBACK.command(reading, layout.followerOf(cav));
        }
      }
      observer.decided(reading, outcome, commands);
      boolean fellBack = outcome == Controller.Outcome.FALL_BACK && engaged;
      traffic.advance(commands, byHumans);
      metrics.observe(traffic, fellBack);
      observer.observe(traffic, fellBack);
    }
    observer.ended(sensors.measure(traffic));
    return result(
        Timing.of(setupNanos, Arrays.copyOf(stepNanos, traffic.step())),
        controller instanceof GroupControl groups ? groups.previewTime() : 0);
  }

  private RunResult result(Timing timing, double previewTime) {
    int collided = traffic.collided();
    if (collided < 0) {
      return new RunResult(RunResult.Status.OK, "", metrics.finish(), timing, previewTime);
    }
    String message = traffic.describe(collided) + " ran into the vehicle ahead.";
    return new RunResult(
        RunResult.Status.COLLISION, message, metrics.finish(), timing, previewTime);
  }
}
