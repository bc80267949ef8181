package org.ecoplatoon.numerics.linear;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The kernels on the Vector API. */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  static boolean isAccelerated() {
    return LANES > 1;
  }

  @Override
  public String name() {
    return "vector (" + SPECIES.vectorBitSize() + "-bit)";
  }

  @Override
  public void addRows(double[][] rows, double[] weights, int from, int to, double[] sum) {
    int k = from;
    // Four rows at a time: the sum is then loaded and stored a quarter as often.
    for (; k + 4 <= to; k += 4) {
      addFourRows(rows, weights, k, sum);
    }
    for (; k < to; k++) {
      addRow(rows[k], weights[k], sum);
    }
  }

  private static void addFourRows(double[][] rows, double[] weights, int first, double[] sum) {
    double[] row0 = rows[first];
    double[] row1 = rows[first + 1];
    double[] row2 = rows[first + 2];
    double[] row3 = rows[first + 3];
    double weight0 = weights[first];
    double weight1 = weights[first + 1];
    double weight2 = weights[first + 2];
    double weight3 = weights[first + 3];
    int bound = SPECIES.loopBound(sum.length);
    for (int i = 0; i < bound; i += LANES) {
      DoubleVector.fromArray(SPECIES, sum, i)
          .add(DoubleVector.fromArray(SPECIES, row0, i).mul(weight0))
          .add(DoubleVector.fromArray(SPECIES, row1, i).mul(weight1))
          .add(DoubleVector.fromArray(SPECIES, row2, i).mul(weight2))
          .add(DoubleVector.fromArray(SPECIES, row3, i).mul(weight3))
          .intoArray(sum, i);
    }
    for (int i = bound; i < sum.length; i++) {
      sum[i] =
          sum[i] + row0[i] * weight0 + row1[i] * weight1 + row2[i] * weight2 + row3[i] * weight3;
    }
  }

  private static void addRow(double[] row, double weight, double[] sum) {
    int bound = SPECIES.loopBound(sum.length);
    for (int i = 0; i < bound; i += LANES) {
      DoubleVector.fromArray(SPECIES, sum, i)
          .add(DoubleVector.fromArray(SPECIES, row, i).mul(weight))
          .intoArray(sum, i);
    }
    for (int i = bound; i < sum.length; i++) {
      sum[i] += row[i] * weight;
    }
  }

  @Override
  public int mostViolated(double[] values, double[] lower, double[] upper) {
    int worst = -1;
    double largest = 0;
    int bound = SPECIES.loopBound(values.length);
    for (int first = 0; first < values.length; first += LANES) {
      // Few rows are violated, so most blocks cost two comparisons.
      if (first < bound && allWithin(values, lower, upper, first)) {
        continue;
      }
      for (int i = first; i < Math.min(first + LANES, values.length); i++) {
        double violation = values[i] > upper[i] ? values[i] - upper[i] : lower[i] - values[i];
        if (violation > largest) {
          largest = violation;
          worst = i;
        }
      }
    }
    return worst;
  }

  private static boolean allWithin(double[] values, double[] lower, double[] upper, int first) {
    DoubleVector value = DoubleVector.fromArray(SPECIES, values, first);
    return !value
        .lt(DoubleVector.fromArray(SPECIES, lower, first))
        .or(DoubleVector.fromArray(SPECIES, upper, first).lt(value))
        .anyTrue();
  }
}
