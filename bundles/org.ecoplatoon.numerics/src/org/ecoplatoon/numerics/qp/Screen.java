package org.ecoplatoon.numerics.qp;

import static org.ecoplatoon.numerics.linear.Blocks.WIDTH;
import static org.ecoplatoon.numerics.linear.Panel.TILE_ROWS;

import org.ecoplatoon.numerics.linear.Blocks;
import org.ecoplatoon.numerics.linear.Kernels;

/**
 * Estimates blocks of K θ in single precision, for the θ that a pass of the {@link SlidingProduct}
 * will have halfway through. That takes a quarter of the time of the pass itself.
 */
final class Screen {
  /** Twice the relative error of one rounding, which also covers the errors of the errors. */
  private static final double ROUNDING = 0x1p-23;

  private final float[][] blocks;
  private final SlidingWindow window;
  private final double[] weights;
  private final Kernels kernels;
  private final double[] foreseen;
  private final double[] zeros;
  private final float[] rounded;

  /** K by blocks of rows, with columns of zeros up to a multiple of 4. Screens may share it. */
  record Matrix(float[][] blocks, int columns) {
    static Matrix of(DualProblem dual) {
      int columns = Math.ceilDiv(dual.parameters, 4) * 4;
      float[][] blocks = new float[dual.paddedRows / WIDTH][columns * WIDTH];
      for (int column = 0; column < dual.parameters; column++) {
        double[] entries = dual.parameterEffect[column];
        for (int block = 0; block < blocks.length; block++) {
          for (int row = 0; row < WIDTH; row++) {
            blocks[block][column * WIDTH + row] = (float) entries[block * WIDTH + row];
          }
        }
      }
      return new Matrix(blocks, columns);
    }
  }

  Screen(Matrix matrix, SlidingWindow window, Movement.Measure measure, Kernels kernels) {
    this.window = window;
    this.kernels = kernels;
    blocks = matrix.blocks();
    weights = measure.onParameters();
    foreseen = new double[weights.length];
    rounded = new float[matrix.columns()];
    zeros = new double[weights.length];
  }

  /** A guess, in which the newest sample repeats. A wrong one costs only time. */
  double[] foresee(double[] parameters) {
    int sample = window.sampleSize();
    int shift = Math.min(TILE_ROWS / 2 * sample, window.size());
    System.arraycopy(parameters, shift, foreseen, 0, window.size() - shift);
    for (int start = window.size() - shift; start < window.size(); start += sample) {
      System.arraycopy(parameters, window.size() - sample, foreseen, start, sample);
    }
    System.arraycopy(
        parameters, window.size(), foreseen, window.size(), foreseen.length - window.size());
    return foreseen;
  }

  /**
   * For the θ last foreseen. Returns a distance of the {@link Movement} that covers the error: a
   * sum of n products errs by at most n roundings of the sum of their sizes.
   */
  double estimate(Blocks chosen, double[] product) {
    for (int i = 0; i < foreseen.length; i++) {
      rounded[i] = (float) foreseen[i];
    }
    kernels.estimate(blocks, chosen, rounded, product);
    return (rounded.length + 4)
        * ROUNDING
        * Math.sqrt(kernels.squaredDistance(foreseen, zeros, weights));
  }
}
