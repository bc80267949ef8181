package org.ecoplatoon.charts.figure;

import java.util.ArrayList;
import java.util.List;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Series;

/**
 * Draws charts for web pages and windows. Keep one for many charts, but not for several threads.
 */
public final class ScreenFigures {
  public static final double SAMPLE_WIDTH = SeriesPainter.SAMPLE_WIDTH;

  private static final double FONT_PIXELS = 14;
  private static final double WIDTH = 900 * Typeface.SIZE / FONT_PIXELS;
  private static final double HEIGHT_BELOW_LEGEND = 450;

  private final Typeface typeface = new Typeface();

  /** A whole chart, as high as its title and legend need. {@code name} sets it apart on a page. */
  public String svg(Plot plot, String name) {
    FigurePainter painter = painter(plot);
    if (!painter.fits()) {
      // One such chart must not cost a report all the others.
      painter =
          painter(
              Plot.of(
                  plot.title() + ": its labels or values are too large to draw",
                  "",
                  "",
                  List.of()));
    }
    List<Shape> shapes =
        new ArrayList<>(List.of(new Shape.Area(Palette.PAPER, 1, painter.sheet().outline())));
    shapes.addAll(painter.paint().orElseThrow().shapes());
    return SvgFigure.forScreen(shapes, painter.sheet(), FONT_PIXELS, name);
  }

  private FigurePainter painter(Plot plot) {
    return new FigurePainter(
        new SharedParts(List.of(Figure.Subject.of(plot)), Arrangement.STACKED),
        FigureStyle.LegendPlace.TOP,
        Pens.Medium.SCREEN,
        typeface,
        WIDTH,
        head -> head + HEIGHT_BELOW_LEGEND);
  }

  /** Its heat map, shaded lines, stacked bars or collisions alone, in an area of so many pixels. */
  public List<Shape> colours(Plot plot, AxisRange xSpan, AxisRange ySpan, int width, int height) {
    SeriesPainter painter = seriesPainter(plot);
    painter.drawColours(new ChartArea(new Box(0, 0, width, height), plot, xSpan, ySpan));
    return painter.sketch().shapes();
  }

  /** What stands for a series in a legend, from a left edge and around a height. */
  public List<Shape> sample(Series series, double left, double y) {
    SeriesPainter painter = seriesPainter(Plot.of("", "", "", List.of(series)));
    painter.drawSample(series, left, y);
    return painter.sketch().shapes();
  }

  private SeriesPainter seriesPainter(Plot plot) {
    return new SeriesPainter(new Sketch(typeface, false), plot, new Pens(plot, Pens.Medium.SCREEN));
  }
}
