package org.ecoplatoon.simulation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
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
public final class GroupDrives implements AutoCloseable {
  private final Scenario scenario;
  private final Configured<ControlMethod> method;
  private final int largestGroup;
  private final StepObserver observer;
  private final Map<Integer, List<Measurement>> trainingBySize = new HashMap<>();

  /** By the size of their group, those that have been restarted. */
  private final Map<Integer, Deque<Drive>> idle = new TreeMap<>();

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
    Scenario group = ofGroup(size, Seeds.derive(scenario.seed(), purpose));
    Drive drive = idleOf(size).isEmpty() ? new Drive(group) : idleOf(size).pop();
    drive.sensors = new Sensors(group, group.seed());
    drive.actuator = new Actuator(group, acceleration);
    setupNanos += System.nanoTime() - start;
    return drive;
  }

  private Deque<Drive> idleOf(int size) {
    return idle.computeIfAbsent(size, unused -> new ArrayDeque<>());
  }

  /** For a drive whose group has changed. */
  public void end(Drive drive) {
    if (drive.controller.restart()) {
      idleOf(drive.context.layout().followers()).push(drive);
    } else {
      drive.context.close();
    }
  }

  /** After all drives have ended. */
  @Override
  public void close() {
    idle.values().forEach(drives -> drives.forEach(drive -> drive.context.close()));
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
  public final class Drive {
    private final RunContext context;
    private final Controller controller;
    private Sensors sensors;
    private Actuator actuator;
    private final List<Signal> declared = method.contribution().signals();
    private final double[] signals = new double[declared.size()];
    private final double[] command = new double[1];
    private Controller.Outcome outcome = Controller.Outcome.HAND_OVER;

    private Drive(Scenario group) {
      context = new RunContext(group, declared, new Listener());
      int size = group.platoon().followers().size();
      context.trainWith(
          () ->
              trainingBySize.computeIfAbsent(
                  size, unused -> scenario.collection().record(ofGroup(size, scenario.seed()))));
      try {
        controller = method.contribution().create(method.settings(), context);
      } catch (RuntimeException | Error fault) {
        context.close();
        throw fault;
      }
      context.endSetup();
      sensors = new Sensors(group, group.seed());
      actuator = new Actuator(group, 0);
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
