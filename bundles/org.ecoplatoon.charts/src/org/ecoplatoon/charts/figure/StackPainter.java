package org.ecoplatoon.charts.figure;

import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.charts.plot.StackedBars;

/** Draws stacked bars, with each row's sum beside it. */
record StackPainter(Sketch sketch, boolean grey) {

  private static final double SUM_GAP = 4;

  /** An outline would hide the colour of a thinner bar. */
  private static final double THINNEST_OUTLINED = 2;

  private static final int[] TONES = {0x303030, Palette.PAPER, 0xb4b4b4, Palette.PAPER};

  private static String text(StackedBars.Sum sum) {
    return Decimals.format(sum.value(), Math.abs(sum.value()) < 100 ? 2 : 0).replace('-', '\u2212');
  }

  /** The span of x that leaves room for the sums in this area. */
  static AxisRange spanWithSums(ChartArea area, Typeface typeface) {
    AxisRange span = area.xSpan();
    double upper = span.upper();
    for (StackedBars.Sum sum : new StackedBars(area.plot()).sums()) {
      double share =
          Math.max(0.2, 1 - (typeface.width(text(sum)) + 3 * SUM_GAP) / area.box().width());
      upper = Math.max(upper, span.lower() + (sum.end() - span.lower()) / share);
    }
    return new AxisRange(span.lower(), upper);
  }

  /** It chooses the pattern that stands for its colour in grey. */
  static int placeOf(Plot plot, Series series) {
    return plot.series().stream().map(Series::colour).distinct().toList().indexOf(series.colour());
  }

  void draw(ChartArea area) {
    Plot plot = area.plot();
    var bars = new StackedBars(plot);
    for (StackedBars.Piece piece : bars.pieces()) {
      drawBar(
          plot,
          plot.series().get(piece.series()),
          new Box(
              area.toX(Math.min(piece.from(), piece.to())),
              area.toY(piece.row() + StackedBars.HALF_THICKNESS),
              area.toX(Math.max(piece.from(), piece.to())),
              area.toY(piece.row() - StackedBars.HALF_THICKNESS)),
          area.box());
    }
    for (StackedBars.Sum sum : bars.sums()) {
      double x = area.toX(sum.end()) + SUM_GAP;
      double y = area.toY(sum.row());
      if (area.toY(0) - area.toY(1) >= Typeface.SIZE
          && area.box().contains(x, y - Typeface.SIZE / 2)
          && area.box().contains(x + sketch.textWidth(text(sum)), y + Typeface.SIZE / 2)) {
        sketch.text(text(sum), x, y, 0);
      }
    }
  }

  void drawBar(Plot plot, Series series, Box bar, Box shown) {
    boolean patterned = grey && series.colour() != Palette.GREY;
    int place = placeOf(plot, series);
    sketch.fill(patterned ? TONES[place % TONES.length] : series.colour(), 1, bar.outline());
    if (patterned && place % 2 == 1) {
      sketch.hatch(Sketch.BLACK, 45 * place, 3.5, bar.outline(), shown);
    }
    if (bar.height() >= THINNEST_OUTLINED) {
      sketch.line(Sketch.BLACK, 0.6, false, bar.outline());
    }
  }
}
