package org.ecoplatoon.numerics.qp;

/** Solves one {@link ParametricQp} for a sequence of parameters. Used by one thread. */
public interface QpSolver {
  /** How a solution ended. */
  enum Status {
    OPTIMAL,
    /** The hard constraints contradict each other. */
    INFEASIBLE,
    ITERATION_LIMIT,
    /** A parameter is not finite, or rounding error spoilt the answer. */
    NUMERICAL_FAILURE
  }

  Status solve(double[] parameters);

  /** One row of A x + E θ at the last optimum. */
  double rowValue(int row);

  /** The last optimum x, in a new array. Slower than {@link #rowValue}. */
  double[] solution();
}
