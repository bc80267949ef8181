package org.ecoplatoon.charts.figure;

import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.ColourScale;
import org.ecoplatoon.charts.plot.HeatGrid;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Series;

/** Draws the cells of a heat map, and the bar that explains a colour scale. */
record HeatPainter(Sketch sketch, boolean grey) {
  /** The legend's entry for a cell that has none. */
  static final Phrase NO_VALUE = Phrase.plain("no value");

  private static final int BAR_STEPS = 64;

  static boolean lacksValues(Plot plot) {
    return plot.heat().filter(HeatGrid::lacksValues).isPresent();
  }

  /** Red and blue would be the same grey, so without colours the scale runs from dark to light. */
  private int colour(ColourScale scale, double value) {
    if (!grey || !scale.diverging()) {
      return scale.colour(value);
    }
    double width = scale.span().upper() - scale.span().lower();
    double share = width > 0 ? (value - scale.span().lower()) / width : 0.5;
    return 0x010101 * (int) Math.round(40 + 200 * share);
  }

  void drawCells(ChartArea area, SeriesPainter marks) {
    HeatGrid heat = area.plot().heat().orElseThrow();
    heat.forEach(
        (column, row, value) -> {
          Box cell = cell(area, column, row);
          // It reaches under its later neighbours, so that no seam shows.
          sketch.fillBox(
              Double.isFinite(value) ? colour(heat.scale(), value) : Palette.PAPER,
              cell.left(),
              cell.top() - 1,
              cell.right() + 1,
              cell.bottom());
          if (!Double.isFinite(value)) {
            drawMissing(cell);
          }
        });
    if (grey && heat.scale().diverging()) {
      heat.forEach(
          (column, row, value) -> {
            Box cell = cell(area, column, row);
            if (column > 0 && differInSign(value, heat.value(column - 1, row))) {
              drawZero(cell.left(), cell.top(), cell.left(), cell.bottom());
            }
            if (row > 0 && differInSign(value, heat.value(column, row - 1))) {
              drawZero(cell.left(), cell.bottom(), cell.right(), cell.bottom());
            }
          });
    }
    Box cell = cell(area, 0, 0);
    for (Series series : area.plot().series()) {
      double[] points = area.points(series);
      for (int i = 0; i < points.length; i += 2) {
        marks.drawPoint(
            series,
            points[i],
            points[i + 1],
            Math.min(3.2, Math.min(cell.width(), cell.height()) / 4));
      }
    }
  }

  private static boolean differInSign(double first, double second) {
    return Double.isFinite(first + second) && first < 0 != second < 0;
  }

  private static Box cell(ChartArea area, int column, int row) {
    return new Box(
        area.toX(column - 0.5), area.toY(row + 0.5), area.toX(column + 0.5), area.toY(row - 0.5));
  }

  void drawMissing(Box cell) {
    sketch.hatch(Palette.GREY, 45, 4, cell.outline(), cell);
  }

  private void drawZero(double... points) {
    sketch.line(Palette.PAPER, 3, false, points);
    sketch.line(Sketch.BLACK, 1.4, false, points);
  }

  void drawBar(ColourScale scale, Box bar) {
    AxisRange span = scale.span();
    for (int i = 0; i < BAR_STEPS; i++) {
      double bottom = bar.bottom() - bar.height() * i / BAR_STEPS;
      sketch.fillBox(
          colour(scale, span.lower() + (span.upper() - span.lower()) * (i + 0.5) / BAR_STEPS),
          bar.left(),
          Math.max(bar.top(), bottom - bar.height() / BAR_STEPS - 1),
          bar.right(),
          bottom);
    }
    if (grey && scale.diverging() && span.lower() < 0 && span.upper() > 0) {
      double zero = bar.top() + bar.height() * span.upper() / (span.upper() - span.lower());
      drawZero(bar.left(), zero, bar.right(), zero);
    }
    sketch.line(Sketch.BLACK, Sketch.HAIRLINE, false, bar.outline());
  }
}
