package org.ecoplatoon.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.PowerMap;
import org.ecoplatoon.api.ProgramParameter;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.api.Signal;

/** The part of a scenario that its controller may see. */
final class RunContext implements ControlContext, AutoCloseable {
  private Optional<ChildProcesses> children = Optional.empty();
  private final Scenario scenario;
  private final PlatoonLayout layout;
  private final PowerMap powerMap;
  private final List<Signal> signals;
  private final StepObserver observer;
  private final List<Runnable> lastActions = new ArrayList<>();
  private Supplier<List<Measurement>> training;
  private boolean driving;
  private List<Measurement> collected = List.of();

  RunContext(Scenario scenario, List<Signal> signals, StepObserver observer) {
    this.signals = signals;
    this.observer = observer;
    training = () -> scenario.collection().record(scenario);
    this.scenario = scenario;
    layout = scenario.platoon().layout();
    powerMap = scenario.energy().contribution().create(scenario.energy().settings());
  }

  @Override
  public double timeStep() {
    return scenario.timeStep();
  }

  @Override
  public PlatoonLayout layout() {
    return layout;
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
    return powerMap;
  }

  @Override
  public List<Measurement> collectedData() {
    if (collected.isEmpty()) {
      collected = training.get();
    }
    return collected;
  }

  @Override
  public long seed() {
    return Seeds.derive(scenario.seed(), "controller");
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
    if (!signals.contains(signal)) {
      throw new SetupException(
          "It records the signal " + signal.name() + ", which is missing from its signals().");
    }
    if (!driving) {
      throw new SetupException(
          "It records the signal " + signal.name() + " in its set-up. Record it in a step.");
    }
    observer.recorded(signal, Objects.checkIndex(cav, layout.cavs()), value);
  }

  @Override
  public void log(String text) {
    observer.logged(text);
  }

  @Override
  public void close() {
    children.ifPresent(ChildProcesses::close);
    lastActions.forEach(Runnable::run);
  }

  @Override
  public void whenEnded(Runnable action) {
    lastActions.add(action);
  }

  /** In place of a training drive of its own. */
  void trainWith(Supplier<List<Measurement>> shared) {
    training = shared;
  }

  void endSetup() {
    driving = true;
  }

  Scenario scenario() {
    return scenario;
  }
}
