package org.ecoplatoon.charts.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.results.files.CsvCells;

/**
 * A chart: series, a heat map or a road's map, over two axes. With a shading, the series take their
 * colours from it.
 */
public record Plot(
    String title,
    PlotAxis x,
    PlotAxis y,
    List<Series> series,
    Optional<HeatGrid> heat,
    Optional<Shading> shading,
    Optional<RoadScene> scene) {
  /** In all series together. More could not be seen, and would make drawings slow and large. */
  private static final int MOST_POINTS = 48_000;

  private static final int MOST_POINTS_OF_SERIES = 4000;
  private static final int LEAST_POINTS_OF_SERIES = 100;

  public Plot(String title, PlotAxis x, PlotAxis y, List<Series> series, Optional<HeatGrid> heat) {
    this(title, x, y, series, heat, Optional.empty());
  }

  public Plot(
      String title,
      PlotAxis x,
      PlotAxis y,
      List<Series> series,
      Optional<HeatGrid> heat,
      Optional<Shading> shading) {
    this(title, x, y, series, heat, shading, Optional.empty());
  }

  public static Plot of(String title, String xLabel, String yLabel, List<Series> series) {
    return new Plot(
        title, PlotAxis.linear(xLabel), PlotAxis.linear(yLabel), series, Optional.empty());
  }

  public static Plot histogram(String title, String xLabel, String counted, List<Series> series) {
    return new Plot(
        title, PlotAxis.linear(xLabel), PlotAxis.counting(counted), series, Optional.empty());
  }

  public Plot withSeriesNames(UnaryOperator<String> rename) {
    List<Series> renamed =
        series.stream()
            .map(
                each ->
                    new Series(
                        rename.apply(each.name()),
                        each.part(),
                        each.colour(),
                        each.style(),
                        each.x(),
                        each.y()))
            .toList();
    return withSeries(renamed);
  }

  public Plot withSeries(List<Series> others) {
    return new Plot(title, x, y, others, heat, shading, scene);
  }

  /** Whatever has a colour scale takes this one. */
  public Plot onScale(ColourScale scale) {
    return new Plot(
        title,
        x,
        y,
        series,
        heat.map(cells -> cells.on(scale)),
        shading.map(lines -> new Shading(scale, lines.values(), lines.period())),
        scene.map(map -> map.on(scale)));
  }

  /**
   * Without the series of these names, and those that have one as their part, such as marks. They
   * stay in the list with no points, so that the others keep their places.
   */
  public Plot without(Set<String> names) {
    return withSeries(
        series.stream()
            .map(
                each ->
                    names.contains(each.name()) || names.contains(each.part())
                        ? each.withPoints(new double[0], new double[0])
                        : each)
            .toList());
  }

  /** What the colours of its cells, its shaded lines or its vehicles mean. */
  public Optional<ColourScale> scale() {
    return heat.map(HeatGrid::scale)
        .or(() -> shading.map(Shading::scale))
        .or(() -> scene.flatMap(RoadScene::scale));
  }

  /** The series that take their colours from the shading. {@link #layers} lacks them. */
  public List<Series> shaded() {
    return series.subList(0, shadedCount());
  }

  private int shadedCount() {
    return shading.map(colours -> colours.values().size()).orElse(0);
  }

  private List<Series> plain() {
    return series.subList(shadedCount(), series.size());
  }

  /**
   * Series that share a name share an entry. It is black if their colours differ. One without a
   * name has none.
   */
  public List<Series> legend() {
    Map<String, Series> entries = new LinkedHashMap<>();
    for (Series each : plain()) {
      if (each.x().length > 0 && !each.name().isEmpty()) {
        entries.merge(
            each.name(),
            each,
            (first, next) ->
                first.colour() == next.colour()
                    ? first
                    : new Series(
                        first.name(),
                        first.part(),
                        Palette.INK,
                        first.style(),
                        first.x(),
                        first.y()));
      }
    }
    return List.copyOf(entries.values());
  }

  /** Whether it shows y as a function of x, unlike a cloud of dots or a heat map. */
  public boolean isCurves() {
    return heat.isEmpty()
        && scene.isEmpty()
        && series.stream()
            .noneMatch(
                each ->
                    each.style() == Series.Style.DOTS
                        || each.style() == Series.Style.STACKED
                        || each.style() == Series.Style.BARS);
  }

  public AxisRange xSpan() {
    return x.span(
        DoubleStream.concat(
            new StackedBars(this).reach(),
            series.stream()
                .map(each -> each.drawn().x())
                .distinct()
                .flatMapToDouble(Arrays::stream)),
        !isCurves() || x.logarithmic() ? 0.04 : collisions().findAny().isPresent() ? 0.03 : 0);
  }

  /** That of the points within a span of x. */
  public AxisRange ySpan(AxisRange shown) {
    double period = shading.map(Shading::period).orElse(Double.POSITIVE_INFINITY);
    if (Double.isFinite(period)) {
      return new AxisRange(0, period);
    }
    if (y.categories().size() == 1 && !new StackedBars(this).pieces().isEmpty()) {
      // A lone bar would fill the chart.
      return new AxisRange(-0.95, 0.95);
    }
    DoubleStream values =
        series.stream()
            .map(each -> each.drawn().thinned(shown, MOST_POINTS_OF_SERIES))
            .flatMapToDouble(
                each ->
                    IntStream.range(0, each.x().length)
                        .filter(i -> each.x()[i] >= shown.lower() && each.x()[i] <= shown.upper())
                        .mapToDouble(i -> each.y()[i]));
    AxisRange span = y.span(values, hasCollisionWithoutValue() ? 0.16 : 0.06);
    boolean counts = series.stream().anyMatch(each -> each.style() == Series.Style.BARS);
    return counts ? new AxisRange(0, span.upper()) : span;
  }

  /** Its star needs room below the values. */
  private boolean hasCollisionWithoutValue() {
    return collisions().anyMatch(each -> Arrays.stream(each.y()).anyMatch(Double::isNaN));
  }

  /** The series of stars that have points. {@link #layers} lacks them. */
  public Stream<Series> collisions() {
    return series.stream()
        .filter(each -> each.style() == Series.Style.BURSTS && each.x().length > 0);
  }

  /** The heads of the columns of {@link #csvRows}. */
  public List<String> csvHeader() {
    List<String> header = new ArrayList<>(heat.isPresent() ? List.of() : List.of("series"));
    header.addAll(List.of(CsvCells.text(x.label()), CsvCells.text(y.label())));
    scale().ifPresent(colours -> header.add(CsvCells.text(colours.label())));
    return header;
  }

  /**
   * Gives the cells of one row for each point, each cell of a heat map, or each vehicle's front.
   */
  public void csvRows(Consumer<List<String>> rows) {
    if (heat.isPresent()) {
      heat.get()
          .forEach(
              (column, row, value) ->
                  rows.accept(
                      List.of(
                          CsvCells.value(x.categories().get(column)),
                          CsvCells.value(y.categories().get(row)),
                          CsvCells.number(value))));
      return;
    }
    if (scene.isPresent()) {
      for (RoadScene.Car car : scene.get().cars()) {
        rows.accept(
            List.of(
                CsvCells.text(car.id()),
                CsvCells.number(car.frontX()),
                CsvCells.number(car.frontY()),
                CsvCells.number(car.value())));
      }
      return;
    }
    for (int s = 0; s < series.size(); s++) {
      Series each = series.get(s);
      for (int i = 0; i < each.x().length; i++) {
        List<String> row =
            new ArrayList<>(
                List.of(
                    CsvCells.text(each.fullName()),
                    CsvCells.number(each.x()[i]),
                    each.style() == Series.Style.STACKED
                        ? CsvCells.text(y.categories().get((int) each.y()[i]))
                        : CsvCells.number(each.y()[i])));
        if (shading.isPresent()) {
          row.add(s < shadedCount() ? CsvCells.number(shading.get().values().get(s)[i]) : "");
        }
        rows.accept(row);
      }
    }
  }

  /** The series from back to front: grey context, the first controller above the rest, marks. */
  public List<Series> layers() {
    return plain().reversed().stream()
        .sorted(
            Comparator.comparingInt(
                each ->
                    each.colour() == Palette.GREY
                        ? 0
                        : each.colour() == Palette.INK || each.style().isMark() ? 2 : 1))
        .map(Series::drawn)
        .filter(each -> each.x().length > 0)
        .filter(each -> each.style().isLayer())
        .toList();
  }

  /** With only the points that a view of this span of x needs. */
  public List<Series> layers(AxisRange shown) {
    List<Series> all = layers();
    return all.stream().map(each -> each.thinned(shown, mostPoints(all))).toList();
  }

  /** Whether its layers may depend on the span in view. */
  public boolean isThinned() {
    List<Series> all = layers();
    return all.stream().anyMatch(each -> each.x().length > mostPoints(all));
  }

  private static int mostPoints(List<Series> layers) {
    return Math.clamp(
        MOST_POINTS / Math.max(1, layers.size()), LEAST_POINTS_OF_SERIES, MOST_POINTS_OF_SERIES);
  }
}
