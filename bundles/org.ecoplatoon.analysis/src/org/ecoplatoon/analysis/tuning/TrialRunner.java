package org.ecoplatoon.analysis.tuning;

import java.util.List;
import org.ecoplatoon.results.NamedFileCopies;
import org.ecoplatoon.results.writing.Shutdown;
import org.ecoplatoon.simulation.RunMetrics;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.run.RunPool;

/** Simulates the trials of a tuning. */
public final class TrialRunner implements AutoCloseable {
  private final RunPool pool;
  private final Progress progress;
  private final Cases training;
  private final Cases testing;

  private record Cases(CaseSet set, List<RunMetrics> humans, NamedFileCopies files) {}

  /** Runs the human drivers that limits refer to. Throws InputException if they fail. */
  public TrialRunner(Tuning tuning, int jobs, Progress progress) {
    this.progress = progress;
    pool = new RunPool(jobs, tuning.plan().timeout());
    try {
      training = prepare(tuning.training());
      testing = prepare(tuning.testing());
    } catch (RuntimeException fault) {
      pool.close();
      throw fault;
    }
  }

  private Cases prepare(CaseSet set) {
    return new Cases(
        set, set.runHumans(pool, progress::isCancelled), new NamedFileCopies(set.plan()));
  }

  /** Throws CancellationException if the progress asks for it, or the process is ending. */
  public TuningScore run(Trial trial) {
    Cases cases = trial.isTest() ? testing : training;
    TuningScore score =
        cases.set.score(trial.label(), trial.values(), cases.humans, pool, progress::isCancelled);
    if (score.unfinished() > 0) {
      Shutdown.requireNoneBehind(List.of(score.trouble()), cases.set.plan());
    }
    cases.files.requireUnchanged();
    return score;
  }

  @Override
  public void close() {
    pool.close();
  }
}
