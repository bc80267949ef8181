package org.ecoplatoon.results.statistics;

import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.results.RunRow;

/** What the report says of one controller beyond its {@link ControllerSummary}. */
public final class ControllerDetails {
  final RunningMinimum gap = new RunningMinimum();
  final RunningMinimum timeToCollision = new RunningMinimum();

  /** The saving of its pair in a single case, in percent of the leading energy. */
  final RunningMinimum leastSaving = new RunningMinimum();

  private long guardedRuns;

  public RunningMinimum gap() {
    return gap;
  }

  public RunningMinimum timeToCollision() {
    return timeToCollision;
  }

  public long guardedRuns() {
    return guardedRuns;
  }

  void add(RunRow run, RunRow subject, RunRow baseline, LeadingEnergy energy) {
    gap.offer(run.get(BuiltInMetric.MIN_GAP), run);
    timeToCollision.offer(run.get(BuiltInMetric.MIN_TTC), run);
    guardedRuns += run.guardSteps() > 0 ? 1 : 0;
    double used = energy.of(baseline);
    double saving = 100 * (used - energy.of(subject)) / Math.abs(used);
    if (baseline != subject && baseline.isOk() && subject.isOk() && Double.isFinite(saving)) {
      leastSaving.offer(saving, run);
    }
  }
}
