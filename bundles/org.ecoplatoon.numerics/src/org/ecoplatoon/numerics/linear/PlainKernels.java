package org.ecoplatoon.numerics.linear;

/** The kernels in ordinary Java. */
final class PlainKernels implements Kernels {
  @Override
  public String name() {
    return "plain";
  }

  @Override
  public void addRows(double[][] rows, double[] weights, int from, int to, double[] sum) {
    for (int k = from; k < to; k++) {
      double[] row = rows[k];
      double weight = weights[k];
      for (int i = 0; i < sum.length; i++) {
        sum[i] += row[i] * weight;
      }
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
