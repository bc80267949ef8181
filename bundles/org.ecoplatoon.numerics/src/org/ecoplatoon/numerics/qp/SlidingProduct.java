package org.ecoplatoon.numerics.qp;

import static org.ecoplatoon.numerics.linear.Blocks.WIDTH;
import static org.ecoplatoon.numerics.linear.Panel.TILE_ROWS;

import java.util.Arrays;
import org.ecoplatoon.numerics.linear.Blocks;
import org.ecoplatoon.numerics.linear.Kernels;

/**
 * Blocks of the product K θ, for a θ that starts with a {@link SlidingWindow}.
 *
 * <p>Fetching K takes longer than multiplying by it. So one pass over a block of K also sums what
 * the present samples will add in the next few steps, and those steps need only the columns of
 * their new samples. The terms keep their order, so the bits are those of the plain product.
 */
final class SlidingProduct {
  private final Factor factor;
  private final SlidingWindow window;
  private final Kernels kernels;

  /** The window at the start of the pass, and then zeros for the samples to come. */
  private final double[] known;

  /** For each step of the pass: what the known samples add, where they will then stand. */
  private final double[][] sumsOfKnown;

  private int step = TILE_ROWS;

  /** K, in the forms that the product reads. It never changes, so products may share it. */
  record Factor(double[][] columns, SlidingWindow window, double[][] blocks) {
    /** {@code columns} are those of K, with whole blocks of rows. */
    static Factor of(double[][] columns, SlidingWindow window) {
      double[][] blocks = new double[columns[0].length / WIDTH][window.size() * WIDTH];
      for (int block = 0; block < blocks.length; block++) {
        for (int column = 0; column < window.size(); column++) {
          System.arraycopy(columns[column], block * WIDTH, blocks[block], column * WIDTH, WIDTH);
        }
      }
      return new Factor(columns, window, blocks);
    }
  }

  SlidingProduct(Factor factor, Kernels kernels) {
    this.factor = factor;
    this.kernels = kernels;
    window = factor.window();
    known = new double[window.size() + TILE_ROWS * window.sampleSize()];
    sumsOfKnown = new double[TILE_ROWS][factor.columns()[0].length];
  }

  /**
   * Goes on from one θ to the next. True if that starts a pass, in which no block is summed yet.
   */
  boolean advance(double[] last, double[] next) {
    int kept = knownAfter(++step);
    int shift = window.sampleSize();
    if (step < TILE_ROWS && Arrays.equals(next, 0, kept, last, shift, shift + kept)) {
      return false;
    }
    step = 0;
    System.arraycopy(next, 0, known, 0, window.size());
    return true;
  }

  /** Lets {@link #multiply} take these until the pass ends. */
  void sum(Blocks blocks) {
    kernels.slide(factor.blocks(), blocks, known, window.sampleSize(), sumsOfKnown);
  }

  void multiply(double[] parameters, Blocks blocks, double[] product) {
    kernels.addRows(
        sumsOfKnown[step],
        factor.columns(),
        parameters,
        knownAfter(step),
        parameters.length,
        blocks,
        product);
  }

  private int knownAfter(int steps) {
    return Math.max(0, window.size() - steps * window.sampleSize());
  }
}
