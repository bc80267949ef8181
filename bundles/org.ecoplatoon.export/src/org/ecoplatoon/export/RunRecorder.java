package org.ecoplatoon.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.internal.Exportable;
import org.ecoplatoon.numerics.qp.DualActiveSetSolver;
import org.ecoplatoon.numerics.qp.DualForm;
import org.ecoplatoon.numerics.qp.QpSource;
import org.ecoplatoon.simulation.Group;
import org.ecoplatoon.simulation.GroupControl;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.StepObserver;
import org.ecoplatoon.simulation.VehicleGroup;
import org.ecoplatoon.simulation.World;

/** Keeps one group's controller, with what it measured and commanded in each step. */
final class RunRecorder implements StepObserver {
  /** That is about 40 MB as text. Of a longer run, only the start is kept. */
  private static final int MOST_NUMBERS = 2_000_000;

  private final Scenario scenario;
  private final String label;
  private final int groupIndex;
  private final List<RecordedStep> steps = new ArrayList<>();
  private Optional<Group> watched = Optional.empty();
  private Optional<DualForm> problem = Optional.empty();
  private SolverLoad load = SolverLoad.NONE;
  private int preview;
  private long numbers;
  private boolean cutShort;

  /** {@code groupIndex} counts from 0. */
  RunRecorder(Scenario scenario, String label, int groupIndex) {
    this.scenario = scenario;
    this.label = label;
    this.groupIndex = groupIndex;
  }

  @Override
  public void started(GroupControl control) {
    watched = Optional.of(control.groups().get(groupIndex));
    Controller own = controller();
    Refusals.checkController(label, own);
    problem = Optional.of(DualForm.of(((QpSource) own).problem()));
    preview = ((Exportable) own).parameterLayout().preview();
    // A run that met a full heap is started again.
    steps.clear();
    numbers = 0;
  }

  @Override
  public void observe(World world, boolean fellBack) {}

  @Override
  public void decided(Measurement whole, Controller.Outcome overall, double[] commands) {
    cutShort = numbers > MOST_NUMBERS;
    if (cutShort) {
      return;
    }
    Measurement now = watched.orElseThrow().readingOf(whole);
    VehicleGroup group = group();
    double[] unguarded = new double[group.layout().cavs()];
    double[] guarded = new double[unguarded.length];
    for (int cav = 0; cav < unguarded.length; cav++) {
      int follower = group.layout().followerOf(cav);
      unguarded[cav] =
          Math.clamp(
              commands[group.firstCav() + cav],
              scenario.platoon().minCommand(),
              scenario.platoon().maxCommand());
      // The simulator's guard has the true values, but one on a vehicle has only its sensors.
      double cap =
          scenario
              .guard()
              .cap(
                  now.gap(follower),
                  now.speed(follower),
                  now.speedAhead(follower),
                  scenario.timeStep());
      guarded[cav] = Math.min(unguarded[cav], cap);
    }
    double[] inputs = inputsOf(now);
    steps.add(
        new RecordedStep(
            inputs,
            now.preview().seconds() > 0 ? preview : 0,
            guarded,
            unguarded,
            watched.orElseThrow().outcome() == Controller.Outcome.FALL_BACK));
    numbers += inputs.length + 2L * guarded.length;
    var solver = (DualActiveSetSolver) ((QpSource) controller()).solver();
    load = load.with(solver.multipliers(), problem().scale(), guarded.length);
  }

  private double[] inputsOf(Measurement now) {
    PlatoonLayout layout = group().layout();
    DoubleStream.Builder inputs = DoubleStream.builder().add(now.leaderSpeed());
    IntStream.range(0, layout.followers()).forEach(follower -> inputs.add(now.speed(follower)));
    IntStream.range(0, layout.followers()).forEach(follower -> inputs.add(now.gap(follower)));
    IntStream.range(0, layout.cavs()).forEach(cav -> inputs.add(now.appliedAcceleration(cav)));
    for (int step = 1; step <= preview; step++) {
      inputs.add(now.preview().seconds() > 0 ? now.preview().speed(step * scenario.timeStep()) : 0);
    }
    return inputs.build().toArray();
  }

  Controller controller() {
    return watched.orElseThrow().controller();
  }

  DualForm problem() {
    return problem.orElseThrow();
  }

  SolverLoad load() {
    return load;
  }

  VehicleGroup group() {
    return watched.orElseThrow().vehicles();
  }

  List<RecordedStep> steps() {
    return steps;
  }

  boolean isCutShort() {
    return cutShort;
  }
}
