package org.ecoplatoon.report.plot;

import java.util.Arrays;

/**
 * Points of one colour. The arrays are not copied.
 *
 * @param name its entry in the legend
 * @param part tells it from others of that name; may be empty
 * @param colour as 0xRRGGBB
 */
public record Series(String name, String part, int colour, Style style, double[] x, double[] y) {
  /** How the points are drawn. */
  public enum Style {
    LINE,
    DASHED,
    /** x holds the centres of two or more even bins. */
    BARS,
    DOTS,
    TRIANGLES,
    CROSSES;

    public boolean isLine() {
      return this == LINE || this == DASHED;
    }
  }

  public static Series of(String name, int colour, Style style, double[] x, double[] y) {
    return new Series(name, "", colour, style, x, y);
  }

  public String fullName() {
    return part.isEmpty() ? name : name + ", " + part;
  }

  /** The points to draw: for bars, their outline. */
  public Series drawn() {
    if (style != Style.BARS) {
      return this;
    }
    double width = x[1] - x[0];
    double[] xs = new double[2 * x.length + 2];
    double[] ys = new double[xs.length];
    Arrays.setAll(xs, i -> x[0] + (i / 2 - 0.5) * width);
    Arrays.setAll(ys, i -> i == 0 || i == xs.length - 1 ? 0 : y[(i - 1) / 2]);
    return new Series(name, part, colour, style, xs, ys);
  }
}
