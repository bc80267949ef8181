package org.ecoplatoon.numerics.qp;

import java.util.List;
import org.ecoplatoon.numerics.linear.Matrices;

/**
 * Minimise ½ xᵀ H x + (F θ)ᵀ x over x, with each row of A x + E θ between its bounds. Only the
 * parameters θ change from one solution to the next. Arrays are not copied.
 *
 * @param hessian H, positive definite
 * @param gradientMap F
 * @param constraints A
 * @param constraintMap E
 * @param bounds one for each row of A
 */
public record ParametricQp(
    double[][] hessian,
    double[][] gradientMap,
    double[][] constraints,
    double[][] constraintMap,
    List<Bounds> bounds) {

  public int variables() {
    return hessian.length;
  }

  public int rows() {
    return constraints.length;
  }

  /** This problem at fixed parameters: what is left has the single parameter 1. */
  public ParametricQp at(double[] parameters) {
    return new ParametricQp(
        hessian,
        column(Matrices.multiply(gradientMap, parameters)),
        constraints,
        column(Matrices.multiply(constraintMap, parameters)),
        bounds);
  }

  private static double[][] column(double[] values) {
    return Matrices.transpose(new double[][] {values});
  }
}
