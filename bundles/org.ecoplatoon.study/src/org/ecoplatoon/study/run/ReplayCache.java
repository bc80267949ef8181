package org.ecoplatoon.study.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.simulation.Arrivals;
import org.ecoplatoon.simulation.Course;
import org.ecoplatoon.simulation.LaneTraffic;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.StepObserver;
import org.ecoplatoon.study.Case;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.warnings.CaseCheck;

/** The trajectories of a plan's cases: those kept while it ran, or else simulated again. */
public final class ReplayCache {
  /** Beside more cases than this, simulating a few again costs little. */
  private static final int MOST_CASES = 24;

  /** A tenth of the heap, at about 56 bytes for a follower at an instant. */
  private static final long MOST_KEPT = Runtime.getRuntime().maxMemory() / 10 / 56;

  private static final long MOST_BYTES_OF_SUMO = Runtime.getRuntime().maxMemory() / 3;

  /** Instants times followers. A longer run would slow down a preview or a report. */
  private static final long MOST_OF_QUICK_RUN = 1_000_000;

  /** For a follower at an instant, with its points in a few charts. */
  private static final long BYTES_PER_STATE = 100;

  /** From this many followers on, an instant's own share of that is small, and half is enough. */
  private static final int LONG_PLATOON = 100;

  private final StudyPlan plan;
  private final Map<Integer, List<Replay>> kept = new HashMap<>();
  private final int jobs;
  private final AtomicLong bytesOfSumo = new AtomicLong();
  private Supplier<Progress> progress = () -> Progress.NONE;
  private boolean keepsSumo;
  private long states;

  /** One run of a study. Cases count from 1, and controllers from 0. */
  public record RunKey(int caseNumber, int controller) {}

  /** How large a case may be whose runs are held in memory together. */
  public enum Room {
    /** What is quick. */
    PREVIEW,
    /** The same, except for a long platoon, which is best understood from its charts. */
    REPORT,
    /** Half of the heap, for a user who has asked for this very case. */
    WINDOW,
    /** For a process that does nothing else. */
    ANY
  }

  /** It simulates one run on each core. */
  public ReplayCache(StudyPlan plan) {
    this(plan, Runtime.getRuntime().availableProcessors());
  }

  public ReplayCache(StudyPlan plan, int jobs) {
    this.plan = plan;
    this.jobs = jobs;
  }

  /** A report follows the runs. It then keeps those of SUMO, which would be slow to start again. */
  public ReplayCache forReport() {
    keepsSumo = true;
    return this;
  }

  /** From now on, each case that must be simulated again gets one of these. */
  public ReplayCache showing(Supplier<Progress> shown) {
    progress = shown;
    return this;
  }

  public StudyPlan plan() {
    return plan;
  }

  /** Instants times followers, for one run. It is unknown where vehicles come and go. */
  private static OptionalLong states(Case one) {
    Scenario scenario = one.scenario();
    return scenario.hasFixedPlatoon()
        ? OptionalLong.of((long) scenario.steps() * scenario.platoon().followers().size())
        : OptionalLong.empty();
  }

  /** A guess at the same for a lane of our own. A vehicle is taken to drive at half the limit. */
  private static OptionalLong statesOfLane(Scenario scenario) {
    return scenario.simulator().stream()
        .filter(LaneTraffic.class::isInstance)
        .map(lane -> ((LaneTraffic) lane).course())
        .mapToLong(
            course ->
                switch (course) {
                  case Course.BehindLeader platoon ->
                      (long) scenario.steps() * platoon.followers().size();
                  case Course.Street street -> {
                    double trip = 2 * street.length() / street.speedLimit() / scenario.timeStep();
                    Arrivals due = street.arrivals();
                    double vehicles =
                        due.listed().size()
                            + due.flow()
                                / 3600
                                * Math.min(due.until(), scenario.steps() * scenario.timeStep());
                    yield (long) (vehicles * Math.min(trip, scenario.steps()));
                  }
                })
        .findFirst();
  }

  private boolean isLong() {
    return plan.vehicleNames().size() >= LONG_PLATOON;
  }

  /** The room for a case's states, unless they are not to be kept. */
  Optional<RecordRoom> reserve(Case one, int number) {
    if (plan.traffic() != TrafficChoice.SUMO) {
      return reserveKnown(one) ? Optional.of(RecordRoom.unlimited()) : Optional.empty();
    }
    // The report shows the last case, so some room is left for that one.
    long most = number == plan.cases() ? MOST_BYTES_OF_SUMO : MOST_BYTES_OF_SUMO * 3 / 4;
    boolean wanted = keepsSumo && (plan.cases() <= MOST_CASES || number == plan.cases());
    return wanted && bytesOfSumo.get() < most
        ? Optional.of(new RecordRoom(bytesOfSumo, most))
        : Optional.empty();
  }

