package org.ecoplatoon.numerics.linear;

import java.util.Arrays;

/**
 * A few neighbouring columns of a matrix, row after row in one array. Products of matrices are
 * summed in this form, because the kernels then read memory in a straight line.
 */
public final class Panel {
  public static final int WIDTH = 16;

  /** How many rows of a product are summed together. */
  public static final int TILE_ROWS = 4;

  final double[] values;
  private final Kernels kernels;
  private final double[][] weights = new double[TILE_ROWS][];

  /** A panel of zeros. */
  public Panel(int rows, Kernels kernels) {
    values = new double[Math.ceilDiv(rows, TILE_ROWS) * TILE_ROWS * WIDTH];
    this.kernels = kernels;
  }

  /** Takes the columns from {@code left} on, of the first so many rows. */
  public void load(double[][] matrix, int rows, int left) {
    for (int row = 0; row < rows; row++) {
      loadRow(row, matrix[row], left);
    }
  }

  /** Columns past the end of the source become zero. */
  public void loadRow(int row, double[] source, int left) {
    int width = Math.min(WIDTH, source.length - left);
    System.arraycopy(source, left, values, row * WIDTH, width);
    Arrays.fill(values, row * WIDTH + width, (row + 1) * WIDTH, 0);
  }

  /** Writes the columns from {@code left} on, of the first so many rows. */
  public void store(double[][] matrix, int rows, int left) {
    for (int row = 0; row < rows; row++) {
      System.arraycopy(
          values, row * WIDTH, matrix[row], left, Math.min(WIDTH, matrix[row].length - left));
    }
  }

  public void clear() {
    Arrays.fill(values, 0);
  }

  /**
   * Adds a tile of the product {@code left} × {@code right} to this panel: its rows from {@code
   * top} on, with only the terms in [from, to). Rows that {@code left} lacks end up undefined.
   */
  public void addProduct(double[][] left, int top, Panel right, int from, int to) {
    if (from >= to) {
      return;
    }
    for (int row = 0; row < TILE_ROWS; row++) {
      weights[row] = left[Math.min(top + row, left.length - 1)];
    }
    kernels.addTile(right.values, weights, from, to, values, top);
  }

  boolean isZero(int top, int bottom) {
    return Matrices.isZero(values, top * WIDTH, bottom * WIDTH);
  }
}
