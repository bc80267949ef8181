package org.ecoplatoon.results.checking;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.study.run.ReplayCache;

/**
 * The one way to the trajectories of stored runs: they are simulated again, and each is compared
 * with its rows before anybody sees it. A run is the stored one if its cells agree to rounding, its
 * status included.
 */
public final class CheckedReplay {
  /** What chooses {@link IfDifferent#WARN} on the command line. */
  public static final String OPTION = "--even-if-different";

  private final ResultFolder folder;
  private final Supplier<ReplayCache> source;
  private final IfDifferent policy;
  private Optional<ReplayCache> replays = Optional.empty();

  /** What becomes of a run that is not the stored one. */
  public enum IfDifferent {
    /** Throws {@link OtherRunException}. */
    REFUSE,
    /** Hands it on, and names it in the verdict. */
    WARN;

    public static IfDifferent warnIf(boolean asked) {
      return asked ? WARN : REFUSE;
    }
  }

  /** Runs of one case, in the order in which they were asked for. */
  public record CheckedCase(List<Replay> runs, Verdict verdict) {}

  /**
   * {@code source} is asked only when a run is needed, since making a plan is slow and may fail.
   */
  public CheckedReplay(ResultFolder folder, Supplier<ReplayCache> source, IfDifferent policy) {
    this.folder = folder;
    this.source = source;
    this.policy = policy;
  }

  public CheckedReplay(ResultFolder folder, StudyPlan plan, IfDifferent policy) {
    this(folder, () -> new ReplayCache(plan), policy);
  }

  private synchronized ReplayCache replays() {
    replays = Optional.of(replays.orElseGet(source));
    return replays.get();
  }

  public StudyPlan plan() {
    return replays().plan();
  }

  /**
   * Holds these controllers' runs of one case in memory together.
   *
   * @throws InputException if they do not fit into {@code room}
   * @throws CancellationException once {@code cancelled} holds
   */
  public CheckedCase ofCase(
      int number, List<String> labels, ReplayCache.Room room, BooleanSupplier cancelled) {
    var verdict = new Verdict(folder, plan());
    List<Replay> runs = replays().ofCase(number, labels, room, cancelled);
    try (var stored = new RowComparison(folder)) {
      runs.forEach(run -> check(run, stored, verdict));
    }
    return new CheckedCase(runs, verdict);
  }

  /** Hands on any number of runs, case by case, with {@code jobs} of them in memory at a time. */
  public Verdict forEach(
      List<Integer> cases,
      List<String> labels,
      int jobs,
      Progress progress,
      Consumer<Replay> sink) {
    var verdict = new Verdict(folder, plan());
    var done = new AtomicLong();
    try (var stored = new RowComparison(folder)) {
      replays()
          .forEach(
              cases,
              labels,
              jobs,
              progress::isCancelled,
              run -> {
                progress.report(done.incrementAndGet(), (long) cases.size() * labels.size());
                check(run, stored, verdict);
                sink.accept(run);
              });
    }
    return verdict;
  }

  private void check(Replay run, RowComparison stored, Verdict verdict) {
    Differences found = stored.compare(run);
    if (found.areDifferent() && policy == IfDifferent.REFUSE) {
      throw new OtherRunException(folder, plan(), run, found);
    }
    verdict.add(run, found);
  }
}
