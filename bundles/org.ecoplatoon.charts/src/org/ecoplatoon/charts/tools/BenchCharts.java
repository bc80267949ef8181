package org.ecoplatoon.charts.tools;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ecoplatoon.analysis.bench.BenchRow;
import org.ecoplatoon.analysis.bench.Benchmark;
import org.ecoplatoon.charts.catalogue.Catalogue;
import org.ecoplatoon.charts.catalogue.Chart;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.Series;

/** The step times of a benchmark, in one chart for each size that it varied. */
public record BenchCharts(List<BenchRow> rows) {
  public static final String PREFIX = "step-time-";

  public Catalogue catalogue() {
    return Catalogue.of(
        Arrays.stream(Benchmark.Axis.values())
            .filter(axis -> rows.stream().anyMatch(row -> row.axis().equals(axis.word())))
            .map(
                axis ->
                    Chart.fixed(
                        PREFIX + axis.word(),
                        "Mean step time against: " + axis.label(),
                        () -> plot(axis)))
            .toList());
  }

  private Plot plot(Benchmark.Axis axis) {
    List<String> variants = rows.stream().map(BenchRow::variant).distinct().toList();
    List<Series> series = new ArrayList<>();
    for (String variant : variants) {
      List<BenchRow> own =
          rows.stream()
              .filter(
                  row ->
                      row.axis().equals(axis.word())
                          && row.variant().equals(variant)
                          && row.wasRun())
              .toList();
      double[] x = own.stream().mapToDouble(BenchRow::value).toArray();
      double[] y = own.stream().mapToDouble(row -> row.get("step_mean_us")).toArray();
      Stream.of(Series.Style.LINE, Series.Style.DOTS)
          .forEach(
              style -> series.add(Series.of(variant, Palette.of(variant, variants), style, x, y)));
    }
    return new Plot(
        "Mean step time",
        new PlotAxis(axis.label(), false, List.of()),
        new PlotAxis("Step time (\u00b5s)", true, List.of()),
        series,
        Optional.empty());
  }
}