  private boolean reserveKnown(Case one) {
    // A long platoon's states take half as much, and a single case is worth a fifth of the heap.
    long most = plan.cases() == 1 && isLong() ? 4 * MOST_KEPT : MOST_KEPT;
    long needed = states(one).orElse(most + 1) * one.controllers().size();
    if (plan.cases() > MOST_CASES || states + needed > most) {
      return false;
    }
    states += needed;
    return true;
  }

  void keep(int number, List<Replay> runs) {
    kept.put(number, runs);
  }

  /**
   * The runs of these controllers, in that order.
   *
   * @throws InputException if they do not fit into {@code room}
   * @throws CancellationException once {@code cancelled} holds
   */
  public List<Replay> ofCase(
      int number, List<String> labels, Room room, BooleanSupplier cancelled) {
    if (kept.containsKey(number)) {
      List<Replay> all = kept.get(number);
      return labels.stream().map(label -> all.get(plan.labels().indexOf(label))).toList();
    }
    Case one = plan.caseAt(number);
    states(one).ifPresent(ofRun -> requireRoom(ofRun, labels.size(), room));
    // Such traffic, too, is best understood from its charts.
    statesOfLane(one.scenario())
        .ifPresent(
            ofRun -> requireRoom(ofRun, labels.size(), room == Room.REPORT ? Room.WINDOW : room));
    var steps = new AtomicLong();
    Progress shown = progress.get();
    BooleanSupplier reportAndAsk =
        () -> {
          shown.report((double) steps.get() / (one.scenario().steps() + 1), labels.size());
          return cancelled.getAsBoolean();
        };
    try (var pool = new RunPool(jobs, plan.timeout())) {
      List<RunningReplay> runs =
          labels.stream()
              .map(
                  label ->
                      start(number, one, label, pool, (world, fellBack) -> steps.incrementAndGet()))
              .toList();
      return runs.stream().map(run -> run.await(pool, reportAndAsk)).toList();
    }
  }

  private void requireRoom(long ofRun, int runs, Room room) {
    long quick = 4 * MOST_OF_QUICK_RUN;
    long fitting =
        Runtime.getRuntime().maxMemory() / 2 / (isLong() ? BYTES_PER_STATE / 2 : BYTES_PER_STATE);
    boolean fits =
        room == Room.PREVIEW || room == Room.REPORT && !isLong()
            ? ofRun <= MOST_OF_QUICK_RUN && ofRun * runs <= quick
            : room == Room.ANY || ofRun * runs <= Math.max(quick, fitting);
    if (!fits) {
      throw new InputException(
          room == Room.PREVIEW && isLong()
              ? "This platoon is too long for a live preview. Run the study, and its result has the charts."
              : room == Room.PREVIEW && plan.traffic().offers(Need.TRIPS)
                  ? "This road has too many vehicles and steps for a live preview. Run the study, and its result has the charts."
                  : "This case is too large to chart. It can still be run, and the trajectory command exports it.");
    }
  }

  /**
   * Simulates runs of any size and hands them on in order, with {@code atOnce} in memory at a time.
   */
  public void forEach(
      List<Integer> cases,
      List<String> labels,
      int atOnce,
      BooleanSupplier cancelled,
      Consumer<Replay> sink) {
    try (var pool = new RunPool(atOnce, plan.timeout())) {
      Deque<RunningReplay> pending = new ArrayDeque<>();
      for (int number : cases) {
        Case one = plan.caseAt(number);
        for (String label : labels) {
          if (pending.size() == atOnce) {
            sink.accept(pending.remove().await(pool, cancelled));
          }
          pending.add(start(number, one, label, pool, (world, fellBack) -> {}));
        }
      }
      while (!pending.isEmpty()) {
        sink.accept(pending.remove().await(pool, cancelled));
      }
    }
  }

  private RunningReplay start(int number, Case one, String label, RunPool pool, StepObserver also) {
    int controller = plan.labels().indexOf(label);
    return new RunningReplay(
        plan,
        number,
        one,
        controller,
        pool,
        new CaseCheck(one).forRun(controller),
        record -> record.andThen(also));
  }
}
