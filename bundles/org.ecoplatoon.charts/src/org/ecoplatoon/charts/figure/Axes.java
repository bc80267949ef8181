package org.ecoplatoon.charts.figure;

import java.util.ArrayList;
import java.util.List;
import org.ecoplatoon.charts.plot.Palette;

/** The axes around a chart's area, with the margins that they need. */
final class Axes {
  static final double LABEL_GAP = 6;
  private static final double TICK = 3.5;

  /** A label lines up with those of other panels, unless that takes it so far from its axis. */
  private static final double FARTHEST = 2.5 * Typeface.SIZE;

  /** Which axes have words and numbers. The others leave them to a neighbour. */
  record Naming(boolean x, boolean y) {}

  private final ChartArea area;
  private final Box room;
  private final Typeface typeface;
  private final Ticks xTicks;
  private final Ticks yTicks;
  private final List<Phrase> xLabel;
  private final List<Phrase> yLabel;

  Axes(ChartArea area, Box room, FigureLabels labels, Naming naming, Typeface typeface) {
    this.area = area;
    this.room = room;
    this.typeface = typeface;
    Box box = area.box();
    Ticks across =
        new Ticks.Chooser(area.plot().x(), area.xSpan(), box.width(), 0.3 * room.height(), typeface)
            .horizontal();
    Ticks up =
        new Ticks.Chooser(area.plot().y(), area.ySpan(), box.height(), 0.3 * room.width(), typeface)
            .vertical();
    xTicks = naming.x ? across : across.bare();
    yTicks = naming.y ? up : up.bare();
    xLabel = naming.x ? typeface.wrap(Scripts.parse(labels.x()), room.width()) : List.of();
    yLabel = naming.y ? typeface.wrap(Scripts.parse(labels.y()), side().height()) : List.of();
  }

  static double thickness(List<Phrase> label) {
    return label.isEmpty() ? 0 : label.size() * Typeface.LINE_HEIGHT + 2;
  }

  /** Upright labels stay within its height. */
  Box side() {
    return new Margins(0, 0, 0, thickness(xLabel)).inside(room);
  }

  /** What they need around the area, given what a colour bar does. */
  Margins margins(Margins ofBar) {
    double width = area.box().width();
    double height = area.box().height();
    return new Margins(yTicks.widest() + LABEL_GAP + 2, 1, 1, LABEL_GAP + xTicks.depth())
        .atLeast(
            new Margins(
                xTicks.overhang(true, false, width),
                yTicks.overhang(false, true, height),
                xTicks.overhang(true, true, width),
                yTicks.overhang(false, false, height)))
        .atLeast(ofBar)
        .plus(new Margins(thickness(yLabel), 0, 0, thickness(xLabel)));
  }

  ChartArea area() {
    return area;
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (xTicks.omitsNames()) {
      warnings.add(
          "The x axis has no room for all its names, so only some are shown. Make the figure wider.");
    }
    if (yTicks.omitsNames()) {
      warnings.add(
          "The y axis has no room for all its names, so only some are shown. Make the figure higher.");
    }
    return warnings;
  }

  /** The line at zero is darker, since a saving or a difference is read from it. */
  void drawGrid(Sketch sketch) {
    Box box = area.box();
    for (Ticks.Tick tick :
        area.plot().x().categories().isEmpty() ? xTicks.all() : List.<Ticks.Tick>of()) {
      double x = area.toX(tick.value());
      sketch.line(
          tick.value() == 0 ? Palette.GREY : Palette.GRID,
          0.6,
          false,
          x,
          box.top(),
          x,
          box.bottom());
    }
    for (Ticks.Tick tick :
        area.plot().y().categories().isEmpty() ? yTicks.all() : List.<Ticks.Tick>of()) {
      double y = area.toY(tick.value());
      sketch.line(
          tick.value() == 0 ? Palette.GREY : Palette.GRID,
          0.6,
          false,
          box.left(),
          y,
          box.right(),
          y);
    }
  }

  void draw(Sketch sketch) {
    Box box = area.box();
    sketch.line(Sketch.BLACK, Sketch.HAIRLINE, false, box.outline());
    for (Ticks.Tick tick : xTicks.all()) {
      double x = area.toX(tick.value());
      double top = box.bottom() + LABEL_GAP;
      sketch.line(Sketch.BLACK, Sketch.HAIRLINE, false, x, box.bottom(), x, box.bottom() + TICK);
      if (xTicks.upright()) {
        sketch.uprightLines(tick.lines(), x - tick.height() / 2, top + tick.width() / 2);
      } else {
        sketch.lines(tick.lines(), x, top, 0.5);
      }
    }
    drawSide(sketch, yTicks, box, -1);
    Margins needed = margins(Margins.NONE);
    sketch.lines(
        xLabel,
        centred(box.centreX(), typeface.widest(xLabel), room.left(), room.right()),
        edge(room.bottom(), box.bottom() + needed.bottom()) - thickness(xLabel) + 2,
        0.5);
    sketch.uprightLinesWithin(
        yLabel, edge(room.left(), box.left() - needed.left()), box.centreY(), side());
  }

  private static double edge(double common, double own) {
    return Math.abs(common - own) > FARTHEST ? own : common;
  }

  /** {@code side} is -1 for ticks on the left of the box, and 1 for ticks on its right. */
  static void drawSide(Sketch sketch, Ticks ticks, Box box, int side) {
    double x = side < 0 ? box.left() : box.right();
    for (Ticks.Tick tick : ticks.all()) {
      double y = box.bottom() - tick.share() * box.height();
      sketch.line(Sketch.BLACK, Sketch.HAIRLINE, false, x, y, x + side * TICK, y);
      sketch.lines(tick.lines(), x + side * LABEL_GAP, y - tick.height() / 2, side < 0 ? 1 : 0);
    }
  }

  /** The centre nearest to the wanted one at which something of this size stays within bounds. */
  static double centred(double wanted, double size, double from, double to) {
    return Math.max(from + size / 2, Math.min(to - size / 2, wanted));
  }
}
