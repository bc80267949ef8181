package org.ecoplatoon.numerics.qp;

import org.ecoplatoon.numerics.linear.Kernels;
import org.ecoplatoon.numerics.linear.Matrices;

/** Computes every row, which is the fastest way for a small problem. */
final class AllRows extends Rows {
  private final SparseProduct product;
  private final Kernels kernels;

  AllRows(DualProblem dual, SparseProduct product, Kernels kernels) {
    super(dual);
    this.product = product;
    this.kernels = kernels;
  }

  @Override
  boolean update(double[] next, WorkingSet active) {
    System.arraycopy(next, 0, parameters, 0, parameters.length);
    product.multiply(parameters, unconstrained, kernels);
    return dual.rows == 0 || Matrices.isFinite(parameters) && Double.isFinite(unconstrained[0]);
  }

  @Override
  void evaluate(WorkingSet active) {
    System.arraycopy(unconstrained, 0, values, 0, values.length);
    kernels.addRows(active.coupling, weights, 0, active.size, values);
  }

  @Override
  int search() {
    return kernels.mostViolated(values, dual.toleratedLower, dual.toleratedUpper);
  }
}
