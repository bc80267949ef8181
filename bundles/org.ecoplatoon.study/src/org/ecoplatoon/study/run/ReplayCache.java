package org.ecoplatoon.study.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.ecoplatoon.study.Case;
import org.ecoplatoon.study.StudyPlan;

/** The trajectories of a plan's cases: those kept while it ran, or else simulated again. */
public final class ReplayCache {
  /** Beside more cases than this, simulating a few again costs little. */
  private static final int MOST_CASES = 24;

  /** A tenth of the heap, at about 56 bytes for a follower at an instant. */
  private static final long MOST_STATES = Runtime.getRuntime().maxMemory() / 10 / 56;

  /**
   * A long platoon's states take half as much. A single case of them is worth a fifth of the heap.
   */
  private static final long MOST_OF_ONE_CASE = 4 * MOST_STATES;

  private final StudyPlan plan;
  private final Map<Integer, List<Replay>> kept = new HashMap<>();
  private long states;

  /** One run of a study. Cases count from 1, and controllers from 0. */
  public record RunKey(int caseNumber, int controller) {}

  public ReplayCache(StudyPlan plan) {
    this.plan = plan;
  }

  /** Whether there is room for this case's states, which then count as taken. */
  boolean reserve(Case one) {
    long needed = Replay.states(one) * one.controllers().size();
    boolean isOneLongCase = plan.cases() == 1 && Replay.isLong(plan);
    if (plan.usesSumo()
        || plan.cases() > MOST_CASES
        || states + needed > (isOneLongCase ? MOST_OF_ONE_CASE : MOST_STATES)) {
      return false;
    }
    states += needed;
    return true;
  }

  void keep(int number, List<Replay> runs) {
    kept.put(number, runs);
  }

  /** As {@link Replay#ofReportedCase}. */
  public List<Replay> ofCase(int number, BooleanSupplier cancelled) {
    if (plan.usesSumo()) {
      List<Replay> all = new ArrayList<>();
      forEach(
          IntStream.range(0, plan.labels().size())
              .mapToObj(each -> new RunKey(number, each))
              .iterator(),
          Runtime.getRuntime().availableProcessors(),
          (key, run) -> all.add(run));
      return all;
    }
    List<Replay> runs = kept.get(number);
    return runs == null ? Replay.ofReportedCase(plan, number, cancelled) : runs;
  }

  /**
   * Simulates runs of any size and hands them on in order, with {@code jobs} in memory at a time.
   */
  public void forEach(Iterator<RunKey> choices, int jobs, BiConsumer<RunKey, Replay> sink) {
    try (var pool = new RunPool(jobs, plan.timeout())) {
      Deque<Map.Entry<RunKey, Replay>> pending = new ArrayDeque<>();
      while (choices.hasNext() || !pending.isEmpty()) {
        while (choices.hasNext() && pending.size() < jobs) {
          RunKey choice = choices.next();
          Case one = plan.caseAt(choice.caseNumber());
          pending.add(
              Map.entry(
                  choice,
                  new Replay(
                      plan,
                      choice.caseNumber(),
                      one,
                      choice.controller(),
                      pool,
                      (state, fellBack) -> {})));
        }
        Map.Entry<RunKey, Replay> next = pending.remove();
        next.getValue().await(pool, () -> false);
        sink.accept(next.getKey(), next.getValue());
      }
    }
  }

  public StudyPlan plan() {
    return plan;
  }
}
