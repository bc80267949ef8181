package org.ecoplatoon.export;

import java.util.Arrays;

/**
 * The most that a run has asked of the solver.
 *
 * @param active the rows that were on a bound at once
 * @param terms bounds the terms that a command was the sum of, in m/s²
 */
record SolverLoad(int active, double terms) {
  static final SolverLoad NONE = new SolverLoad(0, 0);

  /** After one more step. The first {@code commands} rows are the commands. */
  SolverLoad with(double[] multipliers, double[] scale, int commands) {
    int nowActive = 0;
    double sum = 0;
    for (int row = 0; row < scale.length; row++) {
      nowActive += multipliers[row] == 0 ? 0 : 1;
      sum += Math.abs(multipliers[row] / scale[row]);
    }
    double nowTerms = sum / Arrays.stream(scale, 0, commands).min().orElseThrow();
    return new SolverLoad(Math.max(active, nowActive), Math.max(terms, nowTerms));
  }

  /** What rounding in single precision may do to a command, in m/s². */
  double singleRounding() {
    return terms * Math.ulp(1f);
  }
}
