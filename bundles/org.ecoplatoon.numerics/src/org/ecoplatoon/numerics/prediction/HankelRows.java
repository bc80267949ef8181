package org.ecoplatoon.numerics.prediction;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ecoplatoon.numerics.linear.Cholesky;
import org.ecoplatoon.numerics.linear.Matrices;

/**
 * The rows of a Hankel matrix over past and horizon. The window and the held disturbances are
 * known, and the rest is free.
 */
record HankelRows(WindowShape shape) {
  /** Lifts the future rows, which are dependent in noise-free data, just above rounding error. */
  static final double RELATIVE_JITTER = 1e-13;

  int depth() {
    return shape.past() + shape.horizon();
  }

  IntStream all() {
    return IntStream.range(0, depth() * shape.channels());
  }

  int[] known() {
    return all().filter(this::isKnown).toArray();
  }

  IntStream free() {
    return all().filter(row -> !isKnown(row));
  }

  boolean isKnown(int row) {
    return row < shape.windowSize() || shape.isDisturbance(row % shape.channels());
  }

  boolean isOutput(int row) {
    return row % shape.channels() >= shape.inputs();
  }

  int sourceInWindow(int knownRow) {
    return knownRow < shape.windowSize() ? knownRow : shape.newest(knownRow % shape.channels());
  }

  /** H Hᵀ, of the known rows and then the free ones in the given order. */
  double[][] gram(Recording data, int[] free) {
    return Matrices.reorder(
        data.gram(depth()),
        IntStream.concat(Arrays.stream(known()), Arrays.stream(free)).toArray());
  }

  /** Of an upper triangle, which is all that a factorisation reads. */
  static void divideFrom(double[] row, int diagonal, double divisor) {
    for (int i = diagonal; i < row.length; i++) {
      row[i] /= divisor;
    }
  }

  /**
   * The future L₂₁ L₁₁⁻¹ k + L₂₂ x, as the rows of a {@link Behaviour}.
   *
   * @param covariance L Lᵀ, of the known rows k and then the free ones in the given order. It is
   *     used up
   */
  double[][] future(double[][] covariance, int[] free) {
    int[] known = known();
    Cholesky factor =
        Cholesky.factoriseInPlace(covariance)
            .orElseThrow(() -> new ArithmeticException("the data's Gram matrix is singular"));
    double[][] fromKnown =
        factor.solveUpper(
            Matrices.transposedBlock(
                factor.lower(), known.length, covariance.length, 0, known.length));
    int[] targets = Arrays.stream(known).map(row -> free.length + sourceInWindow(row)).toArray();
    double[][] future = Behaviour.heldFuture(shape, free.length);
    for (int f = 0; f < free.length; f++) {
      double[] row = future[free[f] - shape.windowSize()];
      System.arraycopy(factor.lower()[known.length + f], known.length, row, 0, f + 1);
      addColumn(fromKnown, f, row, targets);
    }
    return future;
  }

  private static void addColumn(double[][] matrix, int column, double[] row, int[] targets) {
    for (int k = 0; k < targets.length; k++) {
      row[targets[k]] += matrix[k][column];
    }
  }
}
