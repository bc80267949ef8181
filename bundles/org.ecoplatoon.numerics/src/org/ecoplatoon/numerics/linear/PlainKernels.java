package org.ecoplatoon.numerics.linear;

import static org.ecoplatoon.numerics.linear.Panel.WIDTH;

/** The kernels in ordinary Java. */
final class PlainKernels implements Kernels {
  @Override
  public String name() {
    return "plain";
  }

  @Override
  public void addRows(double[][] rows, double[] weights, int from, int to, double[] sum) {
    int k = from;
    for (; k + 2 < to; k += 3) {
      addThree(rows, weights, k, sum);
    }
    for (; k < to; k++) {
      double[] row = rows[k];
      double weight = weights[k];
      for (int i = 0; i < sum.length; i++) {
        sum[i] += row[i] * weight;
      }
    }
  }

  /** Fewer passes over the sum, in a loop that the JIT compiler still vectorises. */
  private static void addThree(double[][] rows, double[] weights, int k, double[] sum) {
    double[] row0 = rows[k];
    double[] row1 = rows[k + 1];
    double[] row2 = rows[k + 2];
    double weight0 = weights[k];
    double weight1 = weights[k + 1];
    double weight2 = weights[k + 2];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = sum[i] + row0[i] * weight0 + row1[i] * weight1 + row2[i] * weight2;
    }
  }

  /** Two columns at a time, whose eight sums stay in registers. */
  static void addTileInPairs(
      double[] panel, double[][] weights, int from, int to, double[] sums, int top) {
    double[] weights0 = weights[0];
    double[] weights1 = weights[1];
    double[] weights2 = weights[2];
    double[] weights3 = weights[3];
    for (int column = 0; column < WIDTH; column += 2) {
      int at = top * WIDTH + column;
      double left0 = sums[at];
      double right0 = sums[at + 1];
      double left1 = sums[at + WIDTH];
      double right1 = sums[at + WIDTH + 1];
      double left2 = sums[at + 2 * WIDTH];
      double right2 = sums[at + 2 * WIDTH + 1];
      double left3 = sums[at + 3 * WIDTH];
      double right3 = sums[at + 3 * WIDTH + 1];
      for (int k = from; k < to; k++) {
        double left = panel[k * WIDTH + column];
        double right = panel[k * WIDTH + column + 1];
        left0 += left * weights0[k];
        right0 += right * weights0[k];
        left1 += left * weights1[k];
        right1 += right * weights1[k];
        left2 += left * weights2[k];
        right2 += right * weights2[k];
        left3 += left * weights3[k];
        right3 += right * weights3[k];
      }
      sums[at] = left0;
      sums[at + 1] = right0;
      sums[at + WIDTH] = left1;
      sums[at + WIDTH + 1] = right1;
      sums[at + 2 * WIDTH] = left2;
      sums[at + 2 * WIDTH + 1] = right2;
      sums[at + 3 * WIDTH] = left3;
      sums[at + 3 * WIDTH + 1] = right3;
    }
  }

  @Override
  public int mostViolated(double[] values, double[] lower, double[] upper) {
    int worst = -1;
    double largest = 0;
    for (int i = 0; i < values.length; i++) {
      double violation = Math.max(values[i] - upper[i], lower[i] - values[i]);
      if (violation > largest) {
        largest = violation;
        worst = i;
      }
    }
    return worst;
  }
}
