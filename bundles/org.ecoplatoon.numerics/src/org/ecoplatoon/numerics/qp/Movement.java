package org.ecoplatoon.numerics.qp;

import java.util.Arrays;
import org.ecoplatoon.numerics.linear.Kernels;

/**
 * How far θ and λ have moved from a marked point. By the Cauchy-Schwarz inequality, no row's value
 * has changed by more than that distance divided by the row's {@link Measure#distancePerValue}.
 */
final class Movement {
  /** The most that rounding can take from a sum, as a share of its terms' sizes. */
  private static final double ROUNDING = 1e-12;

  private final Measure measure;
  private final Kernels kernels;
  private final double[] markedParameters;
  private final int[] markedRows;
  private final double[] markedMultipliers;
  private int markedSize;

  /** λᵀ G λ at the mark. */
  private double markedSquare;

  private double ofParameters;
  private double ofMultipliers;

  /**
   * The squared distance is Σ weight × Δθ² + {@code onMultipliers} × Δλᵀ G Δλ. Any positive weights
   * would be right, and these keep the bound tight: a parameter weighs as much as it moves the
   * rows.
   */
  record Measure(double[] onParameters, double onMultipliers, double[] distancePerValue) {
    private static final double LEAST_WEIGHT = 1e-6;

    /** The multipliers move a row far less than the bound for the parameters allows for. */
    private static final double MULTIPLIER_WEIGHT = 10;

    static Measure of(DualProblem dual) {
      double[][] columns = dual.parameterEffect;
      double[] ones = new double[columns.length];
      Arrays.fill(ones, 1);
      double[] squares = squaredLengths(dual, ones);
      double[] weights = new double[columns.length];
      for (int column = 0; column < columns.length; column++) {
        double share = 0;
        for (int row = 0; row < dual.rows; row++) {
          share += columns[column][row] * columns[column][row] / (squares[row] + Double.MIN_NORMAL);
        }
        weights[column] = Math.sqrt(share / dual.rows) + LEAST_WEIGHT;
      }
      double[] lengths = squaredLengths(dual, weights);
      double[] ratios = new double[dual.rows];
      Arrays.setAll(ratios, row -> dual.coupling[row][row] / (lengths[row] + Double.MIN_NORMAL));
      Arrays.sort(ratios);
      double onMultipliers = MULTIPLIER_WEIGHT * ratios[dual.rows / 2] + Double.MIN_NORMAL;
      double[] perValue = new double[dual.paddedRows];
      Arrays.setAll(
          perValue,
          row ->
              row >= dual.rows
                  ? 1
                  : 1 / Math.sqrt(lengths[row] + dual.coupling[row][row] / onMultipliers));
      return new Measure(weights, onMultipliers, perValue);
    }

    private static double[] squaredLengths(DualProblem dual, double[] weights) {
      double[] squares = new double[dual.paddedRows];
      for (int column = 0; column < weights.length; column++) {
        double[] entries = dual.parameterEffect[column];
        double factor = 1 / weights[column];
        for (int row = 0; row < squares.length; row++) {
          squares[row] += entries[row] * entries[row] * factor;
        }
      }
      return squares;
    }
  }

  Movement(DualProblem dual, Measure measure, Kernels kernels) {
    this.measure = measure;
    this.kernels = kernels;
    markedParameters = new double[dual.parameters];
    markedRows = new int[dual.rows];
    markedMultipliers = new double[dual.rows];
  }

  /**
   * Marks this θ with the multipliers of the rows' last search. Returns how far the mark has moved.
   */
  double mark(double[] parameters, Rows rows, WorkingSet active) {
    moveParameters(parameters);
    double moved = distance();
    ofMultipliers = 0;
    System.arraycopy(parameters, 0, markedParameters, 0, markedParameters.length);
    markedSize = active.size;
    markedSquare = 0;
    for (int position = 0; position < markedSize; position++) {
      int row = active.rows[position];
      markedRows[position] = row;
      markedMultipliers[position] = active.multipliers[position];
      markedSquare +=
          active.multipliers[position] * (rows.unconstrained[row] - rows.activeValues[position]);
    }
    return moved;
  }

  void moveParameters(double[] parameters) {
    ofParameters = kernels.squaredDistance(parameters, markedParameters, measure.onParameters());
  }

  /**
   * G λ is what the rows have lost, so this needs only those that are active now or at the mark.
   */
  void moveMultipliers(Rows rows, WorkingSet active) {
    double square = markedSquare;
    double sizes = 0;
    for (int position = 0; position < active.size; position++) {
      int row = active.rows[position];
      square += active.multipliers[position] * (rows.unconstrained[row] - rows.values[row]);
      sizes += Math.abs(active.multipliers[position]) + Math.abs(rows.unconstrained[row]);
    }
    for (int position = 0; position < markedSize; position++) {
      int row = markedRows[position];
      square -= 2 * markedMultipliers[position] * (rows.unconstrained[row] - rows.values[row]);
      sizes += Math.abs(markedMultipliers[position]) + Math.abs(rows.unconstrained[row]);
    }
    ofMultipliers = measure.onMultipliers() * (Math.abs(square) + ROUNDING * sizes * sizes);
  }

  /** Until the multipliers are moved again, their last distance stands in. */
  double distance() {
    return Math.sqrt(ofParameters + ofMultipliers);
  }
}
