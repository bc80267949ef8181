package org.ecoplatoon.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.GapBand;
import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.api.PlatoonState;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.api.Signal;

/**
 * Starts a run's local controllers in traffic whose groups change. A drive lasts as long as its
 * group stays the same, so that no controller takes a new neighbour for a motion of the old one.
 */
public final class GroupDrives {
  private final Scenario scenario;
  private final Configured<ControlMethod> method;
  private final int largestGroup;
  private final StepObserver observer;
  private final Map<Integer, List<Measurement>> trainingBySize = new HashMap<>();

  /** By the size of their group, the first controllers, which later ones are copies of. */
  private final Map<Integer, Controller> originals = new HashMap<>();

  private final LongStream.Builder stepNanos = LongStream.builder();
  private long setupNanos;
  private long nanosOfStep;

  /**
   * The scenario's platoon is one CAV, with the humans that repeat behind it in a training drive.
   */
  public GroupDrives(Scenario scenario, Configured<ControlMethod> method, StepObserver observer) {
    this.scenario = scenario;
    this.method = ScopedMethod.ofOneGroup(method);
    this.observer = observer;
    largestGroup = ScopedMethod.largestGroup(method);
  }

  /** In vehicles, with the CAV. */
  public int largestGroup() {
    return largestGroup;
  }

  /** {@code purpose} tells the random numbers of this drive from those of all others. */
  public Drive start(int size, String purpose, double acceleration) {
    long start = System.nanoTime();
    var drive = new Drive(ofGroup(size, Seeds.derive(scenario.seed(), purpose)), acceleration);
    setupNanos += System.nanoTime() - start;
    return drive;
  }

  private Controller setUp(RunContext context) {
    int size = context.layout().followers();
    context.trainWith(
        () ->
            trainingBySize.computeIfAbsent(
                size, unused -> scenario.collection().record(ofGroup(size, scenario.seed()))));
    Controller controller =
        Optional.ofNullable(originals.get(size))
            .flatMap(original -> original.copyFor(context))
            .orElseGet(() -> method.contribution().create(method.settings(), context));
    originals.putIfAbsent(size, controller);
    return controller;
  }

  private Scenario ofGroup(int size, long seed) {
    List<Follower> listed = scenario.platoon().followers();
    return scenario.ofGroup(
        IntStream.range(0, size)
            .mapToObj(i -> listed.get(i == 0 ? 0 : 1 + (i - 1) % (listed.size() - 1)))
            .toList(),
        seed);
  }

  /** Once all drives have made a step. */
  public void endStep() {
    stepNanos.add(nanosOfStep);
    nanosOfStep = 0;
  }

  /** Of all controllers together. Call it once. */
  public Timing timing() {
    return Timing.of(setupNanos, stepNanos.build().toArray());
  }

  /** One controller, from its set-up until its group changes. */
  public final class Drive implements AutoCloseable {
    private final RunContext context;
    private final Controller controller;
    private final Sensors sensors;
    private final Actuator actuator;
    private final List<Signal> declared = method.contribution().signals();
    private final double[] signals = new double[declared.size()];
    private final double[] command = new double[1];
    private Controller.Outcome outcome = Controller.Outcome.HAND_OVER;

    private Drive(Scenario group, double acceleration) {
      context = new RunContext(group, declared, new Listener());
      try {
        controller = setUp(context);
      } catch (RuntimeException | Error fault) {
        context.close();
        throw fault;
      }
      context.endSetup();
      sensors = new Sensors(group, group.seed());
      actuator = new Actuator(group, acceleration);
    }

    /** The CAV's acceleration for the coming step, or none if the controller hands it over. */
    public OptionalDouble step(PlatoonState group) {
      SensorReading reading = sensors.measure(group);
      command[0] = Double.NaN;
      Arrays.fill(signals, Double.NaN);
      long start = System.nanoTime();
      outcome = controller.step(reading, command);
      nanosOfStep += System.nanoTime() - start;
      if (outcome == Controller.Outcome.HAND_OVER) {
        return OptionalDouble.empty();
      }
      double wanted = fellBack() ? GapLaw.FALLBACK.command(reading, 0) : command[0];
      if (!Double.isFinite(wanted)) {
        throw new SetupException("The controller returned " + wanted + ".");
      }
      return OptionalDouble.of(
          actuator.follow(wanted, group.gap(0), group.speed(0), group.leaderSpeed()));
    }

    public boolean fellBack() {
      return outcome == Controller.Outcome.FALL_BACK;
    }

    public boolean wasGuarded() {
      return outcome != Controller.Outcome.HAND_OVER && actuator.wasGuarded();
    }

    public Optional<GapBand> gapBand() {
      return controller.gapBand();
    }

    /** Those of the last step, in an array that the next overwrites. */
    public double[] signals() {
      return signals;
    }

    @Override
    public void close() {
      context.close();
    }

    private final class Listener implements StepObserver {
      @Override
      public void observe(PlatoonState state, boolean fellBack) {
        // Only a simulation of our own calls this.
      }

      @Override
      public void recorded(Signal signal, int cav, double value) {
        signals[declared.indexOf(signal)] = value;
      }

      @Override
      public void logged(String text) {
        observer.logged(text);
      }
    }
  }
}
