package org.ecoplatoon.charts.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ecoplatoon.charts.figure.FigureStyle.LegendPlace;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.Series;

/** Shares a figure's room among its panels and what they share, and draws them. Use it once. */
final class FigurePainter {
  private static final double MARGIN = 1.5;

  private final List<Figure.Subject> subjects;
  private final SharedParts shared;
  private final LegendPlace legendPlace;
  private final Typeface typeface;
  private final Sketch sketch;
  private final HeatPainter heat;
  private final List<Integer> legendGroup;
  private final Optional<Integer> legendHost;
  private final List<LegendGrid.Entry> sharedEntries = new ArrayList<>();
  private final List<PanelPainter.Content> contents;
  private final LegendGrid legend;
  private final Box page;
  private final Optional<List<PanelPainter>> panels;

  FigurePainter(List<Figure.Subject> subjects, FigureStyle style, Typeface typeface) {
    this(
        new SharedParts(subjects, style.arrangement()),
        style.legend(),
        style.grey() ? Pens.Medium.GREY_PRINT : Pens.Medium.PRINT,
        typeface,
        style.size().width().points() / style.unitPoints(),
        head -> style.size().height().points() / style.unitPoints());
  }

  /** {@code height} gives that of the figure from that of its first title and legend. */
  FigurePainter(
      SharedParts shared,
      LegendPlace legendPlace,
      Pens.Medium medium,
      Typeface typeface,
      double width,
      DoubleUnaryOperator height) {
    this.shared = shared;
    this.legendPlace = legendPlace;
    this.typeface = typeface;
    subjects = shared.subjects();
    sketch = new Sketch(typeface, medium == Pens.Medium.GREY_PRINT);
    heat = new HeatPainter(sketch, medium == Pens.Medium.GREY_PRINT);
    legendGroup = shared.legendGroup();
    legendHost = shared.legendHost(legendGroup, legendPlace);
    List<SeriesPainter> painters = places().mapToObj(place -> painter(place, medium)).toList();
    for (int place : legendGroup) {
      List<Phrase> known = sharedEntries.stream().map(LegendGrid.Entry::name).toList();
      entries(subjects.get(place), painters.get(place)).stream()
          .filter(each -> !known.contains(each.name()))
          .forEach(sharedEntries::add);
    }
    contents = places().mapToObj(place -> content(place, painters.get(place))).toList();
    double room = width - 2 * MARGIN;
    legend =
        LegendGrid.at(
            legendPlace, legendHost.isEmpty() ? sharedEntries : List.of(), typeface, room);
    double head = contents.getFirst().headHeight(room, typeface);
    page = new Box(0, 0, width, height.applyAsDouble(head)).grown(-MARGIN);
    List<AxisRange> xSpans = subjects.stream().map(Figure.Subject::xSpan).toList();
    panels =
        fit(xSpans)
            .flatMap(
                first -> {
                  List<AxisRange> wider = places().mapToObj(i -> spanWithSums(i, first)).toList();
                  return wider.equals(xSpans) ? Optional.of(first) : fit(wider);
                });
  }

  private IntStream places() {
    return IntStream.range(0, subjects.size());
  }

  /** Panels with one legend draw with the same pens, so that its samples hold for all of them. */
  private SeriesPainter painter(int place, Pens.Medium medium) {
    List<Series> penned =
        (legendGroup.contains(place) ? legendGroup : List.of(place))
            .stream().flatMap(i -> subjects.get(i).plot().series().stream()).toList();
    return new SeriesPainter(sketch, subjects.get(place).plot(), new Pens(penned, medium));
  }

  private PanelPainter.Content content(int place, SeriesPainter series) {
    List<LegendGrid.Entry> hosted =
        legendHost.equals(Optional.of(place)) ? sharedEntries : List.of();
    return new PanelPainter.Content(
        subjects.get(place),
        subjects.size() > 1 && shared.arrangement().lettered() ? Arrangement.letter(place) : "",
        new Axes.Naming(shared.namesX(place), shared.namesY(place)),
        series,
        legendGroup.contains(place) ? hosted : entries(subjects.get(place), series),
        legendPlace);
  }

  private List<LegendGrid.Entry> entries(Figure.Subject subject, SeriesPainter series) {
    List<LegendGrid.Entry> entries = new ArrayList<>();
    for (Series each : subject.plot().legend()) {
      entries.add(
          new LegendGrid.Entry(
              subject.labels().entry(each.name()), (left, y) -> series.drawSample(each, left, y)));
    }
    if (HeatPainter.lacksValues(subject.plot())) {
      entries.add(
          new LegendGrid.Entry(
              HeatPainter.NO_VALUE,
              (left, y) ->
                  heat.drawMissing(
                      new Box(left + 4, y - 5, left + SeriesPainter.SAMPLE_WIDTH - 2, y + 5))));
    }
    return entries.stream().filter(each -> !each.name().words().isEmpty()).toList();
  }

