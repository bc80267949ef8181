package org.ecoplatoon.report.page;

import java.util.DoubleSummaryStatistics;
import org.ecoplatoon.study.result.Figure;
import org.ecoplatoon.study.result.RunRow;

/** What the report says of one controller beyond its {@link ControllerSummary}. */
final class Tally {
  final Extreme gap = new Extreme();
  final Extreme timeToCollision = new Extreme();

  /**
   * What the first controller saves on this one in a single case, in percent of adjusted energy.
   */
  final Extreme leastSaving = new Extreme();

  final DoubleSummaryStatistics savings = new DoubleSummaryStatistics();
  long wins;
  long guardedRuns;

  void add(RunRow run, RunRow subject) {
    gap.offer(run.get(Figure.MIN_GAP), run);
    timeToCollision.offer(run.get(Figure.MIN_TTC), run);
    guardedRuns += run.guardSteps() > 0 ? 1 : 0;
    double baseline = run.get(Figure.ADJUSTED);
    double saving = 100 * (baseline - subject.get(Figure.ADJUSTED)) / Math.abs(baseline);
    if (run != subject && run.isOk() && subject.isOk() && Double.isFinite(saving)) {
      leastSaving.offer(saving, run);
      savings.accept(saving);
      wins += saving > 0 ? 1 : 0;
    }
  }
}
