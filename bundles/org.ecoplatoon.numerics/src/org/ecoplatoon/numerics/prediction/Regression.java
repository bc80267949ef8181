package org.ecoplatoon.numerics.prediction;

import java.util.Optional;
import org.ecoplatoon.numerics.linear.Cholesky;
import org.ecoplatoon.numerics.linear.Matrices;
import org.ecoplatoon.numerics.linear.PseudoInverse;

/** Least squares from normal equations. */
final class Regression {
  private Regression() {}

  /** Y Xᵀ (X Xᵀ + ridge I)⁺, given X Xᵀ, which is changed, and X Yᵀ. */
  static double[][] gains(double[][] normal, double[][] moments, double ridge) {
    for (int i = 0; i < normal.length; i++) {
      normal[i][i] += ridge;
    }
    Optional<Cholesky> factor = ridge > 0 ? Cholesky.factorise(normal) : Optional.empty();
    return Matrices.transpose(
        factor.isPresent()
            ? factor.get().solve(moments)
            : Matrices.multiply(PseudoInverse.of(normal), moments));
  }
}
