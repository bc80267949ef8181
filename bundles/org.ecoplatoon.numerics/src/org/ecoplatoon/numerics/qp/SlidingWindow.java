package org.ecoplatoon.numerics.qp;

/**
 * Says that the first parameters of a QP are a window of samples, oldest first, which usually moves
 * on by one sample between two solutions. That makes a solver faster, and changes no result.
 *
 * @param size how many parameters the window has
 * @param sampleSize how many of them a sample has
 */
public record SlidingWindow(int size, int sampleSize) {
  public static final SlidingWindow NONE = new SlidingWindow(0, 1);

  public SlidingWindow {
    if (size < 0 || sampleSize < 1 || size % sampleSize != 0) {
      throw new IllegalArgumentException("a window needs a whole number of samples");
    }
  }
}
