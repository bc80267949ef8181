package org.ecoplatoon.numerics.qp;

import java.util.Arrays;
import org.ecoplatoon.numerics.linear.Blocks;
import org.ecoplatoon.numerics.linear.Cholesky;
import org.ecoplatoon.numerics.linear.Matrices;

/**
 * A {@link ParametricQp} with x eliminated, once. With multipliers λ, positive at an upper bound
 * and negative at a lower one, the rows' values are K θ - G λ, where K = E - A H⁻¹ F and G = A H⁻¹
 * Aᵀ. A soft row yields by λ / penalty. Rows are scaled so that G plus that has a unit diagonal.
 */
final class DualProblem {
  /** A row may pass its bound by this much, in its own unit. */
  private static final double FEASIBILITY_TOLERANCE = 1e-9;

  final int rows;

  /** With rows of zeros that have no bounds, up to whole {@link Blocks}. */
  final int paddedRows;

  final int parameters;

  /** Kᵀ: one padded row for each parameter. */
  final double[][] parameterEffect;

  /** G, with padded rows. */
  final double[][] coupling;

  final double[] scale;
  final double[] lower;
  final double[] upper;

  /** The bounds, widened by the tolerance, and padded. */
  final double[] toleratedLower;

  final double[] toleratedUpper;

  /** 1 / penalty; 0 for a hard row. */
  final double[] compliance;

  private final Cholesky hessian;
  private final double[][] whitenedGradient;
  private final double[][] whitenedConstraints;

  DualProblem(ParametricQp problem) {
    rows = problem.rows();
    paddedRows = Math.ceilDiv(rows, Blocks.WIDTH) * Blocks.WIDTH;
    parameters = Matrices.columns(problem.gradientMap());
    // Early rows depend on early variables alone. With the variables backwards, those zeros last.
    int[] backwards = new int[problem.variables()];
    Arrays.setAll(backwards, variable -> backwards.length - 1 - variable);
    hessian =
        Cholesky.factoriseInPlace(Matrices.select(problem.hessian(), backwards, backwards))
            .orElseThrow(() -> new ArithmeticException("the Hessian is not positive definite"));
    whitenedGradient = hessian.solveLower(Matrices.upsideDown(problem.gradientMap()));
    whitenedConstraints =
        hessian.solveLower(Matrices.upsideDown(Matrices.transpose(problem.constraints())));
    double[][] whitenedRows = Matrices.transpose(whitenedConstraints);
    coupling = Matrices.multiply(whitenedRows, whitenedConstraints);
    double[][] effect = Matrices.multiply(whitenedRows, whitenedGradient);

    scale = new double[rows];
    lower = new double[rows];
    upper = new double[rows];
    toleratedLower = new double[paddedRows];
    toleratedUpper = new double[paddedRows];
    compliance = new double[rows];
    for (int row = 0; row < rows; row++) {
      Bounds bounds = problem.bounds().get(row);
      double diagonal = coupling[row][row] + 1 / bounds.penalty();
      scale[row] = diagonal > 0 ? 1 / Math.sqrt(diagonal) : 1;
      lower[row] = bounds.lower() * scale[row];
      upper[row] = bounds.upper() * scale[row];
      toleratedLower[row] = lower[row] - FEASIBILITY_TOLERANCE * scale[row];
      toleratedUpper[row] = upper[row] + FEASIBILITY_TOLERANCE * scale[row];
      compliance[row] = scale[row] * scale[row] / bounds.penalty();
    }
    for (int row = 0; row < rows; row++) {
      scaleCoupling(row);
      finishEffect(effect[row], problem.constraintMap()[row], scale[row]);
    }
    Arrays.fill(toleratedLower, rows, paddedRows, Double.NEGATIVE_INFINITY);
    Arrays.fill(toleratedUpper, rows, paddedRows, Double.POSITIVE_INFINITY);
    parameterEffect = Matrices.transpose(effect);
    pad(parameterEffect);
    pad(coupling);
  }

  private void scaleCoupling(int row) {
    double[] entries = coupling[row];
    double own = scale[row];
    for (int other = 0; other < rows; other++) {
      entries[other] *= own * scale[other];
    }
  }

  private static void finishEffect(double[] throughCost, double[] direct, double scale) {
    for (int parameter = 0; parameter < throughCost.length; parameter++) {
      throughCost[parameter] = (direct[parameter] - throughCost[parameter]) * scale;
    }
  }

  private void pad(double[][] matrix) {
    if (rows < paddedRows) {
      Arrays.setAll(matrix, row -> Arrays.copyOf(matrix[row], paddedRows));
    }
  }

  /** x = -H⁻¹ (F θ + Aᵀ λ), for unscaled multipliers. */
  double[] primal(double[] theta, double[] multipliers) {
    double[] fromCost = Matrices.multiply(whitenedGradient, theta);
    double[] fromRows = Matrices.multiply(whitenedConstraints, multipliers);
    double[][] whitened = new double[fromCost.length][];
    Arrays.setAll(whitened, i -> new double[] {-fromCost[i] - fromRows[i]});
    return Matrices.transpose(Matrices.upsideDown(hessian.solveUpper(whitened)))[0];
  }
}
