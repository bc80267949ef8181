package org.ecoplatoon.analysis.bench;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.results.ResultFile;
import org.ecoplatoon.results.files.CsvCells;
import org.ecoplatoon.simulation.Timing;

/**
 * One variant at one size, as in bench.csv.
 *
 * @param figures in the order of {@link #FIGURES}; NaN if it was not run
 */
public record BenchRow(String axis, int value, String variant, double[] figures, String note) {
  public static final String FILE = "bench.csv";
  public static final List<String> FIGURES =
      List.of(
          "setup_ms",
          "step_mean_us",
          "step_p99_us",
          "step_max_us",
          "bytes_per_step",
          "steps",
          "iterations_per_step",
          "times_reference",
          "command_difference_mps2");

  /** In m/s². Variants of one controller that differ by more do not agree. */
  private static final double TOLERANCE = 1e-4;

  static BenchRow of(
      Benchmark.Axis axis, int value, SolverVariant variant, TimedPass pass, TimedPass reference) {
    int shared = Math.min(pass.steps(), reference.steps());
    double ratio = pass.secondsOfFirst(shared) / reference.secondsOfFirst(shared);
    Timing timing = Timing.of((long) (pass.setupSeconds() * 1e9), pass.stepNanos());
    double[] figures = {
      timing.setupMillis(),
      timing.stepMeanMicros(),
      timing.stepP99Micros(),
      timing.stepMaxMicros(),
      (double) pass.allocatedBytes() / pass.steps(),
      pass.steps(),
      pass.iterations() == 0 ? Double.NaN : (double) pass.iterations() / pass.steps(),
      ratio,
      pass.largestDifference(reference)
    };
    String note =
        pass.steps() < pass.commands().length
            ? "capped by time: the first " + pass.steps() + " steps"
            : "";
    return new BenchRow(axis.word(), value, variant.label, figures, note);
  }

  static BenchRow skipped(Benchmark.Axis axis, int value, SolverVariant variant, String note) {
    return new BenchRow(
        axis.word(),
        value,
        variant.label,
        DoubleStream.generate(() -> Double.NaN).limit(FIGURES.size()).toArray(),
        note);
  }

  public double get(String figure) {
    return figures[FIGURES.indexOf(figure)];
  }

  public boolean wasRun() {
    return !Double.isNaN(get("steps"));
  }

  public boolean disagrees() {
    return wasRun() && !(get("command_difference_mps2") <= TOLERANCE);
  }

  /** Throws InputException if it cannot. */
  public static void write(List<BenchRow> rows, Path folder) {
    try (CsvWriter csv =
        CsvCells.writer(Files.newBufferedWriter(Files.createDirectories(folder).resolve(FILE)))) {
      csv.writeRecord(
          Stream.of(List.of("axis", "value", "variant"), FIGURES, List.of("note"))
              .flatMap(List::stream)
              .toList());
      for (BenchRow row : rows) {
        List<String> numbers =
            Arrays.stream(row.figures)
                .mapToObj(
                    each -> Double.isNaN(each) ? "" : String.format(Locale.ROOT, "%.6g", each))
                .toList();
        csv.writeRecord(
            Stream.of(
                    List.of(row.axis, Integer.toString(row.value), row.variant),
                    numbers,
                    List.of(CsvCells.text(row.note)))
                .flatMap(List::stream)
                .toList());
      }
    } catch (IOException fault) {
      throw InputException.cannot("write", folder, fault);
    }
  }

  public static boolean isInside(Path folder) {
    return Files.isRegularFile(folder.resolve(FILE));
  }

  public static List<BenchRow> read(Path folder) {
    List<BenchRow> rows = new ArrayList<>();
    ResultFile.forEachRow(
        folder.resolve(FILE),
        row ->
            rows.add(
                new BenchRow(
                    row.text("axis"),
                    (int) row.number("value"),
                    row.text("variant"),
                    FIGURES.stream().mapToDouble(row::number).toArray(),
                    row.text("note"))));
    return rows;
  }
}
