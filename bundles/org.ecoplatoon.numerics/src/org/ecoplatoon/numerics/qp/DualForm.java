package org.ecoplatoon.numerics.qp;

import java.util.Arrays;
import org.ecoplatoon.numerics.linear.Matrices;

/**
 * All that a dual active-set solver needs of a {@link ParametricQp}. For multipliers λ, its rows
 * have the values K θ - G λ. Every row, with its bounds, is multiplied by its scale.
 *
 * @param effect K
 * @param coupling G
 * @param compliance how far a soft row yields for each unit of its multiplier; 0 for a hard row
 */
public record DualForm(
    double[][] effect,
    double[][] coupling,
    double[] lower,
    double[] upper,
    double[] compliance,
    double[] scale) {

  /** Throws ArithmeticException if the Hessian is not positive definite. */
  public static DualForm of(ParametricQp problem) {
    var dual = new DualProblem(problem);
    return new DualForm(
        Arrays.copyOf(Matrices.transpose(dual.parameterEffect), dual.rows),
        Matrices.block(dual.coupling, 0, dual.rows, 0, dual.rows),
        dual.lower,
        dual.upper,
        dual.compliance,
        dual.scale);
  }

  public int rows() {
    return effect.length;
  }

  public int parameters() {
    return effect[0].length;
  }
}
