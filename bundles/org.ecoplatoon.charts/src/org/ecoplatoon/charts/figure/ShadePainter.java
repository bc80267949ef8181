package org.ecoplatoon.charts.figure;

import java.util.List;
import java.util.stream.DoubleStream;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.ColourScale;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.charts.plot.Shading;

/** Draws the lines that take their colours from a third quantity. */
final class ShadePainter {
  /** In all lines together. Beyond it, a piece spans several steps and has their mean colour. */
  private static final int MOST_PIECES = 16_000;

  private static final int MOST_PIECES_OF_LINE = 1000;

  /** Neighbouring pieces of one shade are drawn as one. */
  private static final int SHADES = 24;

  private final Sketch sketch;
  private final Shading shading;
  private final ChartArea area;
  private final List<Series> lines;
  private DoubleStream.Builder points = DoubleStream.builder();
  private int colour = -1;

  ShadePainter(Sketch sketch, Shading shading, ChartArea area) {
    this.sketch = sketch;
    this.shading = shading;
    this.area = area;
    lines = area.plot().shaded();
  }

  /** Draws what lies within a span of x, which must rise along each series. */
  void draw() {
    AxisRange shown = area.xSpan();
    int pieces = Math.clamp(MOST_PIECES / Math.max(1, lines.size()), 1, MOST_PIECES_OF_LINE);
    for (int s = 0; s < lines.size(); s++) {
      Series line = lines.get(s);

      int from = line.lastUpTo(shown.lower());
      int last = Math.min(line.x().length - 1, line.lastUpTo(shown.upper()) + 1);
      int stride = Math.max(1, Math.ceilDiv(last - from, pieces));
      while (from < last) {
        from = drawPiece(line, shading.values().get(s), from, Math.min(last, from + stride));
      }
      lift();
    }
  }

  /** Stops early where the line passes the end of the ring. Returns the point that it reached. */
  private int drawPiece(Series line, double[] shades, int from, int limit) {
    double[] x = line.x();
    double[] y = line.y();
    double period = shading.period();
    int to = from;
    double sum = 0;
    double wrap = 0;
    while (to < limit && wrap == 0) {
      to++;
      sum += (shades[to - 1] + shades[to]) / 2;
      wrap =
          Math.abs(y[to] - y[to - 1]) > period / 2 ? Math.copySign(period, y[to - 1] - y[to]) : 0;
    }
    int shade = shade(sum / (to - from));
    join(shade, x[from], y[from], x[to], y[to] + wrap);
    if (wrap != 0) {
      lift();
      join(shade, x[to - 1], y[to - 1] - wrap, x[to], y[to]);
    }
    return to;
  }

  private int shade(double value) {
    ColourScale scale = shading.scale();
    double step = (scale.span().upper() - scale.span().lower()) / SHADES;
    double lower = scale.span().lower();
    return scale.colour(step > 0 ? lower + step * Math.round((value - lower) / step) : value);
  }

  /** Joins pieces that follow each other, for as long as their colour stays. */
  private void join(int newColour, double fromX, double fromY, double x, double y) {
    if (newColour != colour) {
      lift();
      colour = newColour;
      points.add(area.toX(fromX)).add(area.toY(fromY));
    }
    points.add(area.toX(x)).add(area.toY(y));
  }

  private void lift() {
    if (colour >= 0) {
      double thickness = lines.size() <= 12 ? 3 : lines.size() <= 40 ? 2 : 1.5;
      sketch.line(colour, thickness, false, points.build().toArray());
    }
    points = DoubleStream.builder();
    colour = -1;
  }
}
