package org.ecoplatoon.numerics.qp;

import java.util.Arrays;

/**
 * L D Lᵀ of a positive semidefinite matrix with a unit diagonal, kept up to date as it gains and
 * loses rows. Only its last row may depend on the others. Allocates nothing after construction.
 */
final class UpdatedLdl {
  private static final double SINGULAR_PIVOT = 1e-12;

  /** The rows of L one after another, each up to its unit diagonal and without it. */
  private final double[] lower;

  private final double[] pivots;
  private final double[] removedEntries;
  private final double[] gains;

  /** The solution of L y = b for the last right side b. */
  private final double[] forward;

  private int size;

  UpdatedLdl(int capacity) {
    lower = new double[Math.multiplyExact(capacity, capacity - 1) / 2];
    pivots = new double[capacity];
    removedEntries = new double[capacity];
    gains = new double[capacity];
    forward = new double[capacity];
  }

  private static int startOf(int row) {
    return row * (row - 1) / 2;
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
    int start = startOf(size);
    for (int i = 0; i < size; i++) {
      lower[start + i] = entries[i] / pivots[i];
    }
    pivots[size] = Math.max(0, entries[size] - rowTimes(size, entries));
    size++;
  }

  /** Removes a row and its column. The block below it takes a rank-one update. */
  void remove(int position) {
    double weight = pivots[position];
    size--;
    for (int row = position; row < size; row++) {
      int to = startOf(row);
      int from = to + row;
      System.arraycopy(lower, from, lower, to, position);
      double entry = lower[from + position];
      for (int column = position; column < row; column++) {
        double moved = lower[from + column + 1];
        entry -= removedEntries[column] * moved;
        lower[to + column] = moved + gains[column] * entry;
      }
      double oldPivot = pivots[row + 1];
      pivots[row] = oldPivot + weight * entry * entry;
      removedEntries[row] = entry;
      gains[row] = weight * entry / pivots[row];
      weight *= oldPivot / pivots[row];
    }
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
      vector[row] -= rowTimes(row, vector);
    }
  }

  private double rowTimes(int row, double[] vector) {
    int start = startOf(row);
    double sum = 0;
    for (int i = 0; i < row; i++) {
      sum += lower[start + i] * vector[i];
    }
    return sum;
  }

  /** A single sum would wait for each addition. */
  private void substituteFourRows(double[] vector, int top) {
    int row0 = startOf(top);
    int row1 = row0 + top;
    int row2 = row1 + top + 1;
    int row3 = row2 + top + 2;
    double rest0 = vector[top];
    double rest1 = vector[top + 1];
    double rest2 = vector[top + 2];
    double rest3 = vector[top + 3];
    for (int i = 0; i < top; i++) {
      rest0 -= lower[row0 + i] * vector[i];
      rest1 -= lower[row1 + i] * vector[i];
      rest2 -= lower[row2 + i] * vector[i];
      rest3 -= lower[row3 + i] * vector[i];
    }
    rest1 -= lower[row1 + top] * rest0;
    rest2 -= lower[row2 + top] * rest0 + lower[row2 + top + 1] * rest1;
    rest3 -=
        lower[row3 + top] * rest0 + lower[row3 + top + 1] * rest1 + lower[row3 + top + 2] * rest2;
    vector[top] = rest0;
    vector[top + 1] = rest1;
    vector[top + 2] = rest2;
    vector[top + 3] = rest3;
  }

  /** Two rows at a time, which halves the passes over the vector. */
  private void substituteBackward(double[] vector) {
    for (int row = size - 1; row > 0; row -= 2) {
      int start = startOf(row);
      int startAbove = start - (row - 1);
      double solved = vector[row];
      double solvedAbove = vector[row - 1] - lower[start + row - 1] * solved;
      vector[row - 1] = solvedAbove;
      for (int i = 0; i < row - 1; i++) {
        vector[i] -= lower[start + i] * solved + lower[startAbove + i] * solvedAbove;
      }
    }
  }
}
