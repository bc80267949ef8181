package org.ecoplatoon.charts.plot;

import java.util.Arrays;

/** Draws a chart's legend in rows: its series, or the colour scale of its heat map. */
public final class Legend {
  public static final int ROW_HEIGHT = 20;
  private static final int SAMPLE_WIDTH = 20;

  private Legend() {}

  /** Returns the height that it took. */
  public static int draw(Plot plot, DrawingSurface surface, double left, double top, double width) {
    double x = left;
    double y = top + ROW_HEIGHT / 2.0;
    if (plot.scale().isPresent()) {
      x = plot.scale().get().draw(surface, x, y, width) + 14;
    }
    for (Series series : plot.legend()) {
      double needed = SAMPLE_WIDTH + 5 + surface.textWidth(series.name());
      if (x > left && x + needed > left + width) {
        x = left;
        y += ROW_HEIGHT;
      }
      if (series.style() == Series.Style.STACKED) {
        surface.fillBox(series.colour(), x + SAMPLE_WIDTH / 2.0, y - 5, x + SAMPLE_WIDTH, y + 5);
      } else if (series.style().isLine() || series.style() == Series.Style.BARS) {
        double thickness = series.style() == Series.Style.BARS ? 8 : 2;
        surface.line(
            series.colour(),
            thickness,
            series.style() == Series.Style.DASHED,
            x,
            y,
            x + SAMPLE_WIDTH,
            y);
      } else {
        drawMark(series, surface, x + SAMPLE_WIDTH - 5, y);
      }
      surface.text(series.name(), x + SAMPLE_WIDTH + 5, y, 0);
      x += needed + 14;
    }
    return (int) (y - top) + ROW_HEIGHT / 2;
  }

  static void drawMark(Series series, DrawingSurface surface, double x, double y) {
    int colour = series.colour();
    if (series.style() == Series.Style.TRIANGLES) {
      surface.fill(colour, 1, x, y - 5, x + 5, y + 4, x - 5, y + 4);
    } else if (series.style() == Series.Style.CROSSES) {
      surface.line(colour, 1.5, false, x - 4, y - 4, x + 4, y + 4);
      surface.line(colour, 1.5, false, x - 4, y + 4, x + 4, y - 4);
    } else {
      double[] circle = new double[16];
      Arrays.setAll(
          circle,
          i ->
              i % 2 == 0
                  ? x + 3 * Math.cos(i * Math.PI / 8)
                  : y + 3 * Math.sin((i - 1) * Math.PI / 8));
      surface.fill(colour, 0.8, circle);
    }
  }
}
