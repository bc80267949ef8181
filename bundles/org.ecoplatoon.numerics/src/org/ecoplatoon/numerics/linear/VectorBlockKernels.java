package org.ecoplatoon.numerics.linear;

import static org.ecoplatoon.numerics.linear.Blocks.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The {@link Kernels} on {@link Blocks}, on the Vector API. */
final class VectorBlockKernels {
  /** Half a block at most. Arrays are not aligned, so each wider load would cost two. */
  private static final VectorSpecies<Double> SPECIES =
      2 * DoubleVector.SPECIES_PREFERRED.length() > WIDTH
          ? DoubleVector.SPECIES_256
          : DoubleVector.SPECIES_PREFERRED;

  private static final int LANES = SPECIES.length();

  /** A whole block in single precision. */
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_256;

  private VectorBlockKernels() {}

  static void addRows(
      double[] base,
      double[][] rows,
      double[] weights,
      int from,
      int to,
      Blocks blocks,
      double[] sum) {
    for (int block = 0; block < blocks.count; block += Blocks.TOGETHER) {
      for (int column = 0; column < WIDTH; column += 2 * LANES) {
        int at0 = blocks.starts[block] + column;
        int at1 = blocks.starts[block + 1] + column;
        int at2 = blocks.starts[block + 2] + column;
        int at3 = blocks.starts[block + 3] + column;
        DoubleVector left0 = DoubleVector.fromArray(SPECIES, base, at0);
        DoubleVector right0 = DoubleVector.fromArray(SPECIES, base, at0 + LANES);
        DoubleVector left1 = DoubleVector.fromArray(SPECIES, base, at1);
        DoubleVector right1 = DoubleVector.fromArray(SPECIES, base, at1 + LANES);
        DoubleVector left2 = DoubleVector.fromArray(SPECIES, base, at2);
        DoubleVector right2 = DoubleVector.fromArray(SPECIES, base, at2 + LANES);
        DoubleVector left3 = DoubleVector.fromArray(SPECIES, base, at3);
        DoubleVector right3 = DoubleVector.fromArray(SPECIES, base, at3 + LANES);
        for (int k = from; k < to; k++) {
          double[] row = rows[k];
          double weight = weights[k];
          left0 = left0.add(DoubleVector.fromArray(SPECIES, row, at0).mul(weight));
          right0 = right0.add(DoubleVector.fromArray(SPECIES, row, at0 + LANES).mul(weight));
          left1 = left1.add(DoubleVector.fromArray(SPECIES, row, at1).mul(weight));
          right1 = right1.add(DoubleVector.fromArray(SPECIES, row, at1 + LANES).mul(weight));
          left2 = left2.add(DoubleVector.fromArray(SPECIES, row, at2).mul(weight));
          right2 = right2.add(DoubleVector.fromArray(SPECIES, row, at2 + LANES).mul(weight));
          left3 = left3.add(DoubleVector.fromArray(SPECIES, row, at3).mul(weight));
          right3 = right3.add(DoubleVector.fromArray(SPECIES, row, at3 + LANES).mul(weight));
        }
        left0.intoArray(sum, at0);
        right0.intoArray(sum, at0 + LANES);
        left1.intoArray(sum, at1);
        right1.intoArray(sum, at1 + LANES);
        left2.intoArray(sum, at2);
        right2.intoArray(sum, at2 + LANES);
        left3.intoArray(sum, at3);
        right3.intoArray(sum, at3 + LANES);
      }
    }
  }

  static void slide(double[][] matrix, Blocks blocks, double[] window, int shift, double[][] sums) {
    for (int i = 0; i < blocks.count; i++) {
      for (int column = 0; column < WIDTH; column += 2 * LANES) {
        slideTwoVectors(
            matrix[blocks.get(i)], column, window, shift, sums, blocks.starts[i] + column);
      }
    }
  }

