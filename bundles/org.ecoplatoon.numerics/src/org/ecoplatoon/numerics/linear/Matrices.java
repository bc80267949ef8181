package org.ecoplatoon.numerics.linear;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Arithmetic on matrices held as arrays of rows. Results are new arrays unless a method says
 * otherwise.
 */
public final class Matrices {
  /** So many rows can be read side by side without leaving the fastest cache. */
  private static final int ROWS_IN_CACHE = 64;

  private Matrices() {}

  public static int columns(double[][] matrix) {
    return matrix.length == 0 ? 0 : matrix[0].length;
  }

  public static double[][] identity(int size) {
    double[][] identity = new double[size][size];
    for (int i = 0; i < size; i++) {
      identity[i][i] = 1;
    }
    return identity;
  }

  public static double[][] transpose(double[][] matrix) {
    return transposedBlock(matrix, 0, matrix.length, 0, columns(matrix));
  }

  /** The transpose of a {@link #block}. */
  public static double[][] transposedBlock(
      double[][] matrix, int top, int bottom, int left, int right) {
    double[][] transposed = new double[right - left][bottom - top];
    for (int first = top; first < bottom; first += ROWS_IN_CACHE) {
      int end = Math.min(bottom, first + ROWS_IN_CACHE);
      for (int column = left; column < right; column++) {
        copyColumn(matrix, column, first, end, transposed[column - left], top);
      }
    }
    return transposed;
  }

  private static void copyColumn(
      double[][] matrix, int column, int first, int end, double[] target, int top) {
    for (int row = first; row < end; row++) {
      target[row - top] = matrix[row][column];
    }
  }

  /** The same rows, not copies of them, from the last to the first. */
  public static double[][] upsideDown(double[][] matrix) {
    double[][] turned = new double[matrix.length][];
    Arrays.setAll(turned, row -> matrix[matrix.length - 1 - row]);
    return turned;
  }

  /** Rows [top, bottom) and columns [left, right). */
  public static double[][] block(double[][] matrix, int top, int bottom, int left, int right) {
    double[][] block = new double[bottom - top][];
    Arrays.setAll(block, row -> Arrays.copyOfRange(matrix[top + row], left, right));
    return block;
  }

  /** The entries at the given rows and columns, in the given order. */
  public static double[][] select(double[][] matrix, int[] rows, int[] columns) {
    double[][] selected = new double[rows.length][columns.length];
    for (int row = 0; row < rows.length; row++) {
      gather(matrix[rows[row]], columns, selected[row]);
    }
    return selected;
  }

  /** Like {@link #select} with one permutation for rows and columns, but it uses the matrix up. */
  public static double[][] reorder(double[][] square, int[] order) {
    double[][] reordered = new double[order.length][];
    double[] spare = new double[order.length];
    for (int row = 0; row < order.length; row++) {
      gather(square[order[row]], order, spare);
      reordered[row] = spare;
      spare = square[order[row]];
    }
    return reordered;
  }

  private static void gather(double[] source, int[] places, double[] target) {
    for (int i = 0; i < places.length; i++) {
      target[i] = source[places[i]];
    }
  }

  public static double[][] multiply(double[][] left, double[][] right) {
    return PanelProduct.of(left, right);
  }

  public static double[] multiply(double[][] matrix, double[] vector) {
    double[] product = new double[matrix.length];
    Arrays.setAll(product, row -> dot(matrix[row], vector, vector.length));
    return product;
  }

  /** The inner product of the first {@code length} entries. */
  public static double dot(double[] first, double[] second, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  public static double largestDiagonal(double[][] square) {
    return IntStream.range(0, square.length).mapToDouble(i -> square[i][i]).max().orElse(0);
  }

  public static boolean isFinite(double[] vector) {
    for (double value : vector) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }

  static boolean isZero(double[] vector, int from, int to) {
    for (int i = from; i < to; i++) {
      if (vector[i] != 0) {
        return false;
      }
    }
    return true;
  }
}
