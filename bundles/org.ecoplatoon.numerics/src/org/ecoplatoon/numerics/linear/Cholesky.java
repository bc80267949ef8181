package org.ecoplatoon.numerics.linear;

import java.util.Arrays;
import java.util.Optional;

/**
 * The factor L of a positive definite matrix L Lᵀ. Only {@link #factoriseInPlace} changes its
 * argument.
 */
public final class Cholesky {
  private final double[][] lower;

  private Cholesky(double[][] lower) {
    this.lower = lower;
  }

  /** Empty if the matrix is not positive definite. */
  public static Optional<Cholesky> factorise(double[][] symmetric) {
    double[][] lower = new double[symmetric.length][symmetric.length];
    return PanelCholesky.factorise(symmetric, lower)
        ? Optional.of(new Cholesky(lower))
        : Optional.empty();
  }

  /** The same, but L takes the place of the matrix, which spares the memory for it. */
  public static Optional<Cholesky> factoriseInPlace(double[][] symmetric) {
    if (!PanelCholesky.factorise(symmetric, symmetric)) {
      return Optional.empty();
    }
    for (int row = 0; row < symmetric.length; row++) {
      Arrays.fill(symmetric[row], row + 1, symmetric.length, 0);
    }
    return Optional.of(new Cholesky(symmetric));
  }

  /** L itself, not a copy. */
  public double[][] lower() {
    return lower;
  }

  /** L⁻¹ B. A right side with fewer rows than L is solved with L's leading block. */
  public double[][] solveLower(double[][] rightSide) {
    return PanelCholesky.solve(lower, rightSide);
  }

  /** L⁻ᵀ B. A right side with fewer rows than L is solved with L's leading block. */
  public double[][] solveUpper(double[][] rightSide) {
    // With its rows and columns in reverse order, Lᵀ is lower triangular.
    double[][] reversed = new double[rightSide.length][];
    Arrays.setAll(reversed, row -> reversedColumn(rightSide.length - 1, row));
    return Matrices.upsideDown(PanelCholesky.solve(reversed, Matrices.upsideDown(rightSide)));
  }

  private double[] reversedColumn(int last, int fromLast) {
    double[] entries = new double[fromLast + 1];
    for (int i = 0; i <= fromLast; i++) {
      entries[i] = lower[last - i][last - fromLast];
    }
    return entries;
  }

  /** (L Lᵀ)⁻¹ B. */
  public double[][] solve(double[][] rightSide) {
    return solveUpper(solveLower(rightSide));
  }
}
