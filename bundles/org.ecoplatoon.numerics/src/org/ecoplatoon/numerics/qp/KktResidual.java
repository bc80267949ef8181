package org.ecoplatoon.numerics.qp;

import java.util.Arrays;
import org.ecoplatoon.numerics.linear.Matrices;

/** Checks an answer against the Karush-Kuhn-Tucker conditions, from the problem's own matrices. */
public final class KktResidual {
  private KktResidual() {}

  /**
   * The largest miss: of stationarity, relative to the gradient, or of a row, in the row's unit.
   *
   * @param multipliers positive at an upper bound, negative at a lower one
   */
  public static double of(
      ParametricQp problem, double[] parameters, double[] solution, double[] multipliers) {
    double[] curvature = Matrices.multiply(problem.hessian(), solution);
    double[] slope = Matrices.multiply(problem.gradientMap(), parameters);
    double[] reaction = Matrices.multiply(Matrices.transpose(problem.constraints()), multipliers);
    double scale = 1 + Arrays.stream(slope).map(Math::abs).max().orElse(0);
    double worst = 0;
    for (int i = 0; i < solution.length; i++) {
      worst = Math.max(worst, Math.abs(curvature[i] + slope[i] + reaction[i]) / scale);
    }
    double[] rows = Matrices.multiply(problem.constraints(), solution);
    double[] offsets = Matrices.multiply(problem.constraintMap(), parameters);
    for (int row = 0; row < rows.length; row++) {
      Bounds bounds = problem.bounds().get(row);
      double value = rows[row] + offsets[row] - multipliers[row] / bounds.penalty();
      // A row with a multiplier must lie on that bound, and one without between its bounds.
      double allowed =
          multipliers[row] == 0
              ? Math.clamp(value, bounds.lower(), bounds.upper())
              : multipliers[row] > 0 ? bounds.upper() : bounds.lower();
      worst = Math.max(worst, Math.abs(value - allowed));
    }
    return worst;
  }
}
