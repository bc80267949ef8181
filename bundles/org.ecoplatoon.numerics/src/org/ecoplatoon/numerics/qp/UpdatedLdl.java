package org.ecoplatoon.numerics.qp;

import java.util.Arrays;

/**
 * L D Lᵀ of a positive semidefinite matrix with a unit diagonal, kept up to date as it gains and
 * loses rows. Only its last row may depend on the others. Allocates nothing after construction.
 */
final class UpdatedLdl {
  private static final double SINGULAR_PIVOT = 1e-12;

  /** The rows of L, without its unit diagonal. */
  private final double[][] lower;

  private final double[] pivots;
  private final double[] scratch;

  /** The solution of L y = b for the last right side b. */
  private final double[] forward;

  private int size;

  UpdatedLdl(int capacity) {
    lower = new double[capacity][capacity];
    pivots = new double[capacity];
    scratch = new double[capacity];
    forward = new double[capacity];
  }

  void clear() {
    size = 0;
  }

  boolean isSingular() {
    return size > 0 && pivots[size - 1] < SINGULAR_PIVOT;
  }

  /** Appends a row; {@code entries} holds it up to the diagonal, and is overwritten. */
  void append(double[] entries) {
    substituteForward(entries);
    double[] row = lower[size];
    for (int i = 0; i < size; i++) {
      row[i] = entries[i] / pivots[i];
    }
    pivots[size] = Math.max(0, entries[size] - dot(row, entries, size));
    size++;
  }

  /** Removes a row and its column. The block below it takes a rank-one update. */
  void remove(int position) {
    double weight = pivots[position];
    double[] freed = lower[position];
    size--;
    for (int row = position; row < size; row++) {
      double[] moved = lower[row + 1];
      scratch[row] = moved[position];
      System.arraycopy(moved, position + 1, moved, position, row - position);
      lower[row] = moved;
      pivots[row] = pivots[row + 1];
    }
    lower[size] = freed;

    for (int column = position; column < size; column++) {
      double entry = scratch[column];
      double oldPivot = pivots[column];
      pivots[column] += weight * entry * entry;
      double gain = weight * entry / pivots[column];
      weight *= oldPivot / pivots[column];
      for (int row = column + 1; row < size; row++) {
        scratch[row] -= entry * lower[row][column];
        lower[row][column] += gain * scratch[row];
      }
    }
  }

  /**
   * Replaces the right side by the solution. The matrix must not be singular.
   *
   * @param unchanged this many leading rows, of both matrix and right side, are as in the last call
   */
  void solve(double[] rightSide, int unchanged) {
    for (int row = unchanged; row < size; row++) {
      forward[row] = rightSide[row] - dot(lower[row], forward, row);
    }
    for (int i = 0; i < size; i++) {
      rightSide[i] = forward[i] / pivots[i];
    }

    substituteBackward(rightSide);
  }

  /** Writes the null vector of a singular matrix that has the given last entry. */
  void nullVector(double last, double[] vector) {
    Arrays.fill(vector, 0, size, 0);
    vector[size - 1] = last;
    substituteBackward(vector);
  }

  private void substituteForward(double[] vector) {
    for (int row = 1; row < size; row++) {
      vector[row] -= dot(lower[row], vector, row);
    }
  }

  /** Two rows at a time, which halves the passes over the vector. */
  private void substituteBackward(double[] vector) {
    for (int row = size - 1; row > 0; row -= 2) {
      double[] entries = lower[row];
      double[] entriesAbove = lower[row - 1];
      double solved = vector[row];
      double solvedAbove = vector[row - 1] - entries[row - 1] * solved;
      vector[row - 1] = solvedAbove;
      for (int i = 0; i < row - 1; i++) {
        vector[i] -= entries[i] * solved + entriesAbove[i] * solvedAbove;
      }
    }
  }

  /** In four sums, because a single one would wait for each addition. */
  private static double dot(double[] left, double[] right, int length) {
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    int i = 0;
    for (; i + 3 < length; i += 4) {
      sum0 += left[i] * right[i];
      sum1 += left[i + 1] * right[i + 1];
      sum2 += left[i + 2] * right[i + 2];
      sum3 += left[i + 3] * right[i + 3];
    }
    for (; i < length; i++) {
      sum0 += left[i] * right[i];
    }
    return (sum0 + sum1) + (sum2 + sum3);
  }
}
