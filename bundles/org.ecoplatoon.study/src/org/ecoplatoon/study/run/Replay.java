package org.ecoplatoon.study.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.EnergyUnit;
import org.ecoplatoon.api.GapBand;
import org.ecoplatoon.api.PowerMap;
import org.ecoplatoon.api.Prediction;
import org.ecoplatoon.api.Signal;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.simulation.Configured;
import org.ecoplatoon.simulation.PerformanceBound;
import org.ecoplatoon.simulation.RoadRecording;
import org.ecoplatoon.simulation.RunRecord;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.Simulation;
import org.ecoplatoon.simulation.StepObserver;
import org.ecoplatoon.simulation.Trajectory;
import org.ecoplatoon.study.Case;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.warnings.RunCheck;
import org.ecoplatoon.study.warnings.Warning;

/** One run with every state kept, as columns over time. Followers count from 0. */
public final class Replay {

  private final int caseNumber;
  private final List<String> sweptValues;
  private final String label;
  private final Scenario scenario;
  private final Configured<ControlMethod> method;
  private final Trajectory trajectory;
  private final RoadRecording road;
  private final RunCheck check;
  private List<Trajectory.Frame> frames = List.of();
  private final Future<RunResult> running;
  private RunResult result = RunResult.failed("Not finished.");
  private final RunRecord record;

  /** Starts one controller of a case. {@code also} sees its steps too. */
  Replay(
      StudyPlan plan,
      int number,
      Case one,
      int controller,
      RunPool pool,
      RunCheck check,
      StepObserver also) {
    this.check = check;
    caseNumber = number;
    sweptValues = plan.sweep().values(number - 1);
    label = plan.labels().get(controller);
    scenario = one.scenario();
    method = one.controllers().get(controller);
    trajectory = new Trajectory(scenario.platoon().followers().size());
    road = new RoadRecording(scenario.timeStep());
    record = new RunRecord(scenario);
    running =
        pool.submit(scenario, method, record.andThen(trajectory).andThen(also).andThen(check));
  }

  Future<RunResult> running() {
    return running;
  }

  Replay await(RunPool pool, BooleanSupplier cancelled) {
    result = pool.await(running, cancelled);
    frames = List.copyOf(trajectory.frames());
    if (!scenario.hasFixedPlatoon()) {
      road.add(record, signals());
    }
    return this;
  }

  /**
   * Simulates every controller of a case, for a preview.
   *
   * @throws InputException if the case is too large to keep
   * @throws CancellationException once {@code cancelled} holds
   */
  public static List<Replay> ofCase(StudyPlan plan, int number, BooleanSupplier cancelled) {
    return new ReplayCache(plan).ofCase(number, plan.labels(), ReplayCache.Room.PREVIEW, cancelled);
  }

  /** From 1. */
  public int caseNumber() {
    return caseNumber;
  }

  /** Of a run in SUMO, which has this in place of frames. */
  public RoadRecording road() {
    return road;
  }

  public EnergyUnit unit() {
    return scenario.energy().contribution().unit();
  }

  /** What the controller expected at an instant, found by driving there again. */
  public Optional<Prediction> predictionAt(int instant, BooleanSupplier cancelled) {
    if (instant + 1 >= frames.size()) {
      return Optional.empty();
    }
    return Simulation.predictionAt(scenario, method, instant, cancelled);
  }

  public String label() {
    return label;
  }

  /** Whether it knows the future, and so is no controller. */
  public boolean isBound() {
    return method.contribution() instanceof PerformanceBound;
  }

  public Scenario scenario() {
    return scenario;
  }

  public Trajectory trajectory() {
    return trajectory;
  }

  public RunResult result() {
    return result;
  }

  /** Why its result may not mean what it seems. */
  public List<Warning> warnings() {
    return check.warnings(result);
  }

  /** Its case, as if this were the only run in it. */
  public CaseResult asCase() {
    return new CaseResult(
        caseNumber, scenario.seed(), unit(), sweptValues, List.of(result), List.of(warnings()));
  }

  /** None if the controller could not be set up. */
  public List<Trajectory.Frame> frames() {
    return frames;
  }

  public Optional<GapBand> band() {
    return record.tracks().stream().flatMap(each -> each.band().stream()).findFirst();
  }

  public double[] column(ToDoubleFunction<Trajectory.Frame> value) {
    return frames.stream().mapToDouble(value).toArray();
  }

  public double[] column(int follower, ToDoubleFunction<Trajectory.Motion> value) {
    return column(frame -> value.applyAsDouble(frame.followers().get(follower)));
  }

  /** Those that its controller declares. */
  public List<Signal> signals() {
    return method.contribution().signals();
  }

  /** One value for each instant. It is NaN where the follower has none under this name. */
  public double[] signal(String name, int follower) {
    Signal signal =
        signals().stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElse(new Signal(name, ""));
    return Arrays.copyOf(
        trajectory.values(signal, scenario.platoon().layout().cavOf(follower)), frames.size());
  }

  /** In kW, over the step that led to each instant. */
  public double[] power(int follower) {
    if (frames.isEmpty()) {
      return new double[0];
    }
    PowerMap map = scenario.energy().contribution().create(scenario.energy().settings());
    double halfStep = scenario.timeStep() / 2;
    return column(
        follower,
        motion ->
            map.powerOnGrade(
                    motion.speed() - motion.acceleration() * halfStep,
                    motion.acceleration(),
                    motion.grade())
                / 1000);
  }

  /** In its unit, of the measured followers since measuring began. It ends at the run's total. */
  public double[] platoonEnergy() {
    double[] energy = new double[frames.size()];
    for (int follower = 0; follower < scenario.platoon().followers().size(); follower++) {
      if (!scenario.measured().hasFollower(follower)) {
        continue;
      }
      double[] power = power(follower);
      double sum = 0;
      for (int i = 1; i < energy.length; i++) {
        if (scenario.measured().hasStepTo(i)) {
          sum += unit().fromKilojoules(power[i] * scenario.timeStep());
        }
        energy[i] += sum;
      }
    }
    return energy;
  }

  /** In m from the leader's start. */
  public double[] leaderPositions() {
    return column(Trajectory.Frame::leaderPosition);
  }
}
