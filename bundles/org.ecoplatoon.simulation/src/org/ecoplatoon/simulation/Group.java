package org.ecoplatoon.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.PowerMap;
import org.ecoplatoon.api.Preview;
import org.ecoplatoon.api.ProgramParameter;
import org.ecoplatoon.api.QueueStart;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.api.Signal;
import org.ecoplatoon.api.VehicleType;

/** One controller, and all that it may know. To it, its vehicles are the platoon. */
public final class Group implements ControlContext {
  /** What it last told the group behind. */
  final RadioLink.Message plan = new RadioLink.Message();

  final Optional<RadioLink> link;
  Controller.Outcome outcome = Controller.Outcome.HAND_OVER;

  private final Scenario scenario;
  private final VehicleGroup group;
  private final Chain chain;
  private final List<Vehicle> cavs;
  private final List<RunType> types;
  private final double previewTime;
  private final ControllerSource source;
  private final double[] commands;

  /** By signal and CAV, what it recorded when it was last asked, or NaN. */
  private final double[][] signalValues;

  private final List<Runnable> lastActions = new ArrayList<>();
  private Optional<ChildProcesses> children = Optional.empty();
  private List<Measurement> collected = List.of();
  private List<Measurement> denoised = List.of();
  private Optional<Controller> controller = Optional.empty();
  private Optional<GroupReading> reading = Optional.empty();

  /** {@code allCavs} are those of the chain. */
  Group(
      Scenario scenario,
      VehicleGroup group,
      Chain chain,
      List<Vehicle> allCavs,
      ControllerSource source) {
    this.chain = chain;
    this.scenario = scenario;
    this.group = group;
    cavs = allCavs.subList(group.firstCav(), group.firstCav() + group.layout().cavs());
    this.source = source;
    types = followers().stream().map(source.types::of).toList();
    commands = new double[group.layout().cavs()];
    signalValues = new double[source.signals.size()][commands.length];
    previewTime = source.listensIn(scenario) ? RadioLink.reach(scenario, group) : 0;
    link =
        previewTime > 0
            ? Optional.of(new RadioLink(scenario, group, source.period))
            : Optional.empty();
  }

  void setUp() {
    controller = Optional.of(source.create(this));
  }

  /** Takes and fills in its part of the platoon's measurement and commands. */
  void step(Measurement whole, double[] allCommands) {
    // The sensors deliver into the same measurement in each step, so one view of it serves.
    if (reading.isEmpty() || reading.get().whole() != whole) {
      reading =
          Optional.of(new GroupReading(whole, group, link.isPresent() ? link.get() : Preview.NONE));
    }
    Arrays.fill(commands, Double.NaN);
    outcome = controller().step(reading.get(), commands);
    System.arraycopy(commands, 0, allCommands, group.firstCav(), commands.length);
  }

  /** Spells out what it means to do from this step on, or nothing if it does not drive. */
  void sharePlan(int step, Measurement whole) {
    plan.plannedAt = step;
    plan.resize(0);
    if (outcome == Controller.Outcome.COMMANDED
        && scenario.platoon().conditions().isEngagedAt(whole.time())) {
      double[] coming = controller().plannedSpeeds();
      plan.resize(1 + Math.min(coming.length, (int) (RadioLink.PLAN_TIME / timeStep())));
      for (int ahead = 0; ahead < plan.length; ahead++) {
        plan.future[ahead] = ahead == 0 ? whole.speed(group.first()) : coming[ahead - 1];
        if (!Double.isFinite(plan.future[ahead])) {
          throw new SetupException("The controller planned a speed that is no number.");
        }
      }
    }
  }

  public Controller controller() {
    return controller.orElseThrow();
  }

  public VehicleGroup vehicles() {
    return group;
  }

  /** Those that its controller drives. */
  public List<Vehicle> cavs() {
    return cavs;
  }

  /** Its part of the scenario's platoon. */
  List<Follower> followers() {
    return scenario
        .platoon()
        .followers()
        .subList(group.first(), group.first() + layout().followers());
  }

  /** Of the last step. */
  public Controller.Outcome outcome() {
    return outcome;
  }

