package org.ecoplatoon.charts.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.ColourScale;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;

/** The axes and the colour scale around a chart's area, with the margins that they need. */
final class Axes {
  private static final double TICK = 3.5;
  private static final double LABEL_GAP = 6;
  private static final double BAR_GAP = 8;
  private static final double BAR_WIDTH = 11;

  /** Six letters by four lines. Less would show nothing. */
  private static final double LEAST_WIDTH = 6 * Typeface.SIZE;

  private static final double LEAST_HEIGHT = 4 * Typeface.LINE_HEIGHT;

  private final ChartArea area;
  private final Box room;
  private final Typeface typeface;
  private final Optional<ColourScale> scale;
  private final Ticks xTicks;
  private final Ticks yTicks;
  private final Ticks scaleTicks;
  private final List<String> xLabel;
  private final List<String> yLabel;
  private final List<String> scaleLabel;

  private Axes(ChartArea area, Box room, FigureLabels labels, Typeface typeface) {
    this.area = area;
    this.room = room;
    this.typeface = typeface;
    Box box = area.box();
    scale = area.plot().scale().filter(each -> each.span().upper() >= each.span().lower());
    xTicks =
        new Ticks.Chooser(area.plot().x(), area.xSpan(), box.width(), 0.3 * room.height(), typeface)
            .horizontal();
    yTicks =
        new Ticks.Chooser(area.plot().y(), area.ySpan(), box.height(), 0.3 * room.width(), typeface)
            .vertical();
    scaleTicks =
        scale
            .map(each -> ticksOf(each.span(), box.height(), typeface))
            .orElse(new Ticks(List.of(), false, false));
    xLabel = typeface.wrap(labels.x(), room.width());
    yLabel = typeface.wrap(labels.y(), sideHeight());
    scaleLabel = scale.isPresent() ? typeface.wrap(labels.scale(), sideHeight()) : List.of();
  }

  private static Ticks ticksOf(AxisRange span, double length, Typeface typeface) {
    AxisRange wide =
        span.upper() > span.lower() ? span : new AxisRange(span.lower() - 1, span.upper() + 1);
    Ticks ticks = new Ticks.Chooser(PlotAxis.linear(""), wide, length, 0, typeface).vertical();
    return new Ticks(
        ticks.all().stream().filter(tick -> wide == span || tick.value() == span.lower()).toList(),
        false,
        false);
  }

  /**
   * Shrinks the area until all that belongs around it fits the room. Empty if too little is left.
   */
  static Optional<Axes> fit(
      Plot plot,
      AxisRange xSpan,
      AxisRange ySpan,
      Box room,
      FigureLabels labels,
      Typeface typeface) {
    Box box = room;
    while (box.width() >= LEAST_WIDTH && box.height() >= LEAST_HEIGHT) {
      var axes = new Axes(new ChartArea(box, plot, xSpan, ySpan), room, labels, typeface);
      Box next = box.within(axes.largestArea());
      if (next.width() > box.width() - 0.01 && next.height() > box.height() - 0.01) {
        return Optional.of(axes);
      }
      box = next;
    }
    return Optional.empty();
  }

  private static double thickness(List<String> label) {
    return label.isEmpty() ? 0 : label.size() * Typeface.LINE_HEIGHT + 2;
  }

  /** The height beside the chart, in which the upright labels stand. */
  private double sideHeight() {
    return room.height() - thickness(xLabel);
  }

  private double scaleWidth() {
    return BAR_GAP + BAR_WIDTH + LABEL_GAP + scaleTicks.widest() + 2;
  }

  private Box largestArea() {
    double width = area.box().width();
    double height = area.box().height();
    double left = Math.max(yTicks.widest() + LABEL_GAP + 2, xTicks.overhang(true, false, width));
    double right =
        Math.max(scale.isPresent() ? scaleWidth() : 1, xTicks.overhang(true, true, width));
    double top =
        Math.max(
            1,
            Math.max(
                yTicks.overhang(false, true, height), scaleTicks.overhang(false, true, height)));
    double bottom = Math.max(LABEL_GAP + xTicks.depth(), yTicks.overhang(false, false, height));
    return new Box(
        room.left() + thickness(yLabel) + left,
        room.top() + top,
        room.right() - thickness(scaleLabel) - right,
        room.bottom() - thickness(xLabel) - bottom);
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

  void draw(Sketch sketch, HeatPainter colours) {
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
    drawSide(sketch, yTicks, box.left(), -1);
    sketch.lines(
        xLabel,
        centred(box.centreX(), typeface.widest(xLabel), room.left(), room.right()),
        room.bottom() - thickness(xLabel) + 2,
        0.5);
    drawUpright(sketch, yLabel, room.left());
    if (scale.isPresent()) {
      var bar =
          new Box(
              box.right() + BAR_GAP, box.top(), box.right() + BAR_GAP + BAR_WIDTH, box.bottom());
      colours.drawBar(scale.get(), bar);
      drawSide(sketch, scaleTicks, bar.right(), 1);
      drawUpright(sketch, scaleLabel, room.right() - thickness(scaleLabel) + 2);
    }
  }

  /** {@code side} is -1 for ticks to the left of x, and 1 for ticks to its right. */
  private void drawSide(Sketch sketch, Ticks ticks, double x, int side) {
    for (Ticks.Tick tick : ticks.all()) {
      double y = area.box().bottom() - tick.share() * area.box().height();
      sketch.line(Sketch.BLACK, Sketch.HAIRLINE, false, x, y, x + side * TICK, y);
      sketch.lines(tick.lines(), x + side * LABEL_GAP, y - tick.height() / 2, side < 0 ? 1 : 0);
    }
  }

  private void drawUpright(Sketch sketch, List<String> label, double left) {
    sketch.uprightLines(
        label,
        left,
        centred(
            area.box().centreY(), typeface.widest(label), room.top(), room.top() + sideHeight()));
  }

  /** The centre nearest to the wanted one at which something of this size stays within bounds. */
  static double centred(double wanted, double size, double from, double to) {
    return Math.max(from + size / 2, Math.min(to - size / 2, wanted));
  }
}
