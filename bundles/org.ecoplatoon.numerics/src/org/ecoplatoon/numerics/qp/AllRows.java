package org.ecoplatoon.numerics.qp;

import java.util.Arrays;
import org.ecoplatoon.numerics.linear.Kernels;

/** Computes every row, which is the fastest way for a small problem. */
final class AllRows extends Rows {
  private final Kernels kernels;

  AllRows(DualProblem dual, Kernels kernels) {
    super(dual);
    this.kernels = kernels;
  }

  @Override
  boolean update(double[] next, WorkingSet active) {
    System.arraycopy(next, 0, parameters, 0, parameters.length);
    Arrays.fill(unconstrained, 0);
    kernels.addRows(dual.parameterEffect, parameters, 0, parameters.length, unconstrained);
    // A parameter that is not finite spoils every row, even through a factor of zero.
    return dual.rows == 0 || Double.isFinite(unconstrained[0]);
  }

  @Override
  void evaluate(WorkingSet active) {
    System.arraycopy(unconstrained, 0, values, 0, values.length);
    kernels.addRows(activeCoupling, weights, 0, active.size, values);
  }

  @Override
  int search() {
    return kernels.mostViolated(values, dual.toleratedLower, dual.toleratedUpper);
  }
}