  /** Each load serves four sums. */
  private static void slideTwoVectors(
      double[] block, int column, double[] window, int shift, double[][] sums, int at) {
    int terms = block.length / WIDTH;
    DoubleVector left0 = DoubleVector.zero(SPECIES);
    DoubleVector right0 = DoubleVector.zero(SPECIES);
    DoubleVector left1 = DoubleVector.zero(SPECIES);
    DoubleVector right1 = DoubleVector.zero(SPECIES);
    DoubleVector left2 = DoubleVector.zero(SPECIES);
    DoubleVector right2 = DoubleVector.zero(SPECIES);
    DoubleVector left3 = DoubleVector.zero(SPECIES);
    DoubleVector right3 = DoubleVector.zero(SPECIES);
    for (int k = 0; k < terms; k++) {
      DoubleVector left = DoubleVector.fromArray(SPECIES, block, k * WIDTH + column);
      DoubleVector right = DoubleVector.fromArray(SPECIES, block, k * WIDTH + column + LANES);
      left0 = left0.add(left.mul(window[k]));
      right0 = right0.add(right.mul(window[k]));
      left1 = left1.add(left.mul(window[k + shift]));
      right1 = right1.add(right.mul(window[k + shift]));
      left2 = left2.add(left.mul(window[k + 2 * shift]));
      right2 = right2.add(right.mul(window[k + 2 * shift]));
      left3 = left3.add(left.mul(window[k + 3 * shift]));
      right3 = right3.add(right.mul(window[k + 3 * shift]));
    }
    left0.intoArray(sums[0], at);
    right0.intoArray(sums[0], at + LANES);
    left1.intoArray(sums[1], at);
    right1.intoArray(sums[1], at + LANES);
    left2.intoArray(sums[2], at);
    right2.intoArray(sums[2], at + LANES);
    left3.intoArray(sums[3], at);
    right3.intoArray(sums[3], at + LANES);
  }

  static void estimate(float[][] matrix, Blocks blocks, float[] weights, double[] sums) {
    if (LANES < WIDTH / 2) {
      PlainBlockKernels.estimate(matrix, blocks, weights, sums);
      return;
    }
    for (int i = 0; i < blocks.count; i++) {
      float[] block = matrix[blocks.get(i)];
      FloatVector part0 = FloatVector.zero(FLOATS);
      FloatVector part1 = FloatVector.zero(FLOATS);
      FloatVector part2 = FloatVector.zero(FLOATS);
      FloatVector part3 = FloatVector.zero(FLOATS);
      for (int k = 0; k < weights.length; k += 4) {
        part0 = part0.add(FloatVector.fromArray(FLOATS, block, k * WIDTH).mul(weights[k]));
        part1 =
            part1.add(FloatVector.fromArray(FLOATS, block, (k + 1) * WIDTH).mul(weights[k + 1]));
        part2 =
            part2.add(FloatVector.fromArray(FLOATS, block, (k + 2) * WIDTH).mul(weights[k + 2]));
        part3 =
            part3.add(FloatVector.fromArray(FLOATS, block, (k + 3) * WIDTH).mul(weights[k + 3]));
      }
      FloatVector sum = part0.add(part1).add(part2.add(part3));
      int at = blocks.starts[i];
      sums[at] = sum.lane(0);
      sums[at + 1] = sum.lane(1);
      sums[at + 2] = sum.lane(2);
      sums[at + 3] = sum.lane(3);
      sums[at + 4] = sum.lane(4);
      sums[at + 5] = sum.lane(5);
      sums[at + 6] = sum.lane(6);
      sums[at + 7] = sum.lane(7);
    }
  }

  /** Which row is the worst cannot be guessed, so no branch depends on that. */
  static int mostViolated(double[] values, double[] lower, double[] upper, Blocks blocks) {
    DoubleVector lanes = DoubleVector.zero(SPECIES).addIndex(1);
    DoubleVector largest = DoubleVector.zero(SPECIES);
    DoubleVector worst = DoubleVector.broadcast(SPECIES, -1);
    for (int part = 0; part < blocks.count * (WIDTH / LANES); part++) {
      int i = blocks.starts[part / (WIDTH / LANES)] + part % (WIDTH / LANES) * LANES;
      DoubleVector value = DoubleVector.fromArray(SPECIES, values, i);
      DoubleVector below = DoubleVector.fromArray(SPECIES, lower, i).sub(value);
      DoubleVector above = value.sub(DoubleVector.fromArray(SPECIES, upper, i));
      DoubleVector violation = below.blend(above, below.lt(above));
      VectorMask<Double> worse = largest.lt(violation);
      largest = largest.blend(violation, worse);
      worst = worst.blend(lanes.add(i), worse);
    }
    VectorMask<Double> lesser = largest.lt(largest.reduceLanes(VectorOperators.MAX));
    return (int) worst.blend(Double.MAX_VALUE, lesser).reduceLanes(VectorOperators.MIN);
  }

  static double squaredDistance(double[] first, double[] second, double[] weights) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    int bound = SPECIES.loopBound(first.length);
    for (int i = 0; i < bound; i += LANES) {
      DoubleVector difference =
          DoubleVector.fromArray(SPECIES, first, i).sub(DoubleVector.fromArray(SPECIES, second, i));
      sum = sum.add(DoubleVector.fromArray(SPECIES, weights, i).mul(difference).mul(difference));
    }
    return sum.reduceLanes(VectorOperators.ADD)
        + PlainBlockKernels.squaredDistance(first, second, weights, bound);
  }
}
