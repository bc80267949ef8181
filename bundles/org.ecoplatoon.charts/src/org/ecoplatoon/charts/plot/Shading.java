package org.ecoplatoon.charts.plot;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * Colours the lines of a plot by a third quantity.
 *
 * @param values for each series of the plot, at each of its points
 * @param period y runs from 0 to this and then starts again, as on a ring; otherwise infinite
 */
public record Shading(ColourScale scale, List<double[]> values, double period) {
  /** In all lines together. Beyond it, a piece spans several steps and has their mean colour. */
  private static final int MOST_PIECES = 16_000;

  private static final int MOST_PIECES_OF_LINE = 1000;

  /** Neighbouring pieces of one shade are drawn as one. */
  private static final int SHADES = 24;

  /** Draws what lies within a span of x, which must rise along each series. */
  void draw(
      List<Series> lines,
      AxisRange shown,
      DrawingSurface surface,
      DoubleUnaryOperator toX,
      DoubleUnaryOperator toY) {
    int pieces = Math.clamp(MOST_PIECES / Math.max(1, lines.size()), 1, MOST_PIECES_OF_LINE);
    for (int s = 0; s < lines.size(); s++) {
      Series line = lines.get(s);
      var pen = new Pen(surface, lines.size() <= 12 ? 3 : lines.size() <= 40 ? 2 : 1.5, toX, toY);
      int from = line.lastUpTo(shown.lower());
      int last = Math.min(line.x().length - 1, line.lastUpTo(shown.upper()) + 1);
      int stride = Math.max(1, Math.ceilDiv(last - from, pieces));
      while (from < last) {
        from = drawPiece(pen, line, values.get(s), from, Math.min(last, from + stride));
      }
      pen.lift();
    }
  }

  /** Stops early where the line passes the end of the ring. Returns the point that it reached. */
  private int drawPiece(Pen pen, Series line, double[] shades, int from, int limit) {
    double[] x = line.x();
    double[] y = line.y();
    int to = from;
    double sum = 0;
    double wrap = 0;
    while (to < limit && wrap == 0) {
      to++;
      sum += (shades[to - 1] + shades[to]) / 2;
      wrap =
          Math.abs(y[to] - y[to - 1]) > period / 2 ? Math.copySign(period, y[to - 1] - y[to]) : 0;
    }
    int colour = shade(sum / (to - from));
    pen.draw(colour, x[from], y[from], x[to], y[to] + wrap);
    if (wrap != 0) {
      pen.lift();
      pen.draw(colour, x[to - 1], y[to - 1] - wrap, x[to], y[to]);
    }
    return to;
  }

  private int shade(double value) {
    double step = (scale.span().upper() - scale.span().lower()) / SHADES;
    double lower = scale.span().lower();
    return scale.colour(step > 0 ? lower + step * Math.round((value - lower) / step) : value);
  }

  /** Joins pieces that follow each other, for as long as their colour stays. */
  private static final class Pen {
    private final DrawingSurface surface;
    private final double thickness;
    private final DoubleUnaryOperator toX;
    private final DoubleUnaryOperator toY;
    private DoubleStream.Builder points = DoubleStream.builder();
    private int colour = -1;

    Pen(
        DrawingSurface surface,
        double thickness,
        DoubleUnaryOperator toX,
        DoubleUnaryOperator toY) {
      this.surface = surface;
      this.thickness = thickness;
      this.toX = toX;
      this.toY = toY;
    }

    void draw(int newColour, double fromX, double fromY, double x, double y) {
      if (newColour != colour) {
        lift();
        colour = newColour;
        points.add(toX.applyAsDouble(fromX)).add(toY.applyAsDouble(fromY));
      }
      points.add(toX.applyAsDouble(x)).add(toY.applyAsDouble(y));
    }

    void lift() {
      if (colour >= 0) {
        surface.line(colour, thickness, false, points.build().toArray());
      }
      points = DoubleStream.builder();
      colour = -1;
    }
  }
}
