package org.ecoplatoon.results.statistics;

import java.util.Optional;
import org.ecoplatoon.results.RunRow;

/** The run with the least value of a measure so far. Of equals, the first stays. */
public final class RunningMinimum {
  private double value = Double.POSITIVE_INFINITY;
  private Optional<RunRow> run = Optional.empty();

  void offer(double candidate, RunRow row) {
    if (candidate < value) {
      value = candidate;
      run = Optional.of(row);
    }
  }

  /** Infinite until a run has had a value. */
  public double value() {
    return value;
  }

  public Optional<RunRow> run() {
    return run;
  }

  public String caseNumber() {
    return run.map(each -> Integer.toString(each.caseNumber())).orElse("-");
  }
}
