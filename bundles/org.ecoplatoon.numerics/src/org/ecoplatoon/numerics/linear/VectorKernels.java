package org.ecoplatoon.numerics.linear;

import static org.ecoplatoon.numerics.linear.Panel.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The kernels on the Vector API. */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Double> SPECIES =
      2 * DoubleVector.SPECIES_PREFERRED.length() > WIDTH
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  static boolean isAccelerated() {
    return LANES > 1;
  }

  @Override
  public String name() {
    return "vector (" + SPECIES.vectorBitSize() + "-bit)";
  }

  @Override
  public void addRows(
      double[] base,
      double[][] rows,
      double[] weights,
      int from,
      int to,
      Blocks blocks,
      double[] sum) {
    VectorBlockKernels.addRows(base, rows, weights, from, to, blocks, sum);
  }

  @Override
  public void addRows(double[][] rows, double[] weights, int from, int to, double[] sum) {
    int i = 0;
    for (; i + 6 * LANES <= sum.length; i += 6 * LANES) {
      addToSixVectors(rows, weights, from, to, sum, i);
    }
    for (; i + LANES <= sum.length; i += LANES) {
      DoubleVector part = DoubleVector.fromArray(SPECIES, sum, i);
      for (int k = from; k < to; k++) {
        part = part.add(DoubleVector.fromArray(SPECIES, rows[k], i).mul(weights[k]));
      }
      part.intoArray(sum, i);
    }
    for (; i < sum.length; i++) {
      double part = sum[i];
      for (int k = from; k < to; k++) {
        part += rows[k][i] * weights[k];
      }
      sum[i] = part;
    }
  }

  private static void addToSixVectors(
      double[][] rows, double[] weights, int from, int to, double[] sum, int i) {
    DoubleVector part0 = DoubleVector.fromArray(SPECIES, sum, i);
    DoubleVector part1 = DoubleVector.fromArray(SPECIES, sum, i + LANES);
    DoubleVector part2 = DoubleVector.fromArray(SPECIES, sum, i + 2 * LANES);
    DoubleVector part3 = DoubleVector.fromArray(SPECIES, sum, i + 3 * LANES);
    DoubleVector part4 = DoubleVector.fromArray(SPECIES, sum, i + 4 * LANES);
    DoubleVector part5 = DoubleVector.fromArray(SPECIES, sum, i + 5 * LANES);
    for (int k = from; k < to; k++) {
      double[] row = rows[k];
      double weight = weights[k];
      part0 = part0.add(DoubleVector.fromArray(SPECIES, row, i).mul(weight));
      part1 = part1.add(DoubleVector.fromArray(SPECIES, row, i + LANES).mul(weight));
      part2 = part2.add(DoubleVector.fromArray(SPECIES, row, i + 2 * LANES).mul(weight));
      part3 = part3.add(DoubleVector.fromArray(SPECIES, row, i + 3 * LANES).mul(weight));
      part4 = part4.add(DoubleVector.fromArray(SPECIES, row, i + 4 * LANES).mul(weight));
      part5 = part5.add(DoubleVector.fromArray(SPECIES, row, i + 5 * LANES).mul(weight));
    }
    part0.intoArray(sum, i);
    part1.intoArray(sum, i + LANES);
    part2.intoArray(sum, i + 2 * LANES);
    part3.intoArray(sum, i + 3 * LANES);
    part4.intoArray(sum, i + 4 * LANES);
    part5.intoArray(sum, i + 5 * LANES);
  }

  /** The sums stay in registers, and each load serves four of them. */
  @Override
  public void addTile(
      double[] panel, double[][] weights, int from, int to, double[] sums, int top) {
    double[] weights0 = weights[0];
    double[] weights1 = weights[1];
    double[] weights2 = weights[2];
    double[] weights3 = weights[3];
    for (int column = 0; column < WIDTH; column += 2 * LANES) {
      int at = top * WIDTH + column;
      DoubleVector left0 = DoubleVector.fromArray(SPECIES, sums, at);
      DoubleVector right0 = DoubleVector.fromArray(SPECIES, sums, at + LANES);
      DoubleVector left1 = DoubleVector.fromArray(SPECIES, sums, at + WIDTH);
      DoubleVector right1 = DoubleVector.fromArray(SPECIES, sums, at + WIDTH + LANES);
      DoubleVector left2 = DoubleVector.fromArray(SPECIES, sums, at + 2 * WIDTH);
      DoubleVector right2 = DoubleVector.fromArray(SPECIES, sums, at + 2 * WIDTH + LANES);
      DoubleVector left3 = DoubleVector.fromArray(SPECIES, sums, at + 3 * WIDTH);
      DoubleVector right3 = DoubleVector.fromArray(SPECIES, sums, at + 3 * WIDTH + LANES);
      for (int k = from; k < to; k++) {
        DoubleVector left = DoubleVector.fromArray(SPECIES, panel, k * WIDTH + column);
        DoubleVector right = DoubleVector.fromArray(SPECIES, panel, k * WIDTH + column + LANES);
        left0 = left0.add(left.mul(weights0[k]));
        right0 = right0.add(right.mul(weights0[k]));
        left1 = left1.add(left.mul(weights1[k]));
        right1 = right1.add(right.mul(weights1[k]));
        left2 = left2.add(left.mul(weights2[k]));
        right2 = right2.add(right.mul(weights2[k]));
        left3 = left3.add(left.mul(weights3[k]));
        right3 = right3.add(right.mul(weights3[k]));
      }
      left0.intoArray(sums, at);
      right0.intoArray(sums, at + LANES);
      left1.intoArray(sums, at + WIDTH);
      right1.intoArray(sums, at + WIDTH + LANES);
      left2.intoArray(sums, at + 2 * WIDTH);
      right2.intoArray(sums, at + 2 * WIDTH + LANES);
      left3.intoArray(sums, at + 3 * WIDTH);
      right3.intoArray(sums, at + 3 * WIDTH + LANES);
    }
  }

  @Override
  public int mostViolated(double[] values, double[] lower, double[] upper, Blocks blocks) {
    return VectorBlockKernels.mostViolated(values, lower, upper, blocks);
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

  @Override
  public void slide(double[][] matrix, Blocks blocks, double[] window, int shift, double[][] sums) {
    VectorBlockKernels.slide(matrix, blocks, window, shift, sums);
  }

  @Override
  public double squaredDistance(double[] first, double[] second, double[] weights) {
    return VectorBlockKernels.squaredDistance(first, second, weights);
  }

  @Override
  public void estimate(float[][] matrix, Blocks blocks, float[] weights, double[] sums) {
    VectorBlockKernels.estimate(matrix, blocks, weights, sums);
  }
}