  /** The span of x that leaves room for the sums beside bars. One that the user chose stays. */
  private AxisRange spanWithSums(int place, List<PanelPainter> placed) {
    AxisRange span = subjects.get(place).xSpan();
    List<ChartArea> mates =
        shared.xMates(place).stream().map(i -> placed.get(i).axes().area()).toList();
    AxisRange wider =
        mates.stream()
            .map(each -> StackPainter.spanWithSums(each, typeface))
            .reduce(span, AxisRange::with);
    return wider.equals(span)
            || mates.stream()
                .map(each -> each.plot().xSpan())
                .reduce(AxisRange::with)
                .equals(Optional.of(span))
        ? wider
        : span;
  }

  /** Shrinks the areas until all that belongs around them fits. Empty if too little is left. */
  private Optional<List<PanelPainter>> fit(List<AxisRange> xSpans) {
    boolean finite =
        places()
            .allMatch(i -> Double.isFinite(width(xSpans.get(i)) + width(subjects.get(i).ySpan())));
    var grid =
        new PanelGrid(
            legend.margins(legendPlace).inside(page),
            shared.columns(),
            shared.arrangement().rows(subjects.size()));
    while (finite && legend.fits(legendPlace, page) && grid.hasRoom()) {
      List<PanelPainter> placed =
          places()
              .mapToObj(
                  i ->
                      new PanelPainter(
                          contents.get(i), xSpans.get(i), grid.area(i), grid.cell(i), typeface))
              .toList();
      boolean grown = false;
      for (int place = 0; place < placed.size(); place++) {
        grown |= grid.widen(place, placed.get(place).margins(marginsOfBar(place, placed)));
      }
      if (!grown) {
        return Optional.of(placed)
            .filter(all -> all.stream().allMatch(PanelPainter::hasRoomForLegend));
      }
    }
    return Optional.empty();
  }

  private static double width(AxisRange span) {
    return span.upper() - span.lower();
  }

  /** Only the last column of a bar's panels makes room for it. */
  private Margins marginsOfBar(int place, List<PanelPainter> placed) {
    int columns = shared.columns();
    return shared.barGroups().stream()
        .filter(group -> group.contains(place))
        .filter(group -> group.stream().allMatch(i -> i % columns <= place % columns))
        .map(group -> bar(group, placed).margins())
        .findFirst()
        .orElse(Margins.NONE);
  }

  private ScaleBar bar(List<Integer> group, List<PanelPainter> placed) {
    List<Axes> axes = group.stream().map(i -> placed.get(i).axes()).toList();
    return new ScaleBar(
        shared.scaleOf(group.getFirst()).orElseThrow(),
        Scripts.parse(subjects.get(group.getFirst()).labels().scale()),
        axes.stream().map(each -> each.area().box()).reduce(Box::with).orElseThrow(),
        axes.stream().map(Axes::side).reduce(Box::with).orElseThrow(),
        typeface);
  }

  /** With its margins. */
  Box sheet() {
    return page.grown(MARGIN);
  }

  boolean fits() {
    return panels.isPresent();
  }

  List<String> warnings(int place) {
    return panels.orElseThrow().get(place).axes().warnings();
  }

  /** Empty if a legend was to stand inside a chart, and would cover data everywhere. */
  Optional<Sketch> paint() {
    List<PanelPainter> placed = panels.orElseThrow();
    List<Shape> data = placed.stream().map(each -> each.draw(sketch)).toList();
    shared.barGroups().forEach(group -> bar(group, placed).draw(sketch, heat));
    legendGroup.stream()
        .map(i -> placed.get(i).axes().area().box())
        .reduce(Box::with)
        .ifPresent(areas -> legend.drawAt(legendPlace, sketch, page, areas));
    return legendPlace != LegendPlace.INSIDE || drawLegendsInside(placed, data)
        ? Optional.of(sketch)
        : Optional.empty();
  }

  /** The shared one goes into the first of its panels that has room. */
  private boolean drawLegendsInside(List<PanelPainter> placed, List<Shape> data) {
    for (int i = 0; i < placed.size(); i++) {
      if (!placed.get(i).drawLegendInside(sketch, contents.get(i).entries(), data.get(i))) {
        return false;
      }
    }
    for (int i : legendGroup) {
      if (placed.get(i).drawLegendInside(sketch, sharedEntries, data.get(i))) {
        return true;
      }
    }
    return legendGroup.isEmpty();
  }
}
