package org.ecoplatoon.charts.figure;

import java.util.List;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.ColourScale;
import org.ecoplatoon.charts.plot.PlotAxis;

/** The colour scale on the right of one chart's area, or of a block of them. */
final class ScaleBar {
  private static final double GAP = 8;
  private static final double WIDTH = 11;

  private final ColourScale scale;
  private final Box bar;
  private final Box side;
  private final Ticks ticks;
  private final List<Phrase> label;

  /** It is as high as {@code areas}, and its label stays within the height of {@code side}. */
  ScaleBar(ColourScale scale, Phrase label, Box areas, Box side, Typeface typeface) {
    this.scale = scale;
    this.side = side;
    this.label = typeface.wrap(label, side.height());
    bar = new Box(areas.right() + GAP, areas.top(), areas.right() + GAP + WIDTH, areas.bottom());
    ticks = ticksOf(scale.span(), bar.height(), typeface);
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

  private double widthToLabel() {
    return WIDTH + Axes.LABEL_GAP + ticks.widest() + 2;
  }

  Margins margins() {
    return new Margins(
        0,
        ticks.overhang(false, true, bar.height()),
        GAP + widthToLabel() + Axes.thickness(label),
        ticks.overhang(false, false, bar.height()));
  }

  void draw(Sketch sketch, HeatPainter colours) {
    colours.drawBar(scale, bar);
    Axes.drawSide(sketch, ticks, bar, 1);
    sketch.uprightLinesWithin(label, bar.left() + widthToLabel() + 2, bar.centreY(), side);
  }
}