  /** What the controller was given of the last step's measurement. */
  public Measurement readingOf(Measurement whole) {
    return reading.isPresent() ? reading.get() : whole;
  }

  @Override
  public double timeStep() {
    return source.period.seconds();
  }

  @Override
  public PlatoonLayout layout() {
    return group.layout();
  }

  @Override
  public double minCommand() {
    return scenario.platoon().minCommand();
  }

  @Override
  public double maxCommand() {
    return scenario.platoon().maxCommand();
  }

  @Override
  public PowerMap powerMap() {
    return powerMap(layout().cavs() > 0 ? layout().followerOf(0) : 0);
  }

  /** During the set-up, and at an empty place, it is that of the training drive. */
  @Override
  public VehicleType vehicleType(int follower) {
    if (chain instanceof Neighbours neighbours && reading.isPresent()) {
      int track = reading.get().track(follower);
      if (track != Measurement.NOBODY) {
        return neighbours.typeOf(track);
      }
    }
    return types.get(follower);
  }

  @Override
  public double previewTime() {
    return previewTime;
  }

  @Override
  public List<Measurement> collectedData() {
    if (collected.isEmpty()) {
      collected = source.training(this);
    }
    return collected;
  }

  @Override
  public List<Measurement> denoisedData() {
    if (denoised.isEmpty()) {
      denoised = new DriveSmoother(collectedData(), layout(), timeStep()).smoothedDrive();
    }
    return denoised;
  }

  @Override
  public List<QueueStart> queueData() {
    return source.queueData();
  }

  @Override
  public long seed() {
    return group.seed(Seeds.derive(scenario.seed(), "controller"));
  }

  @Override
  public Process start(String commandLine) {
    if (!scenario.programs().contains(commandLine)) {
      throw new SetupException("It starts a program, which you have not allowed.");
    }
    return startOwn(ProgramParameter.words(commandLine));
  }

  @Override
  public Process startOwn(List<String> command) {
    children = children.or(() -> Optional.of(new ChildProcesses()));
    return children.get().start(command);
  }

  @Override
  public void record(Signal signal, int cav, double value) {
    int index = source.signals.indexOf(signal);
    if (index < 0) {
      throw new SetupException(
          "It records the signal " + signal.name() + ", which is missing from its signals().");
    }
    if (controller.isEmpty()) {
      throw new SetupException(
          "It records the signal " + signal.name() + " in its set-up. Record it in a step.");
    }
    signalValues[index][Objects.checkIndex(cav, commands.length)] = value;
    source.observer.recorded(signal, cavs.get(cav), value);
  }

  void forgetSignals() {
    for (double[] values : signalValues) {
      Arrays.fill(values, Double.NaN);
    }
  }

  /** Records them again, since a signal is held like the command that it belongs to. */
  void holdSignals() {
    for (int index = 0; index < signalValues.length; index++) {
      for (int cav = 0; cav < commands.length; cav++) {
        if (!Double.isNaN(signalValues[index][cav])) {
          record(source.signals.get(index), cav, signalValues[index][cav]);
        }
      }
    }
  }

  @Override
  public void log(String text) {
    source.observer.logged(text);
  }

  @Override
  public void whenEnded(Runnable action) {
    lastActions.add(action);
  }

  /**
   * Whether that one has learnt from the very drive that this one would, with no program's help.
   */
  boolean learnsAs(Group other) {
    return group.first() == other.group.first()
        && !other.hasPrograms()
        && !other.collected.isEmpty()
        && Arrays.equals(numbersOf(collectedData()), numbersOf(other.collected));
  }

  private double[] numbersOf(List<Measurement> drive) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (Measurement sample : drive) {
      numbers.add(sample.leaderSpeed());
      for (int follower = 0; follower < layout().followers(); follower++) {
        numbers.add(sample.speed(follower)).add(sample.gap(follower));
      }
      for (int cav = 0; cav < layout().cavs(); cav++) {
        numbers.add(sample.appliedAcceleration(cav));
      }
    }
    return numbers.build().toArray();
  }

  boolean hasPrograms() {
    return children.isPresent();
  }

  /** Ends its programs. */
  void close() {
    children.ifPresent(ChildProcesses::close);
    lastActions.forEach(Runnable::run);
  }
}
