package org.ecoplatoon.numerics.qp;

/** A controller that solves one QP in each step, and lets that be recorded. */
public interface QpSource {
  ParametricQp problem();

  /** θ of the last step. The next step may overwrite the array. */
  double[] parameters();

  QpSolver solver();
}
