package org.ecoplatoon.numerics.linear;

import static org.ecoplatoon.numerics.linear.Blocks.WIDTH;

/** The {@link Kernels} on {@link Blocks}, in ordinary Java. Their sums stay in registers. */
final class PlainBlockKernels {
  private PlainBlockKernels() {}

  static void addRows(
      double[] base,
      double[][] rows,
      double[] weights,
      int from,
      int to,
      Blocks blocks,
      double[] sum) {
    for (int block = 0; block < blocks.count; block++) {
      int at = blocks.starts[block];
      double part0 = base[at];
      double part1 = base[at + 1];
      double part2 = base[at + 2];
      double part3 = base[at + 3];
      double part4 = base[at + 4];
      double part5 = base[at + 5];
      double part6 = base[at + 6];
      double part7 = base[at + 7];
      for (int k = from; k < to; k++) {
        double[] row = rows[k];
        double weight = weights[k];
        part0 += row[at] * weight;
        part1 += row[at + 1] * weight;
        part2 += row[at + 2] * weight;
        part3 += row[at + 3] * weight;
        part4 += row[at + 4] * weight;
        part5 += row[at + 5] * weight;
        part6 += row[at + 6] * weight;
        part7 += row[at + 7] * weight;
      }
      sum[at] = part0;
      sum[at + 1] = part1;
      sum[at + 2] = part2;
      sum[at + 3] = part3;
      sum[at + 4] = part4;
      sum[at + 5] = part5;
      sum[at + 6] = part6;
      sum[at + 7] = part7;
    }
  }

  static void slide(double[][] matrix, Blocks blocks, double[] window, int shift, double[][] sums) {
    for (int i = 0; i < blocks.count; i++) {
      slideBlock(matrix[blocks.get(i)], window, shift, sums, blocks.starts[i]);
    }
  }

  private static void slideBlock(
      double[] block, double[] window, int shift, double[][] sums, int start) {
    for (int column = 0; column < WIDTH; column += 2) {
      double left0 = 0;
      double right0 = 0;
      double left1 = 0;
      double right1 = 0;
      double left2 = 0;
      double right2 = 0;
      double left3 = 0;
      double right3 = 0;
      for (int k = 0; k < block.length / WIDTH; k++) {
        double left = block[k * WIDTH + column];
        double right = block[k * WIDTH + column + 1];
        left0 += left * window[k];
        right0 += right * window[k];
        left1 += left * window[k + shift];
        right1 += right * window[k + shift];
        left2 += left * window[k + 2 * shift];
        right2 += right * window[k + 2 * shift];
        left3 += left * window[k + 3 * shift];
        right3 += right * window[k + 3 * shift];
      }
      sums[0][start + column] = left0;
      sums[0][start + column + 1] = right0;
      sums[1][start + column] = left1;
      sums[1][start + column + 1] = right1;
      sums[2][start + column] = left2;
      sums[2][start + column + 1] = right2;
      sums[3][start + column] = left3;
      sums[3][start + column + 1] = right3;
    }
  }

  static void estimate(float[][] matrix, Blocks blocks, float[] weights, double[] sums) {
    for (int i = 0; i < blocks.count; i++) {
      float[] block = matrix[blocks.get(i)];
      float part0 = 0;
      float part1 = 0;
      float part2 = 0;
      float part3 = 0;
      float part4 = 0;
      float part5 = 0;
      float part6 = 0;
      float part7 = 0;
      for (int k = 0; k < weights.length; k++) {
        part0 += block[k * WIDTH] * weights[k];
        part1 += block[k * WIDTH + 1] * weights[k];
        part2 += block[k * WIDTH + 2] * weights[k];
        part3 += block[k * WIDTH + 3] * weights[k];
        part4 += block[k * WIDTH + 4] * weights[k];
        part5 += block[k * WIDTH + 5] * weights[k];
        part6 += block[k * WIDTH + 6] * weights[k];
        part7 += block[k * WIDTH + 7] * weights[k];
      }
      int at = blocks.starts[i];
      sums[at] = part0;
      sums[at + 1] = part1;
      sums[at + 2] = part2;
      sums[at + 3] = part3;
      sums[at + 4] = part4;
      sums[at + 5] = part5;
      sums[at + 6] = part6;
      sums[at + 7] = part7;
    }
  }

  static int mostViolated(double[] values, double[] lower, double[] upper, Blocks blocks) {
    int worst = -1;
    double largest = 0;
    for (int block = 0; block < blocks.count; block++) {
      for (int i = blocks.starts[block]; i < blocks.starts[block] + WIDTH; i++) {
        double violation = values[i] > upper[i] ? values[i] - upper[i] : lower[i] - values[i];
        if (violation > largest) {
          largest = violation;
          worst = i;
        }
      }
    }
    return worst;
  }

  static double squaredDistance(double[] first, double[] second, double[] weights, int from) {
    double sum = 0;
    for (int i = from; i < first.length; i++) {
      sum += weights[i] * (first[i] - second[i]) * (first[i] - second[i]);
    }
    return sum;
  }
}
