package org.ecoplatoon.numerics.linear;

import java.util.Optional;

/** The factor L of a positive definite matrix L Lᵀ. No method changes its arguments. */
public final class Cholesky {
  private final double[][] lower;

  private Cholesky(double[][] lower) {
    this.lower = lower;
  }

  /** Empty if the matrix is not positive definite. */
  public static Optional<Cholesky> factorise(double[][] symmetric) {
    return PanelCholesky.factorise(symmetric).map(Cholesky::new);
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
    int last = rightSide.length - 1;
    double[][] reversed = new double[rightSide.length][];
    for (int row = 0; row <= last; row++) {
      reversed[row] = new double[row + 1];
      for (int column = 0; column <= row; column++) {
        reversed[row][column] = lower[last - column][last - row];
      }
    }
    return Matrices.upsideDown(PanelCholesky.solve(reversed, Matrices.upsideDown(rightSide)));
  }

  /** (L Lᵀ)⁻¹ B. */
  public double[][] solve(double[][] rightSide) {
    return solveUpper(solveLower(rightSide));
  }
}
