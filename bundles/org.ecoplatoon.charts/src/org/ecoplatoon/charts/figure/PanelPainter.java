package org.ecoplatoon.charts.figure;

import java.util.List;
import org.ecoplatoon.charts.figure.FigureStyle.LegendPlace;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.Palette;

/** One chart of a figure in its cell, with its title, its axes and any legend of its own. */
final class PanelPainter {
  private static final double GAP = LegendGrid.GAP;

  /**
   * What stays the same while its place is sought.
   *
   * @param letter may be empty
   * @param entries those of its own legend
   */
  record Content(
      Figure.Subject subject,
      String letter,
      Axes.Naming naming,
      SeriesPainter series,
      List<LegendGrid.Entry> entries,
      LegendPlace legendPlace) {
    private List<Phrase> title(double width, Typeface typeface) {
      return typeface.wrap(Scripts.parse(letter + " " + subject.labels().title()), width);
    }

    /** The height of its title and legend in a cell of this width. */
    double headHeight(double width, Typeface typeface) {
      return heightOf(title(width, typeface))
          + LegendGrid.at(legendPlace, entries, typeface, width).height();
    }
  }

  private final Content content;
  private final Box cell;
  private final Typeface typeface;
  private final List<Phrase> title;
  private final Box belowTitle;
  private final LegendGrid legend;
  private final Axes axes;

  PanelPainter(Content content, AxisRange xSpan, Box area, Box cell, Typeface typeface) {
    this.content = content;
    this.cell = cell;
    this.typeface = typeface;
    title = content.title(cell.width(), typeface);
    belowTitle = new Margins(0, heightOf(title), 0, 0).inside(cell);
    legend = LegendGrid.at(content.legendPlace, content.entries, typeface, cell.width());
    Figure.Subject subject = content.subject;
    axes =
        new Axes(
            new ChartArea(area, subject.plot(), xSpan, subject.ySpan()),
            legend.margins(content.legendPlace).inside(belowTitle),
            subject.labels(),
            content.naming,
            typeface);
  }

  private static double heightOf(List<Phrase> title) {
    return LegendGrid.spaced(title.size() * Typeface.LINE_HEIGHT);
  }

  Axes axes() {
    return axes;
  }

  /** What it needs around its area, given what a colour bar does. */
  Margins margins(Margins ofBar) {
    return axes.margins(ofBar)
        .plus(legend.margins(content.legendPlace))
        .plus(new Margins(0, heightOf(title), 0, 0));
  }

  boolean hasRoomForLegend() {
    return legend.fits(content.legendPlace, belowTitle);
  }

  /** Returns the shape of its data. */
  Shape draw(Sketch sketch) {
    Box box = axes.area().box();
    double width = typeface.widest(title);
    boolean lettered = !content.letter.isEmpty();
    double centre =
        Axes.centred(
            lettered ? box.left() + width / 2 : box.centreX(), width, cell.left(), cell.right());
    sketch.lines(title, lettered ? centre - width / 2 : centre, cell.top(), lettered ? 0 : 0.5);
    axes.drawGrid(sketch);
    sketch.clipped(box.outline(), () -> content.series.draw(axes.area()));
    Shape data = sketch.shapes().getLast();
    axes.draw(sketch);
    legend.drawAt(content.legendPlace, sketch, belowTitle, box);
    return data;
  }

  /**
   * Tries the corners and then the sides, with one column first. False if it would cover data
   * everywhere.
   */
  boolean drawLegendInside(Sketch sketch, List<LegendGrid.Entry> entries, Shape data) {
    Box within = axes.area().box().grown(-2 * GAP);
    double[][] places = {{1, 0}, {0, 0}, {1, 1}, {0, 1}, {0.5, 0}, {0.5, 1}, {1, 0.5}, {0, 0.5}};
    for (int columns = 1; columns <= entries.size(); columns++) {
      var grid = new LegendGrid(entries, typeface, within.width(), columns);
      for (double[] place : places) {
        double left = within.left() + place[0] * (within.width() - grid.width());
        double top = within.top() + place[1] * (within.height() - grid.height());
        Box card = new Box(left, top, left + grid.width(), top + grid.height()).grown(GAP - 1);
        if (grid.height() <= within.height() && !covers(card.grown(1), data)) {
          sketch.fill(Palette.PAPER, 1, card.outline());
          sketch.line(Palette.GREY, 0.6, false, card.outline());
          grid.draw(sketch, left, top);
          return true;
        }
      }
    }
    return entries.isEmpty();
  }

  private static boolean covers(Box card, Shape shape) {
    return switch (shape) {
      case Shape.Line line -> card.isCrossedBy(line.points());
      case Shape.Area area ->
          card.isCrossedBy(area.points())
              || PngFigure.path(area.points()).contains(card.centreX(), card.centreY());
      case Shape.Clipped clipped ->
          covers(card, new Shape.Area(0, 1, clipped.outline()))
              && clipped.shapes().stream().anyMatch(each -> covers(card, each));
      case Shape.Text text -> false;
    };
  }
}
