package org.ecoplatoon.numerics.linear;

import static org.ecoplatoon.numerics.linear.Panel.TILE_ROWS;
import static org.ecoplatoon.numerics.linear.Panel.WIDTH;

/**
 * Cholesky's method and forward substitution, a {@link Panel} at a time. The kernels only add, so a
 * panel holds its solved rows negated.
 */
final class PanelCholesky {
  private PanelCholesky() {}

  /**
   * Writes L into the lower triangle, or returns false if the matrix is not positive definite. Only
   * its upper triangle counts, so the two may be one array.
   */
  static boolean factorise(double[][] symmetric, double[][] lower) {
    int size = symmetric.length;
    var panel = new Panel(size, Kernels.best());
    for (int first = 0; first < size; first += WIDTH) {
      int end = Math.min(size, first + WIDTH);
      panel.load(symmetric, end, first);
      // These columns of Lᵀ solve L X = A, as far down as L is known.
      substitute(lower, first, panel);
      for (int row = first; row < end; row++) {
        copyNegated(panel.values, row - first, lower[row], first);
      }
      for (int top = first; top < end; top += TILE_ROWS) {
        panel.addProduct(lower, top, panel, 0, first);
      }
      if (!factoriseCorner(lower, first, end, panel.values)) {
        return false;
      }
    }
    return true;
  }

  private static void copyNegated(double[] panel, int column, double[] target, int length) {
    for (int i = 0; i < length; i++) {
      target[i] = -panel[i * WIDTH + column];
    }
  }

  private static boolean factoriseCorner(double[][] lower, int first, int end, double[] panel) {
    for (int row = first; row < end; row++) {
      reduce(panel, row, lower[row], first);
      double pivot = Math.sqrt(panel[row * WIDTH + row - first]);
      if (!(pivot > 0 && Double.isFinite(pivot))) {
        return false;
      }
      scale(panel, row, -1 / pivot);
      lower[row][row] = pivot;
      for (int below = row + 1; below < end; below++) {
        lower[below][row] = -panel[row * WIDTH + below - first];
      }
    }
    return true;
  }

  /** L⁻¹ B, with as much of L as B has rows. */
  static double[][] solve(double[][] lower, double[][] rightSide) {
    int rows = rightSide.length;
    double[][] solution = new double[rows][Matrices.columns(rightSide)];
    var panel = new Panel(rows, Kernels.best());
    for (int column = 0; column < Matrices.columns(rightSide); column += WIDTH) {
      panel.load(rightSide, rows, column);
      substitute(lower, rows, panel);
      negate(panel.values);
      panel.store(solution, rows, column);
    }
    return solution;
  }

  private static void substitute(double[][] lower, int rows, Panel panel) {
    int start = 0;
    while (start + TILE_ROWS < rows && panel.isZero(start, start + TILE_ROWS)) {
      start += TILE_ROWS;
    }
    for (int top = start; top < rows; top += TILE_ROWS) {
      panel.addProduct(lower, top, panel, start, top);
      for (int row = top; row < Math.min(rows, top + TILE_ROWS); row++) {
        reduce(panel.values, row, lower[row], top);
        scale(panel.values, row, -1 / lower[row][row]);
      }
    }
  }

  /** Adds the solved rows from {@code first} on to a row, with its weights. */
  private static void reduce(double[] panel, int row, double[] weights, int first) {
    for (int solved = first; solved < row; solved++) {
      double weight = weights[solved];
      for (int i = 0; i < WIDTH; i++) {
        panel[row * WIDTH + i] += panel[solved * WIDTH + i] * weight;
      }
    }
  }

  private static void scale(double[] panel, int row, double factor) {
    for (int i = 0; i < WIDTH; i++) {
      panel[row * WIDTH + i] *= factor;
    }
  }

  private static void negate(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = -values[i];
    }
  }
}
