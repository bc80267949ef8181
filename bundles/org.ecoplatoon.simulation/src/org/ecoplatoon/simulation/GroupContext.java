package org.ecoplatoon.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.PowerMap;
import org.ecoplatoon.api.ProgramParameter;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.api.Signal;

/** What the controller of one group may know. To it, the group is the platoon. */
final class GroupContext implements ControlContext, AutoCloseable {
  private final Scenario scenario;
  private final VehicleGroup group;
  private final double previewTime;
  private final ControllerSource source;
  private final Listener listener;
  private final List<Runnable> lastActions = new ArrayList<>();
  private Optional<ChildProcesses> children = Optional.empty();
  private List<Measurement> collected = List.of();
  private boolean driving;

  /** Takes what controllers have to say, and by default drops it. */
  interface Listener {
    /** The CAV counts in the scenario's platoon. */
    default void recorded(Signal signal, int cav, double value) {}

    default void logged(String text) {}
  }

  GroupContext(
      Scenario scenario,
      VehicleGroup group,
      double previewTime,
      ControllerSource source,
      Listener listener) {
    this.scenario = scenario;
    this.group = group;
    this.previewTime = previewTime;
    this.source = source;
    this.listener = listener;
  }

  /** Sets the group's controller up. */
  Controller create() {
    Controller controller = source.create(this);
    driving = true;
    return controller;
  }

  @Override
  public double timeStep() {
    return scenario.timeStep();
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
    return source.powerMap();
  }

  @Override
  public double previewTime() {
    return previewTime;
  }

  @Override
  public List<Measurement> collectedData() {
    if (collected.isEmpty()) {
      collected = source.training(scenario, group);
    }
    return collected;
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
    if (!source.signals().contains(signal)) {
      throw new SetupException(
          "It records the signal " + signal.name() + ", which is missing from its signals().");
    }
    if (!driving) {
      throw new SetupException(
          "It records the signal " + signal.name() + " in its set-up. Record it in a step.");
    }
    listener.recorded(signal, group.firstCav() + Objects.checkIndex(cav, layout().cavs()), value);
  }

  @Override
  public void log(String text) {
    listener.logged(text);
  }

  @Override
  public void whenEnded(Runnable action) {
    lastActions.add(action);
  }

  @Override
  public void close() {
    children.ifPresent(ChildProcesses::close);
    lastActions.forEach(Runnable::run);
  }
}
