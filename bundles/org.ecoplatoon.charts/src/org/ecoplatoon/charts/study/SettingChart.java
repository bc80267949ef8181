package org.ecoplatoon.charts.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.statistics.CaseGroup;
import org.ecoplatoon.results.statistics.Estimate;
import org.ecoplatoon.results.statistics.Quantity;
import org.ecoplatoon.results.statistics.StudyDesign;
import org.ecoplatoon.results.statistics.Summary;

/**
 * A quantity against one setting that a study varied, with its intervals.
 *
 * @param axis the setting's place among the varied axes
 */
public record SettingChart(Summary summary, int axis, Quantity quantity) {
  /** The share of a category's width over which its controllers are spread. */
  private static final double SPREAD = 0.5;

  /**
   * Such as "condition = lag", for each combination of the other varied axes' values; one empty
   * text if there are none.
   */
  public List<String> slices() {
    return summary.groups().stream().map(this::sliceOf).distinct().toList();
  }

  private String sliceOf(CaseGroup group) {
    List<Integer> varied = summary.design().varied();
    return IntStream.range(0, varied.size())
        .filter(i -> i != axis)
        .mapToObj(
            i -> summary.manifest().axes().get(varied.get(i)) + " = " + group.setting().get(i))
        .collect(Collectors.joining(", "));
  }

  public Plot plot(String slice) {
    List<CaseGroup> groups =
        summary.groups().stream().filter(group -> sliceOf(group).equals(slice)).toList();
    List<String> values = groups.stream().map(group -> group.setting().get(axis)).toList();
    boolean numeric = values.stream().allMatch(value -> Decimals.parse(value).isPresent());
    List<Integer> shown =
        IntStream.range(0, summary.controllers().size())
            .filter(i -> !quantity.id().equals(Quantity.SAVING) || i != summary.pairing().anchor())
            .boxed()
            .toList();
    List<Series> series = new ArrayList<>();
    List<Series> crosses = new ArrayList<>();
    for (int controller : shown) {
      double offset = SPREAD * ((shown.indexOf(controller) + 0.5) / shown.size() - 0.5);
      List<Point> points =
          IntStream.range(0, groups.size())
              .mapToObj(
                  i ->
                      new Point(
                          numeric ? Decimals.parse(values.get(i)).orElseThrow() : i + offset,
                          quantity.in(groups.get(i), controller),
                          quantity.isDoubtful(groups.get(i), controller)))
              .filter(point -> Double.isFinite(point.y().value()))
              .sorted(Comparator.comparingDouble(Point::x))
              .toList();
      String label = summary.manifest().controllers().get(controller);
      addSeries(label, points, numeric, series);
      List<Point> doubtful = points.stream().filter(Point::doubtful).toList();
      // As a part of that controller, they are hidden with it.
      crosses.add(
          new Series(
              "with a warning, collision or failure",
              label,
              Palette.INK,
              Series.Style.CROSSES,
              xs(doubtful),
              ys(doubtful, Estimate::value)));
    }
    series.addAll(crosses);
    int place = summary.design().varied().get(axis);
    var x =
        new PlotAxis(
            summary.manifest().axisLabel(place),
            numeric && summary.design().axes().get(place).logarithmic(),
            numeric ? List.of() : values);
    return new Plot(
        subject() + (slice.isEmpty() ? "" : "; " + slice),
        x,
        PlotAxis.linear(quantity.label()),
        series,
        Optional.empty());
  }

  private record Point(double x, Estimate y, boolean doubtful) {}

  private String subject() {
    if (!quantity.id().equals(Quantity.SAVING)) {
      return quantity.name();
    }
    String anchor = summary.manifest().controllers().get(summary.pairing().anchor());
    return summary.pairing().anchorIsBaseline()
        ? "Saving on " + anchor
        : "Saving of " + anchor + " on each baseline";
  }

  /** Numbers are joined by lines, between dashed bounds. Categories stand apart, with whiskers. */
  private void addSeries(String label, List<Point> points, boolean numeric, List<Series> series) {
    int colour = Palette.of(label, summary.manifest().controllers());
    series.add(
        Series.of(label, colour, Series.Style.DOTS, xs(points), ys(points, Estimate::value)));
    List<Point> bounded =
        points.stream().filter(point -> Double.isFinite(point.y().margin())).toList();
    if (numeric) {
      series.add(
          new Series(
              label, "line", colour, Series.Style.LINE, xs(points), ys(points, Estimate::value)));
      series.add(
          new Series(
              label,
              "95% from",
              colour,
              Series.Style.DASHED,
              xs(bounded),
              ys(bounded, Estimate::lower)));
      series.add(
          new Series(
              label,
              "95% to",
              colour,
              Series.Style.DASHED,
              xs(bounded),
              ys(bounded, Estimate::upper)));
      return;
    }
    for (Point point : bounded) {
      series.add(
          new Series(
              label,
              "95% interval",
              colour,
              Series.Style.LINE,
              new double[] {point.x(), point.x()},
              new double[] {point.y().lower(), point.y().upper()}));
    }
  }

  private static double[] xs(List<Point> points) {
    return points.stream().mapToDouble(Point::x).toArray();
  }

  private static double[] ys(List<Point> points, ToDoubleFunction<Estimate> part) {
    return points.stream().map(Point::y).mapToDouble(part).toArray();
  }

  /** Those that the study charts, those {@code asked} for, and then its main figure. */
  public static List<Quantity> usualQuantities(Summary summary, List<Quantity> asked) {
    String main =
        summary.controllers().size() > 1 ? Quantity.SAVING : BuiltInMetric.ADJUSTED.column();
    return Stream.concat(
            Stream.concat(summary.charted().stream(), asked.stream()).map(Quantity::id),
            Stream.of(main))
        .distinct()
        .map(id -> Quantity.named(id, summary.manifest(), ""))
        .toList();
  }

  /**
   * The varied axis that the study wants to see a quantity against, or else the one with the most
   * values.
   */
  public static int bestAxis(Summary summary, Quantity quantity) {
    List<StudyDesign.Axis> axes =
        summary.design().varied().stream().map(summary.design().axes()::get).toList();
    return IntStream.range(0, axes.size())
        .boxed()
        .max(
            Comparator.comparing((Integer i) -> axes.get(i).charted().contains(quantity.id()))
                .thenComparing(i -> axes.get(i).values().size()))
        .orElseThrow();
  }
}
