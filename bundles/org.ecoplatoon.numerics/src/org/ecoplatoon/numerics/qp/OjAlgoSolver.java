package org.ecoplatoon.numerics.qp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ecoplatoon.numerics.linear.Matrices;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;

/**
 * The same problems through ojAlgo, which factorises anew each time. It shares no algebra with
 * {@link DualActiveSetSolver}, which makes it a check on that: here each soft row has a slack
 * variable.
 */
public final class OjAlgoSolver implements QpSolver {
  static {
    // Otherwise ojAlgo prints a notice about unknown hardware into the results on standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  /** One side of a constraint: sign × (row - slack) against sign × bound. */
  private record Side(int row, double sign, double bound, double[] coefficients) {}

  private final ParametricQp problem;
  private final R064Store hessian;
  private final List<Side> equalities = new ArrayList<>();
  private final List<Side> inequalities = new ArrayList<>();
  private final double[] solution;
  private double[] offsets;

  public OjAlgoSolver(ParametricQp problem) {
    this.problem = problem;
    int variables = problem.variables();
    int size = variables + (int) problem.bounds().stream().filter(Bounds::isSoft).count();
    hessian = R064Store.FACTORY.make(size, size);
    for (int i = 0; i < variables; i++) {
      for (int j = 0; j < variables; j++) {
        hessian.set(i, j, problem.hessian()[i][j]);
      }
    }
    int slack = variables;
    for (int row = 0; row < problem.rows(); row++) {
      Bounds bounds = problem.bounds().get(row);
      double[] coefficients = Arrays.copyOf(problem.constraints()[row], size);
      if (bounds.isSoft()) {
        hessian.set(slack, slack, bounds.penalty());
        coefficients[slack++] = -1;
      }
      if (bounds.lower() == bounds.upper()) {
        addSide(equalities, row, 1, bounds.upper(), coefficients);
      } else {
        addSide(inequalities, row, 1, bounds.upper(), coefficients);
        addSide(inequalities, row, -1, bounds.lower(), coefficients);
      }
    }
    solution = new double[variables];
    offsets = new double[problem.rows()];
  }

  private static void addSide(
      List<Side> sides, int row, double sign, double bound, double[] coefficients) {
    if (Double.isFinite(bound)) {
      double[] signed = Arrays.stream(coefficients).map(c -> sign * c).toArray();
      sides.add(new Side(row, sign, bound, signed));
    }
  }

  @Override
  public Status solve(double[] parameters) {
    if (!Matrices.isFinite(parameters)) {
      return Status.NUMERICAL_FAILURE;
    }
    offsets = Matrices.multiply(problem.constraintMap(), parameters);
    double[] gradient = Matrices.multiply(problem.gradientMap(), parameters);
    R064Store descent = R064Store.FACTORY.make(hessian.getRowDim(), 1);
    for (int i = 0; i < gradient.length; i++) {
      descent.set(i, -gradient[i]);
    }
    ConvexSolver.Builder builder = ConvexSolver.newBuilder().objective(hessian, descent);
    for (Side side : equalities) {
      builder.equality(rightSide(side), side.coefficients());
    }
    for (Side side : inequalities) {
      builder.inequality(rightSide(side), side.coefficients());
    }
    Optimisation.Result result = builder.build(options()).solve(start());
    if (!result.getState().isOptimal()) {
      boolean infeasible = result.getState() == Optimisation.State.INFEASIBLE;
      return infeasible ? Status.INFEASIBLE : Status.NUMERICAL_FAILURE;
    }
    Arrays.setAll(solution, i -> result.doubleValue(i));
    return Status.OPTIMAL;
  }

  /** The last solution with the slacks that it needs. Where feasible, it saves ojAlgo an LP. */
  private Optimisation.Result start() {
    double[] start = Arrays.copyOf(solution, hessian.getRowDim());
    int slack = solution.length;
    boolean feasible = true;
    for (int row = 0; row < problem.rows(); row++) {
      Bounds bounds = problem.bounds().get(row);
      double value = rowValue(row);
      double excess = value - Math.clamp(value, bounds.lower(), bounds.upper());
      if (bounds.isSoft()) {
        start[slack++] = excess;
      } else {
        feasible &= Math.abs(excess) < 1e-9;
      }
    }
    return Optimisation.Result.of(
        feasible ? Optimisation.State.FEASIBLE : Optimisation.State.UNEXPLORED, start);
  }

  private double rightSide(Side side) {
    return side.sign() * (side.bound() - offsets[side.row()]);
  }

  private Optimisation.Options options() {
    var options = new Optimisation.Options();
    options.sparse = Boolean.FALSE;
    options.iterations_abort = 1000 + 100 * problem.rows();
    return options;
  }

  @Override
  public double rowValue(int row) {
    return Matrices.dot(problem.constraints()[row], solution, solution.length) + offsets[row];
  }

  @Override
  public double[] solution() {
    return solution.clone();
  }
}
