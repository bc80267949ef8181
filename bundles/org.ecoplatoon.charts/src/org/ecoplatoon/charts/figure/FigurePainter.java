package org.ecoplatoon.charts.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Series;

/** Shares a figure's room among its title, legend and chart, and draws them. Use it once. */
final class FigurePainter {
  private static final double MARGIN = 1.5;
  private static final double GAP = 4;

  private final Figure.Subject subject;
  private final FigureStyle.LegendPlace legendPlace;
  private final Typeface typeface;
  private final Sketch sketch;
  private final SeriesPainter series;
  private final HeatPainter heat;
  private final Box page;
  private final List<String> title;
  private final Box belowTitle;
  private final LegendGrid legend;
  private final Optional<Axes> axes;

  FigurePainter(Figure.Subject subject, FigureStyle style, Typeface typeface) {
    this(
        subject,
        style.legend(),
        style.grey() ? Pens.Medium.GREY_PRINT : Pens.Medium.PRINT,
        typeface,
        style.size().width().points() / style.unitPoints(),
        head -> style.size().height().points() / style.unitPoints());
  }

  /** {@code height} gives that of the figure from that of its title and legend. */
  FigurePainter(
      Figure.Subject subject,
      FigureStyle.LegendPlace legendPlace,
      Pens.Medium medium,
      Typeface typeface,
      double width,
      DoubleUnaryOperator height) {
    this.subject = subject;
    this.legendPlace = legendPlace;
    this.typeface = typeface;
    var pens = new Pens(subject.plot(), medium);
    sketch = new Sketch(typeface, pens.isGrey());
    series = new SeriesPainter(sketch, subject.plot(), pens);
    heat = new HeatPainter(sketch, pens.isGrey());
    double room = width - 2 * MARGIN;
    title = typeface.wrap(subject.labels().title(), room);
    double titleHeight = spaced(title.size() * Typeface.LINE_HEIGHT);
    boolean beside = legendPlace == FigureStyle.LegendPlace.RIGHT;
    legend =
        new LegendGrid(
            entries(), typeface, (beside ? 0.38 : 1) * room, beside ? 1 : Integer.MAX_VALUE);
    page = new Box(0, 0, width, height.applyAsDouble(titleHeight + legend.height())).grown(-MARGIN);
    belowTitle = new Box(page.left(), page.top() + titleHeight, page.right(), page.bottom());
    axes =
        beside && legend.height() > belowTitle.height()
            ? Optional.empty()
            : fit(subject.xSpan())
                .flatMap(
                    first -> {
                      AxisRange wider = StackPainter.spanWithSums(first.area(), typeface);
                      return wider.equals(subject.xSpan()) ? Optional.of(first) : fit(wider);
                    });
  }

  private Optional<Axes> fit(AxisRange xSpan) {
    boolean finite =
        Double.isFinite(
            xSpan.upper() - xSpan.lower() + subject.ySpan().upper() - subject.ySpan().lower());
    return !finite
        ? Optional.empty()
        : Axes.fit(
            subject.plot(), xSpan, subject.ySpan(), roomForAxes(), subject.labels(), typeface);
  }

  private static double spaced(double size) {
    return size > 0 ? size + GAP : 0;
  }

  private List<LegendGrid.Entry> entries() {
    List<LegendGrid.Entry> entries = new ArrayList<>();
    for (Series each : subject.plot().legend()) {
      entries.add(
          new LegendGrid.Entry(
              subject.labels().entry(each.name()), (left, y) -> series.drawSample(each, left, y)));
    }
    List<Double> missing = new ArrayList<>();
    subject
        .plot()
        .heat()
        .ifPresent(
            cells ->
                cells.forEach(
                    (column, row, value) -> {
                      if (!Double.isFinite(value)) {
                        missing.add(value);
                      }
                    }));
    if (!missing.isEmpty()) {
      entries.add(
          new LegendGrid.Entry(
              "no value",
              (left, y) ->
                  heat.drawMissing(
                      new Box(left + 4, y - 5, left + SeriesPainter.SAMPLE_WIDTH - 2, y + 5))));
    }
    return entries.stream().filter(each -> !Typeface.words(each.name()).isEmpty()).toList();
  }

  private Box roomForAxes() {
    Box all = belowTitle;
    return switch (legendPlace) {
      case TOP ->
          new Box(all.left(), all.top() + spaced(legend.height()), all.right(), all.bottom());
      case BOTTOM ->
          new Box(all.left(), all.top(), all.right(), all.bottom() - spaced(legend.height()));
      case RIGHT ->
          new Box(
              all.left(), all.top(), all.right() - spaced(spaced(legend.width())), all.bottom());
      case INSIDE, NONE -> all;
    };
  }

  /** With its margins. */
  Box sheet() {
    return page.grown(MARGIN);
  }

  boolean fits() {
    return axes.isPresent();
  }

  List<String> warnings() {
    return axes.orElseThrow().warnings();
  }

  /** Empty if the legend was to stand inside the chart, and would cover data everywhere. */
  Optional<Sketch> paint() {
    Axes frame = axes.orElseThrow();
    ChartArea area = frame.area();
    Box box = area.box();
    sketch.lines(
        title,
        Axes.centred(box.centreX(), typeface.widest(title), page.left(), page.right()),
        page.top(),
        0.5);
    frame.drawGrid(sketch);
    sketch.clipped(box.outline(), () -> series.draw(area));
    Shape data = sketch.shapes().getLast();
    frame.draw(sketch, heat);
    double left =
        Axes.centred(box.centreX(), legend.width(), page.left(), page.right()) - legend.width() / 2;
    switch (legendPlace) {
      case TOP -> legend.draw(sketch, left, belowTitle.top());
      case BOTTOM -> legend.draw(sketch, left, page.bottom() - legend.height());
      case RIGHT ->
          legend.draw(
              sketch,
              page.right() - legend.width(),
              Math.min(box.top(), page.bottom() - legend.height()));
      case INSIDE -> {
        if (legend.height() > 0 && !drawLegendInside(box.grown(-2 * GAP), data)) {
          return Optional.empty();
        }
      }
      case NONE -> {}
    }
    return Optional.of(sketch);
  }

  /** Tries the corners and then the sides, with one column first. */
  private boolean drawLegendInside(Box within, Shape data) {
    double[][] places = {{1, 0}, {0, 0}, {1, 1}, {0, 1}, {0.5, 0}, {0.5, 1}, {1, 0.5}, {0, 0.5}};
    List<LegendGrid.Entry> entries = entries();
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
    return false;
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
