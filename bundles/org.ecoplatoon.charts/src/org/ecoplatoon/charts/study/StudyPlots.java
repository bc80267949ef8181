package org.ecoplatoon.charts.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.RunRow;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.simulation.Timing;

/** Charts over all cases of a result. They show the runs that finished. */
public final class StudyPlots {
  /** The axis over which a controller's step time is expected to grow. */
  static final String SAMPLES = "collection.samples";

  private static final int BINS = 48;
  private static final String MEAN = " mean";
  private static final String PERCENTILE = " 99th percentile";

  private StudyPlots() {}

  /** What a controller's series may be called in these charts. */
  static Stream<String> seriesNames(String label) {
    return Stream.of(label, label + MEAN, label + PERCENTILE);
  }

  public static double[] values(LoadedResult result, String label, Measure measure) {
    return result.finished(label).stream()
        .mapToDouble(run -> measure.of(run))
        .filter(Double::isFinite)
        .toArray();
  }

  public static Plot histogram(LoadedResult result, Measure measure) {
    List<Series> samples = new ArrayList<>();
    for (String label : result.labels()) {
      samples.add(
          Series.of(
              label,
              Palette.of(label, result.labels()),
              Series.Style.BARS,
              values(result, label, measure),
              new double[0]));
    }
    return Plot.histogram(
        measure.subject() + " by controller", measure.label(), "Runs", binned(samples));
  }

  /** Counts the x of each series in bins that all share. */
  public static List<Series> binned(List<Series> samples) {
    DoubleSummaryStatistics range =
        samples.stream().flatMapToDouble(each -> Arrays.stream(each.x())).summaryStatistics();
    if (range.getCount() == 0) {
      return List.of();
    }
    // Values that are all but equal still need bins of some width, whatever their scale.
    double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
    double width =
        Math.max(range.getMax() - range.getMin(), size > 0 ? 1e-6 * size : 1) / (BINS - 1);
    double[] centres =
        IntStream.range(0, BINS).mapToDouble(i -> range.getMin() + i * width).toArray();
    List<Series> binned = new ArrayList<>();
    for (Series each : samples) {
      double[] counts = new double[BINS];
      Arrays.stream(each.x())
          .forEach(value -> counts[(int) Math.round((value - range.getMin()) / width)]++);
      binned.add(Series.of(each.name(), each.colour(), each.style(), centres, counts));
    }
    return binned;
  }

  /** A series holds the runs that {@link #scattered} gives, in that order. */
  public static Plot againstTimeGap(LoadedResult result, Measure measure) {
    List<Series> series = new ArrayList<>();
    for (String label : result.labels()) {
      List<RunRow> runs = scattered(result, label, measure);
      series.add(
          Series.of(
              label,
              Palette.of(label, result.labels()),
              Series.Style.DOTS,
              runs.stream().mapToDouble(run -> run.get(BuiltInMetric.TIME_GAP)).toArray(),
              runs.stream().mapToDouble(run -> measure.of(run)).toArray()));
    }
    // A few runs in which a CAV is left far behind would squeeze all others into a line.
    DoubleSummaryStatistics gaps =
        series.stream().flatMapToDouble(each -> Arrays.stream(each.x())).summaryStatistics();
    boolean logarithmic = gaps.getMin() > 0 && gaps.getMax() > 15 * gaps.getMin();
    return new Plot(
        measure.subject() + " against time gap",
        new PlotAxis("Mean time gap of the CAVs (s)", logarithmic, List.of()),
        PlotAxis.linear(measure.label()),
        series,
        Optional.empty());
  }

  public static List<RunRow> scattered(LoadedResult result, String label, Measure measure) {
    return result.finished(label).stream()
        .filter(run -> Double.isFinite(run.get(BuiltInMetric.TIME_GAP) + measure.of(run)))
        .toList();
  }

  /** The mean step time at each value of a numeric axis, which counts from 0. */
  public static Plot stepTimeAgainst(LoadedResult result, int axis) {
    List<Series> series = new ArrayList<>();
    for (String label : result.labels()) {
      Map<Double, DoubleSummaryStatistics> times = new TreeMap<>();
      for (RunRow run : result.finished(label)) {
        times
            .computeIfAbsent(
                Decimals.parse(run.values().get(axis)).orElse(0),
                value -> new DoubleSummaryStatistics())
            .accept(run.timing().stepMeanMicros());
      }
      series.add(
          Series.of(
              label,
              Palette.of(label, result.labels()),
              Series.Style.LINE,
              times.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
              times.values().stream().mapToDouble(DoubleSummaryStatistics::getAverage).toArray()));
    }
    return new Plot(
        "Mean step time",
        PlotAxis.linear(result.folder().manifest().axisLabel(axis)),
        new PlotAxis("Step time (\u00b5s)", true, List.of()),
        series,
        Optional.empty());
  }

  /** Cumulative, because times that differ by powers of ten do not share a histogram. */
  public static Plot stepTimes(LoadedResult result) {
    List<Series> series = new ArrayList<>();
    for (String label : result.labels()) {
      int colour = Palette.of(label, result.labels());
      List<RunRow> runs = result.finished(label);
      series.add(cumulative(label + MEAN, colour, Series.Style.LINE, runs, Timing::stepMeanMicros));
      series.add(
          cumulative(label + PERCENTILE, colour, Series.Style.DASHED, runs, Timing::stepP99Micros));
    }
    return new Plot(
        "Distribution of step times over the runs",
        new PlotAxis("Step time (\u00b5s)", true, List.of()),
        PlotAxis.linear("Runs at or below (%)"),
        series,
        Optional.empty());
  }

  private static Series cumulative(
      String name,
      int colour,
      Series.Style style,
      List<RunRow> runs,
      ToDoubleFunction<Timing> time) {
    double[] sorted =
        runs.stream()
            .map(RunRow::timing)
            .mapToDouble(time)
            .filter(each -> each > 0)
            .sorted()
            .toArray();
    double[] x = new double[2 * sorted.length];
    double[] y = new double[x.length];
    Arrays.setAll(x, i -> sorted[i / 2]);
    Arrays.setAll(y, i -> 100.0 * ((i + 1) / 2) / sorted.length);
    return Series.of(name, colour, style, x, y);
  }
}
