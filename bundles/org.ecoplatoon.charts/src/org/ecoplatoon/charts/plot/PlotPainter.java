package org.ecoplatoon.charts.plot;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Draws a whole chart for export, the same on any surface and at any window size. */
public final class PlotPainter {
  public static final int WIDTH = 900;
  public static final int HEIGHT = 540;
  private static final int LEAST_LEFT = 90;
  private static final int MOST_LEFT = 300;
  private static final int RIGHT = WIDTH - 30;
  private static final int BOTTOM = HEIGHT - 56;

  private final Plot plot;
  private final AxisRange xSpan;
  private final AxisRange ySpan;
  private final DrawingSurface surface;
  private final int top;
  private final int left;

  private PlotPainter(
      Plot plot, AxisRange xSpan, AxisRange ySpan, DrawingSurface surface, int top) {
    this.plot = plot;
    this.xSpan = xSpan;
    this.ySpan = ySpan;
    this.surface = surface;
    this.top = top;
    left = (int) Math.clamp(widest(plot.y(), surface) + 44, LEAST_LEFT, MOST_LEFT);
  }

  public static void paint(Plot plot, AxisRange xSpan, AxisRange ySpan, DrawingSurface surface) {
    surface.fillBox(Palette.PAPER, 0, 0, WIDTH, HEIGHT);
    surface.text(plot.title(), LEAST_LEFT, 18, 0);
    int top = 38 + Legend.draw(plot, surface, LEAST_LEFT, 32, RIGHT - LEAST_LEFT);
    var painter = new PlotPainter(plot, xSpan, ySpan, surface, top);
    painter.drawAxes();
    surface.clipped(painter.left, top, RIGHT - painter.left, BOTTOM - top, painter::drawData);
  }

  public static String toSvg(Plot plot, AxisRange xSpan, AxisRange ySpan) {
    return toSvg(plot, xSpan, ySpan, "plot");
  }

  /** {@code name} keeps its ids apart from those of other drawings on a page. */
  public static String toSvg(Plot plot, AxisRange xSpan, AxisRange ySpan, String name) {
    var svg = new SvgSurface(name);
    paint(plot, xSpan, ySpan, svg);
    return svg.document(WIDTH, HEIGHT);
  }

  /** Each cell reaches a little under the next, so that no seam shows. */
  public static void drawHeatMap(
      Plot plot, DrawingSurface surface, DoubleUnaryOperator toX, DoubleUnaryOperator toY) {
    HeatGrid heat = plot.heat().orElseThrow();
    heat.forEach(
        (column, row, value) ->
            surface.fillBox(
                heat.colour(value),
                toX.applyAsDouble(column - 0.5),
                toY.applyAsDouble(row + 0.5) - 1,
                toX.applyAsDouble(column + 0.5) + 1,
                toY.applyAsDouble(row - 0.5)));
    for (Series marks : plot.series()) {
      for (int i = 0; i < marks.x().length; i++) {
        double x = toX.applyAsDouble(marks.x()[i]);
        double y = toY.applyAsDouble(marks.y()[i]);
        // On white, so that a mark shows on a dark cell too.
        surface.fillBox(Palette.PAPER, x - 5, y - 5, x + 5, y + 5);
        Legend.drawMark(marks, surface, x, y);
      }
    }
  }

  private double toX(double value) {
    return left + plot.x().share(xSpan, value) * (RIGHT - left);
  }

  private double toY(double value) {
    return BOTTOM - plot.y().share(ySpan, value) * (BOTTOM - top);
  }

  private void drawAxes() {
    for (double tick :
        plot.x()
            .ticks(
                xSpan, (int) Math.clamp((RIGHT - left) / (widest(plot.x(), surface) + 8), 1, 12))) {
      surface.line(Palette.GRID, 1, false, toX(tick), top, toX(tick), BOTTOM + 4);
      surface.text(plot.x().format(tick), toX(tick), BOTTOM + 15, 0.5);
    }
    for (double tick : plot.y().ticks(ySpan, 12)) {
      surface.line(Palette.GRID, 1, false, left - 4, toY(tick), RIGHT, toY(tick));
      surface.text(plot.y().format(tick), left - 8, toY(tick), 1);
    }
    surface.line(Palette.GREY, 1, false, left, top, left, BOTTOM, RIGHT, BOTTOM);
    surface.text(plot.x().label(), (left + RIGHT) / 2.0, HEIGHT - 18, 0.5);
    surface.uprightText(plot.y().label(), 16, (top + BOTTOM) / 2.0);
  }

  private void drawData() {
    if (plot.heat().isPresent()) {
      drawHeatMap(plot, surface, this::toX, this::toY);
      return;
    }
    plot.drawShaded(xSpan, surface, this::toX, this::toY);
    for (Series series : plot.layers(xSpan)) {
      double[] points = new double[2 * series.x().length];
      Arrays.setAll(points, i -> i % 2 == 0 ? toX(series.x()[i / 2]) : toY(series.y()[i / 2]));
      if (series.style() == Series.Style.BARS) {
        surface.fill(series.colour(), 0.25, points);
      }
      if (series.style().isLine() || series.style() == Series.Style.BARS) {
        surface.line(series.colour(), 1.5, series.style() == Series.Style.DASHED, points);
        continue;
      }
      for (int i = 0; i < points.length; i += 2) {
        Legend.drawMark(series, surface, points[i], points[i + 1]);
      }
    }
  }

  private static double widest(PlotAxis axis, DrawingSurface surface) {
    return axis.categories().stream().mapToDouble(surface::textWidth).max().orElse(0);
  }
}
