package org.ecoplatoon.numerics.linear;

/**
 * The loops that a set-up and a control step spend their time in. All implementations give the same
 * bits: they add in the same order and never fuse a multiplication with an addition. Those that may
 * add in any order only serve to find what can be left out.
 */
public interface Kernels {
  /** The plain kernels until there has been enough work to pay for {@link #fastest} ones. */
  static Kernels best() {
    return KernelChoice.BEST;
  }

  /**
   * The vectorised kernels where this JVM offers them, else the plain ones. From this call on,
   * {@link #best} uses them too.
   */
  static Kernels fastest() {
    return KernelChoice.BEST.settle();
  }

  static Kernels plain() {
    return new PlainKernels();
  }

  /** Such as "plain" or "vector (512-bit)". */
  String name();

  /** Adds {@code weights[k] * rows[k]} to all of {@code sum}, for k in [from, to). */
  void addRows(double[][] rows, double[] weights, int from, int to, double[] sum);

  /** The same for some blocks alone, which start from {@code base}. That is not {@code sum}. */
  default void addRows(
      double[] base,
      double[][] rows,
      double[] weights,
      int from,
      int to,
      Blocks blocks,
      double[] sum) {
    PlainBlockKernels.addRows(base, rows, weights, from, to, blocks, sum);
  }

  /**
   * Adds {@code weights[s][k]} times row k of a panel to row {@code top + s} of another, for k in
   * [from, to) and each of {@link Panel#TILE_ROWS} s. The arrays hold panels as {@link Panel} does.
   */
  default void addTile(
      double[] panel, double[][] weights, int from, int to, double[] sums, int top) {
    PlainKernels.addTileInPairs(panel, weights, from, to, sums, top);
  }

  /** The index of the first value that lies farthest outside its bounds, or -1 if none does. */
  int mostViolated(double[] values, double[] lower, double[] upper);

  /**
   * For each of some blocks, and each of {@link Panel#TILE_ROWS} s, sums {@code window[k + s *
   * shift]} times row k of the block into {@code sums[s]}. The matrix has an array for each block,
   * with its rows one after another.
   */
  default void slide(
      double[][] matrix, Blocks blocks, double[] window, int shift, double[][] sums) {
    PlainBlockKernels.slide(matrix, blocks, window, shift, sums);
  }

  /** The same for some blocks alone. Both pass over NaN. */
  default int mostViolated(double[] values, double[] lower, double[] upper, Blocks blocks) {
    return PlainBlockKernels.mostViolated(values, lower, upper, blocks);
  }

  /**
   * Sums {@code weights[k]} times row k of each of some blocks, in single precision and in any
   * order. The matrix is laid out as for {@link #slide}, and its blocks have a multiple of 4 rows.
   */
  default void estimate(float[][] matrix, Blocks blocks, float[] weights, double[] sums) {
    PlainBlockKernels.estimate(matrix, blocks, weights, sums);
  }

  /** Σ weight × (first - second)², in any order. */
  default double squaredDistance(double[] first, double[] second, double[] weights) {
    return PlainBlockKernels.squaredDistance(first, second, weights, 0);
  }
}
