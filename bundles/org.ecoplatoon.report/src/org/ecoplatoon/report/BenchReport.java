package org.ecoplatoon.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.analysis.bench.BenchRow;
import org.ecoplatoon.analysis.bench.Benchmark;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.PlotFiles;
import org.ecoplatoon.charts.plot.Series;

/** A benchmark as a table and as charts. */
public record BenchReport(List<BenchRow> rows) {
  public static final String CHART_PREFIX = "step-time-";

  /** The first row is the header. */
  public List<List<String>> table() {
    List<List<String>> table =
        new ArrayList<>(
            List.of(
                List.of(
                    "",
                    "set-up ms",
                    "mean us",
                    "p99 us",
                    "max us",
                    "bytes/step",
                    "steps",
                    "iterations",
                    "x reference",
                    "difference")));
    for (BenchRow row : rows) {
      List<String> cells =
          new ArrayList<>(List.of(row.axis() + " " + row.value() + ": " + row.variant()));
      int[] places = {1, 1, 1, 1, 0, 0, 1, 1};
      IntStream.range(0, places.length)
          .forEach(i -> cells.add(Comparison.number(row.figures()[i], places[i])));
      cells.add(
          row.wasRun()
              ? String.format(Locale.ROOT, "%.0e", row.get("command_difference_mps2"))
              : "-");
      table.add(cells);
    }
    return table;
  }

  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    notes.add(
        "Slow variants are capped by time: they take the first steps only, or are not run (-).");
    notes.add(
        "The reference is d3pc, or condensed deepc, on the same steps. The difference is that of their commands, in m/s2.");
    rows.stream()
        .filter(BenchRow::disagrees)
        .forEach(
            row ->
                notes.add(
                    "DISAGREES: " + row.variant() + " at " + row.axis() + " " + row.value() + "."));
    return notes;
  }

  public List<Benchmark.Axis> axes() {
    return Arrays.stream(Benchmark.Axis.values())
        .filter(axis -> rows.stream().anyMatch(row -> row.axis().equals(axis.word())))
        .toList();
  }

  public Plot plot(Benchmark.Axis axis) {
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

  /** Throws InputException if it cannot. */
  public void write(Path folder) {
    BenchRow.write(rows, folder);
    axes().forEach(axis -> PlotFiles.write(plot(axis), folder, CHART_PREFIX + axis.word()));
  }
}
