package org.ecoplatoon.numerics.linear;

import java.util.function.Supplier;

/**
 * Plain kernels at first, and faster ones once there has been enough work. The Vector API is very
 * slow until it has been compiled, which takes longer than a small study does. The change cannot be
 * seen in a result, since all kernels give the same bits.
 */
final class GradualKernels implements Kernels {
  private final Supplier<Kernels> faster;
  private volatile Kernels current = new PlainKernels();
  private volatile boolean settled;

  /** Threads may lose each other's updates, which only delays the change a little. */
  private long multiplicationsLeft;

  GradualKernels(long multiplications, Supplier<Kernels> faster) {
    multiplicationsLeft = multiplications;
    this.faster = faster;
  }

  /** Changes to the faster kernels now, and returns them. */
  synchronized Kernels settle() {
    if (!settled) {
      current = faster.get();
      settled = true;
    }
    return current;
  }

  private Kernels forWork(long multiplications) {
    if (settled) {
      return current;
    }
    multiplicationsLeft -= multiplications;
    return multiplicationsLeft < 0 ? settle() : current;
  }

  @Override
  public String name() {
    return settle().name();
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
    forWork((long) (to - from) * blocks.count * Blocks.WIDTH)
        .addRows(base, rows, weights, from, to, blocks, sum);
  }

  @Override
  public void addRows(double[][] rows, double[] weights, int from, int to, double[] sum) {
    forWork((long) (to - from) * sum.length).addRows(rows, weights, from, to, sum);
  }

  @Override
  public void addTile(
      double[] panel, double[][] weights, int from, int to, double[] sums, int top) {
    forWork((long) (to - from) * Panel.TILE_ROWS * Panel.WIDTH)
        .addTile(panel, weights, from, to, sums, top);
  }

  @Override
  public int mostViolated(double[] values, double[] lower, double[] upper, Blocks blocks) {
    return current.mostViolated(values, lower, upper, blocks);
  }

  @Override
  public int mostViolated(double[] values, double[] lower, double[] upper) {
    return current.mostViolated(values, lower, upper);
  }

  @Override
  public void slide(double[][] matrix, Blocks blocks, double[] window, int shift, double[][] sums) {
    forWork((long) Panel.TILE_ROWS * blocks.count * matrix[0].length)
        .slide(matrix, blocks, window, shift, sums);
  }

  @Override
  public double squaredDistance(double[] first, double[] second, double[] weights) {
    return current.squaredDistance(first, second, weights);
  }

  @Override
  public void estimate(float[][] matrix, Blocks blocks, float[] weights, double[] sums) {
    current.estimate(matrix, blocks, weights, sums);
  }
}
