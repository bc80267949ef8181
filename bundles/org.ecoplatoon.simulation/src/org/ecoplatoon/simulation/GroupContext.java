package org.ecoplatoon.simulation;

import java.util.List;
import java.util.Objects;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.PowerMap;
import org.ecoplatoon.api.Preview;
import org.ecoplatoon.api.Signal;

/** What the controller of one group may know. To it, the group is the platoon. */
final class GroupContext implements ControlContext {
  private final RunContext run;
  private final VehicleGroup group;
  private final double previewTime;
  private List<Measurement> collected = List.of();

  GroupContext(RunContext run, VehicleGroup group, double previewTime) {
    this.run = run;
    this.group = group;
    this.previewTime = previewTime;
  }

  @Override
  public double timeStep() {
    return run.timeStep();
  }

  @Override
  public PlatoonLayout layout() {
    return group.layout();
  }

  @Override
  public double minCommand() {
    return run.minCommand();
  }

  @Override
  public double maxCommand() {
    return run.maxCommand();
  }

  @Override
  public PowerMap powerMap() {
    return run.powerMap();
  }

  @Override
  public long seed() {
    return group.seed(run.seed());
  }

  @Override
  public Process start(String commandLine) {
    return run.start(commandLine);
  }

  @Override
  public Process startOwn(List<String> command) {
    return run.startOwn(command);
  }

  @Override
  public void record(Signal signal, int cav, double value) {
    run.record(signal, group.firstCav() + Objects.checkIndex(cav, layout().cavs()), value);
  }

  @Override
  public void log(String text) {
    run.log(text);
  }

  @Override
  public void whenEnded(Runnable action) {
    run.whenEnded(action);
  }

  @Override
  public double previewTime() {
    return previewTime;
  }

  @Override
  public List<Measurement> collectedData() {
    if (collected.isEmpty()) {
      collected =
          run.scenario().collection() instanceof DataCollection drive
              ? drive.record(alone())
              : run.collectedData().stream()
                  .<Measurement>map(sample -> new GroupReading(sample, group, Preview.NONE))
                  .toList();
    }
    return collected;
  }

  /**
   * A group trains on a drive of its own. Far back in a platoon, the vehicle ahead would vary too
   * little.
   */
  private Scenario alone() {
    Scenario whole = run.scenario();
    return whole.ofGroup(
        whole.platoon().followers().subList(group.first(), group.first() + layout().followers()),
        group.seed(whole.seed()));
  }
}
