package org.ecoplatoon.numerics.linear;

/**
 * The two loops that a control step spends its time in. All implementations give the same bits:
 * they add in the same order and never fuse a multiplication with an addition.
 */
public interface Kernels {
  /** The vectorised kernels where this JVM offers them, else the plain ones. */
  static Kernels best() {
    return KernelChoice.BEST;
  }

  static Kernels plain() {
    return new PlainKernels();
  }

  /** Such as "plain" or "vector (512-bit)". */
  String name();

  /** Adds {@code weights[k] * rows[k]} to all of {@code sum}, for k in [from, to). */
  void addRows(double[][] rows, double[] weights, int from, int to, double[] sum);

  /** The index of the first value that lies farthest outside its bounds, or -1 if none does. */
  int mostViolated(double[] values, double[] lower, double[] upper);
}
