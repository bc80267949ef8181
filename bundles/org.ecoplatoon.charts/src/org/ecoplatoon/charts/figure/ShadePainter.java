package org.ecoplatoon.charts.figure;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ecoplatoon.charts.plot.ColourScale;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.charts.plot.Shading;

/** Draws the lines that take their colours from a third quantity. */
final class ShadePainter {
  /** In all lines together. Beyond it, a piece spans several steps and has their mean colour. */
  private static final int MOST_PIECES = 16_000;

  private static final int MOST_PIECES_OF_LINE = 1000;

  /** Neighbouring pieces of one shade are drawn as one. */
  private static final int SHADES = 24;

  /** On each side of a line. */
  private static final double RIM = 0.8;

  /** That of a coloured rim, which must show around a black one. */
  private static final double WIDE_RIM = 2.2;

  private final Sketch sketch;
  private final Shading shading;
  private final ChartArea area;
  private final List<Series> lines;
  private final double thickness;
  private DoubleStream.Builder points = DoubleStream.builder();
  private int colour = -1;

  /** The one that is being drawn. */
  private Optional<Series> rim = Optional.empty();

  ShadePainter(Sketch sketch, Shading shading, ChartArea area) {
    this.sketch = sketch;
    this.shading = shading;
    this.area = area;
    lines = area.plot().shaded();
    long inView = lines.stream().filter(this::isInView).count();
    thickness = inView <= 12 ? 3 : inView <= 40 ? 2 : 1.5;
  }

  static void drawSampleOfRim(Sketch sketch, Series rim, double left, double right, double y) {
    sketch.line(colourOf(rim), 2 + 2 * widthOf(rim), false, left, y, right, y);
    sketch.line(Palette.ramp(0.75), 2, false, left, y, right, y);
  }

  private static int colourOf(Series rim) {
    return rim.colour() == Palette.INK ? Sketch.BLACK : rim.colour();
  }

  private static double widthOf(Series rim) {
    return rim.colour() == Palette.INK ? RIM : WIDE_RIM;
  }

  private boolean isInView(Series line) {
    double[] x = line.x();
    return x.length > 0 && x[0] <= area.xSpan().upper() && x[x.length - 1] >= area.xSpan().lower();
  }

  /** Draws what lies within a span of x, which must rise along each series. */
  void draw() {
    int[] shown = IntStream.range(0, lines.size()).filter(s -> isInView(lines.get(s))).toArray();
    int pieces = Math.clamp(MOST_PIECES / Math.max(1, shown.length), 1, MOST_PIECES_OF_LINE);
    Map<String, List<Series>> rims =
        area.plot().series().stream()
            .filter(each -> each.style() == Series.Style.RIM && each.x().length > 0)
            .sorted(Comparator.comparingDouble(each -> -widthOf(each)))
            .collect(Collectors.groupingBy(Series::part));
    for (int s : shown) {
      for (Series each : rims.getOrDefault(lines.get(s).name(), List.of())) {
        rim = Optional.of(each);
        drawLine(s, pieces);
      }
      rim = Optional.empty();
      drawLine(s, pieces);
    }
  }

  private void drawLine(int place, int pieces) {
    Series line = lines.get(place);
    int from = line.lastUpTo(area.xSpan().lower());
    int last = Math.min(line.x().length - 1, line.lastUpTo(area.xSpan().upper()) + 1);
    int stride = Math.max(1, Math.ceilDiv(last - from, pieces));
    while (from < last) {
      from = drawPiece(line, shading.values().get(place), from, Math.min(last, from + stride));
    }
    lift();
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
    int shade = rim.isPresent() ? colourOf(rim.get()) : shade(sum / (to - from));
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
      sketch.line(
          colour,
          thickness + 2 * rim.map(ShadePainter::widthOf).orElse(0.0),
          false,
          points.build().toArray());
    }
    points = DoubleStream.builder();
    colour = -1;
  }
}
