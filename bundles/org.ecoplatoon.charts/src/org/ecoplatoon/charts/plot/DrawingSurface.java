package org.ecoplatoon.charts.plot;

/** Something to draw a chart on. Points are x and y in turn, in pixels from the top left. */
public interface DrawingSurface {
  void line(int colour, double thickness, boolean dashed, double... points);

  void fill(int colour, double opacity, double... points);

  /** Centred vertically on y; {@code anchor} is 0 for its start at x, and 1 for its end. */
  void text(String text, double x, double y, double anchor);

  double textWidth(String text);

  default void fillBox(int colour, double left, double top, double right, double bottom) {
    fill(colour, 1, left, top, right, top, right, bottom, left, bottom);
  }
}
