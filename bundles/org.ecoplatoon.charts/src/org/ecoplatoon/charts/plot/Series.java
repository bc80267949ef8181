package org.ecoplatoon.charts.plot;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Points of one colour. The arrays are not copied.
 *
 * @param name its entry in the legend
 * @param part tells it from others of that name; may be empty
 * @param colour as 0xRRGGBB
 */
public record Series(String name, String part, int colour, Style style, double[] x, double[] y) {
  /** What a legend calls the {@link Style#BURSTS}. */
  public static final String COLLISION = "collision";

  /** Before a controller's label, it names the edges of its gap band. */
  public static final String BAND_OF = "band of ";

  /** How the points are drawn. */
  public enum Style {
    LINE,
    DASHED,
    /** x holds the centres of two or more even bins. */
    BARS,
    /** Lying bars, end to end with those of other series: y holds categories, and x lengths. */
    STACKED,
    DOTS,
    TRIANGLES,
    CROSSES,
    /** Stars, which stand for collisions. One whose y is NaN has no value, and lies at the foot. */
    BURSTS,
    /** Level bars, each from one point to the next, which stand for the phases of lights. */
    PHASES,
    /** One point, at which the shaded line that its part names cuts in. */
    JOINS,
    /** One point, at which that line ends with a cut-out. */
    LEAVES,
    /** A rim around the shaded lines that its part names. Its point is where one begins. */
    RIM,
    /**
     * Only in a legend: a kind of vehicle on a map, whose {@link RoadScene.Mark} its part names.
     */
    VEHICLE;

    /** Whether it is drawn by itself, in the order of {@link Plot#layers}. */
    public boolean isLayer() {
      return isLine() || this == BARS || this == DOTS || this == TRIANGLES || this == CROSSES;
    }

    public boolean isLaneChange() {
      return this == JOINS || this == LEAVES;
    }

    public boolean isLine() {
      return this == LINE || this == DASHED;
    }

    /** Marks point out events on a line. Their part is the name of that line. */
    public boolean isMark() {
      return this == TRIANGLES || this == CROSSES || this == BURSTS;
    }
  }

  public static Series of(String name, int colour, Style style, double[] x, double[] y) {
    return new Series(name, "", colour, style, x, y);
  }

  public String fullName() {
    return part.isEmpty() || name.isEmpty() ? name + part : name + ", " + part;
  }

  /** The points to draw: for bars, their outline. */
  public Series drawn() {
    if (style != Style.BARS || x.length == 0) {
      return this;
    }
    double width = x[1] - x[0];
    double[] xs = new double[2 * x.length + 2];
    double[] ys = new double[xs.length];
    Arrays.setAll(xs, i -> x[0] + (i / 2 - 0.5) * width);
    Arrays.setAll(ys, i -> i == 0 || i == xs.length - 1 ? 0 : y[(i - 1) / 2]);
    return new Series(name, part, colour, style, xs, ys);
  }

  public Series withPoints(double[] xs, double[] ys) {
    return new Series(name, part, colour, style, xs, ys);
  }

  /** The last point whose x is at most this, or else 0. x must rise. */
  public int lastUpTo(double value) {
    int found = Arrays.binarySearch(x, value);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  /**
   * About {@code most} points, for a view of a span of x. They are the lowest and the highest of
   * each stretch, so no peak is lost. A short series, or one whose x does not rise, stays whole.
   */
  public Series thinned(AxisRange shown, int most) {
    if (x.length <= most || !(style.isLine() || style.isMark()) || !rises()) {
      return this;
    }
    int first = lastUpTo(shown.lower());
    int last = Math.min(x.length - 1, lastUpTo(shown.upper()) + 1);
    var kept = new BitSet();
    kept.set(first);
    kept.set(last);
    double width = (x[last] - x[first]) / (most / 2);
    for (int start = first, end = first; start <= last; start = end) {
      int lowest = start;
      int highest = start;
      for (; end <= last && x[end] <= x[start] + width; end++) {
        lowest = y[end] < y[lowest] ? end : lowest;
        highest = y[end] > y[highest] ? end : highest;
      }
      kept.set(lowest);
      kept.set(highest);
    }
    return withPoints(
        kept.stream().mapToDouble(i -> x[i]).toArray(),
        kept.stream().mapToDouble(i -> y[i]).toArray());
  }

  private boolean rises() {
    for (int i = 1; i < x.length; i++) {
      if (!(x[i] >= x[i - 1])) {
        return false;
      }
    }
    return true;
  }
}
