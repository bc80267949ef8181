package org.ecoplatoon.numerics.qp;

import java.util.Arrays;
import org.ecoplatoon.numerics.linear.Matrices;

/**
 * L D Lᵀ of a positive semidefinite matrix with a unit diagonal, kept up to date as it gains and
 * loses rows. Only its last row may depend on the others. Allocates nothing after construction.
 */
final class UpdatedLdl {
  private static final double SINGULAR_PIVOT = 1e-12;

  /** The rows of L, without its unit diagonal. */
  private final double[][] lower;

  private final double[] pivots;
  private final double[] removedEntries;
  private final double[] gains;

  /** The solution of L y = b for the last right side b. */
  private final double[] forward;

  private int size;

  UpdatedLdl(int capacity) {
    lower = new double[capacity][capacity];
    pivots = new double[capacity];
    removedEntries = new double[capacity];
    gains = new double[capacity];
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
    substituteForward(entries, 0);
    double[] row = lower[size];
    for (int i = 0; i < size; i++) {
      row[i] = entries[i] / pivots[i];
    }
    pivots[size] = Math.max(0, entries[size] - Matrices.dot(row, entries, size));
    size++;
  }

  /** Removes a row and its column. The block below it takes a rank-one update. */
  void remove(int position) {
    double weight = pivots[position];
    double[] freed = lower[position];
    size--;
    for (int row = position; row < size; row++) {
      double[] moved = lower[row + 1];
      double entry = moved[position];
      for (int column = position; column < row; column++) {
        entry -= removedEntries[column] * moved[column + 1];
        moved[column] = moved[column + 1] + gains[column] * entry;
      }
      lower[row] = moved;
      double oldPivot = pivots[row + 1];
      pivots[row] = oldPivot + weight * entry * entry;
      removedEntries[row] = entry;
      gains[row] = weight * entry / pivots[row];
      weight *= oldPivot / pivots[row];
    }
    lower[size] = freed;
  }

  /**
   * Replaces the right side by the solution. The matrix must not be singular.
   *
   * @param unchanged this many leading rows, of both matrix and right side, are as in the last call
   */
  void solve(double[] rightSide, int unchanged) {
    System.arraycopy(rightSide, unchanged, forward, unchanged, size - unchanged);
    substituteForward(forward, unchanged);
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

  /** From the given row on. */
  private void substituteForward(double[] vector, int first) {
    int row = first;
    for (; row + 4 <= size; row += 4) {
      substituteFourRows(vector, row);
    }
    for (; row < size; row++) {
      vector[row] -= Matrices.dot(lower[row], vector, row);
    }
  }

  /** A single sum would wait for each addition. */
  private void substituteFourRows(double[] vector, int top) {
    double[] row0 = lower[top];
    double[] row1 = lower[top + 1];
    double[] row2 = lower[top + 2];
    double[] row3 = lower[top + 3];
    double rest0 = vector[top];
    double rest1 = vector[top + 1];
    double rest2 = vector[top + 2];
    double rest3 = vector[top + 3];
    for (int i = 0; i < top; i++) {
      rest0 -= row0[i] * vector[i];
      rest1 -= row1[i] * vector[i];
      rest2 -= row2[i] * vector[i];
      rest3 -= row3[i] * vector[i];
    }
    rest1 -= row1[top] * rest0;
    rest2 -= row2[top] * rest0 + row2[top + 1] * rest1;
    rest3 -= row3[top] * rest0 + row3[top + 1] * rest1 + row3[top + 2] * rest2;
    vector[top] = rest0;
    vector[top + 1] = rest1;
    vector[top + 2] = rest2;
    vector[top + 3] = rest3;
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
}
