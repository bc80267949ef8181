package org.ecoplatoon.numerics.qp;

import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;

/** Sets up a new solver for each solution, keeping neither factorisation nor active set. */
public final class FreshSolver implements QpSolver {
  private final ParametricQp problem;
  private final Function<ParametricQp, QpSolver> factory;
  private @Nullable QpSolver latest;

  public FreshSolver(ParametricQp problem, Function<ParametricQp, QpSolver> factory) {
    this.problem = problem;
    this.factory = factory;
  }

  @Override
  public Status solve(double[] parameters) {
    QpSolver solver = factory.apply(problem.at(parameters));
    latest = solver;
    return solver.solve(new double[] {1});
  }

  @Override
  public double rowValue(int row) {
    return latest().rowValue(row);
  }

  @Override
  public double[] solution() {
    return latest().solution();
  }

  private QpSolver latest() {
    QpSolver solver = latest;
    if (solver == null) {
      throw new IllegalStateException("nothing has been solved yet");
    }
    return solver;
  }
}
