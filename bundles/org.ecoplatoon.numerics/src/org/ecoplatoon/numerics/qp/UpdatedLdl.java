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
  private final double[] scratch;
  private int size;

  UpdatedLdl(int capacity) {
    lower = new double[capacity][capacity];
    pivots = new double[capacity];
    scratch = new double[capacity];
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

  /** Replaces the right side by the solution. The matrix must not be singular. */
  void solve(double[] rightSide) {
    substituteForward(rightSide);
    for (int i = 0; i < size; i++) {
      rightSide[i] /= pivots[i];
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
      vector[row] -= Matrices.dot(lower[row], vector, row);
    }
  }

  private void substituteBackward(double[] vector) {
    for (int row = size - 1; row > 0; row--) {
      double[] entries = lower[row];
      double solved = vector[row];
      for (int i = 0; i < row; i++) {
        vector[i] -= entries[i] * solved;
      }
    }
  }
}
