package org.ecoplatoon.numerics.qp;

import java.util.function.Supplier;
import org.ecoplatoon.numerics.linear.Kernels;

/**
 * A dual active-set method. The Hessian is factorised once. Each solution starts from the working
 * set of the one before, works on the constraint rows alone, and allocates nothing.
 */
public final class DualActiveSetSolver implements QpSolver {
  /** How far, relative to its size, an active row may miss its bound in an accepted answer. */
  private static final double ACCURACY = 1e-6;

  /** Smaller entries of a null vector are rounding error. */
  private static final double NEGLIGIBLE = 1e-9;

  private final DualProblem dual;
  private final Rows rows;
  private final WorkingSet active;
  private final int iterationLimit;

  private final double[] direction;
  private int iterations;

  public DualActiveSetSolver(ParametricQp problem) {
    this(problem, Kernels.best());
  }

  public DualActiveSetSolver(ParametricQp problem, Kernels kernels) {
    this(problem, kernels, SlidingWindow.NONE);
  }

  public DualActiveSetSolver(ParametricQp problem, Kernels kernels, SlidingWindow window) {
    this(new DualProblem(problem), kernels, window, usualIterationLimit(problem));
  }

  /**
   * Factorises the problem.
   *
   * @throws ArithmeticException if the Hessian is not positive definite
   */
  public DualActiveSetSolver(ParametricQp problem, Kernels kernels, int iterationLimit) {
    this(new DualProblem(problem), kernels, SlidingWindow.NONE, iterationLimit);
  }

  private DualActiveSetSolver(
      DualProblem dual, Kernels kernels, SlidingWindow window, int iterationLimit) {
    this(dual, rowsOf(dual, kernels, window).get(), iterationLimit);
  }

  private DualActiveSetSolver(DualProblem dual, Rows rows, int iterationLimit) {
    this.dual = dual;
    this.rows = rows;
    this.iterationLimit = iterationLimit;
    active = new WorkingSet(dual);

    direction = new double[dual.rows];
  }

  /**
   * Factorises the problem once, for any number of solvers that do not affect each other.
   *
   * @throws ArithmeticException if the Hessian is not positive definite
   */
  public static Supplier<QpSolver> sharingFactors(
      ParametricQp problem, Kernels kernels, SlidingWindow window) {
    var dual = new DualProblem(problem);
    Supplier<Rows> rows = rowsOf(dual, kernels, window);
    int iterationLimit = usualIterationLimit(problem);
    return () -> new DualActiveSetSolver(dual, rows.get(), iterationLimit);
  }

  /** A window makes K large, and most of its product known in advance. */
  private static Supplier<Rows> rowsOf(DualProblem dual, Kernels kernels, SlidingWindow window) {
    if (window.size() == 0 || dual.rows == 0) {
      var product = new SparseProduct(dual.parameterEffect);
      return () -> new AllRows(dual, product, kernels);
    }
    var factor = SlidingProduct.Factor.of(dual.parameterEffect, window);
    var measure = Movement.Measure.of(dual);
    var rounded = Screen.Matrix.of(dual);
    return () -> new NearRows(dual, factor, rounded, measure, kernels);
  }

  private static int usualIterationLimit(ParametricQp problem) {
    return 100 + 20 * problem.rows();
  }

  @Override
  public Status solve(double[] parameters) {

    iterations = 0;
    active.unchanged = 0;
    if (!rows.update(parameters, active)) {
      return Status.NUMERICAL_FAILURE;
    }
    boolean warm = active.size > 0;
    Status status = iterate();
    if (status != Status.OPTIMAL && warm) {
      // Factors that were updated many times may have drifted; new ones have not.
      active.clear();
      status = iterate();
    }
    if (status != Status.OPTIMAL) {
      active.clear();
      rows.forget();
    }
    return status;
  }

  private Status iterate() {
    for (int iteration = 0; iteration < iterationLimit; iteration++) {
      iterations++;
      if (active.factors.isSingular()) {
        active.factors.nullVector(active.sides[active.size - 1], direction);
        if (!dropBlockingRow(Double.POSITIVE_INFINITY, NEGLIGIBLE)) {
          return Status.INFEASIBLE;
        }
        continue;
      }
      aimAtStationaryPoint();
      if (dropBlockingRow(1, 0)) {
        continue;
      }
      advance(1);
      int violated = rows.mostViolated(active);
      if (violated < 0) {
        return activeRowsHold() ? Status.OPTIMAL : Status.NUMERICAL_FAILURE;
      }
      active.add(violated, rows.values[violated] > dual.upper[violated] ? 1 : -1);
    }
    return Status.ITERATION_LIMIT;
  }

  /** Points the direction at the multipliers that put every active row on its bound. */
  private void aimAtStationaryPoint() {
    for (int position = active.unchanged; position < active.size; position++) {
      direction[position] = rows.unconstrained[active.rows[position]] - active.bounds[position];
    }
    active.factors.solve(direction, active.unchanged);
    active.unchanged = active.size;
    for (int position = 0; position < active.size; position++) {
      direction[position] -= active.multipliers[position];
    }
  }

  /** If a multiplier reaches zero within the longest step, goes there and drops its row. */
  private boolean dropBlockingRow(double longestStep, double negligible) {
    int blocking = -1;
    double step = longestStep;
    for (int position = 0; position < active.size; position++) {
      // Asked first, since it is seldom so and the processor then guesses the branch.
      double reached = active.multipliers[position] + step * direction[position];
      if (reached * active.sides[position] < 0
          && direction[position] * active.sides[position] < -negligible) {
        double stepToZero = -active.multipliers[position] / direction[position];
        if (stepToZero < step && !active.isEquality(position)) {
          step = stepToZero;
          blocking = position;
        }
      }
    }
    if (blocking < 0) {
      return false;
    }
    advance(Math.max(0, step));
    active.remove(blocking);
    return true;
  }

  private void advance(double step) {
    for (int position = 0; position < active.size; position++) {
      active.multipliers[position] += step * direction[position];
    }
  }

  private boolean activeRowsHold() {
    for (int position = 0; position < active.size; position++) {
      int row = active.rows[position];
      double wanted = active.bounds[position] + dual.compliance[row] * active.multipliers[position];
      double allowed = ACCURACY * (dual.scale[row] + Math.abs(wanted));
      if (!(Math.abs(rows.activeValues[position] - wanted) <= allowed)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public double rowValue(int row) {
    return rows.value(row, active) / dual.scale[row];
  }

  @Override
  public double[] solution() {
    return dual.primal(rows.parameters, multipliers());
  }

  /** One for each row: positive at its upper bound, negative at its lower, else zero. */
  public double[] multipliers() {
    double[] multipliers = new double[dual.rows];
    for (int position = 0; position < active.size; position++) {
      int row = active.rows[position];
      multipliers[row] = active.multipliers[position] * dual.scale[row];
    }
    return multipliers;
  }

  /** How many iterations the last solution took; 1 if the working set was right already. */
  public int iterations() {
    return iterations;
  }
}
