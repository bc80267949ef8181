package org.ecoplatoon.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ecoplatoon.analysis.bench.BenchRow;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.charts.tools.BenchCharts;
import org.ecoplatoon.charts.tools.PlotFiles;

/** A benchmark as a table and as files. */
public record BenchReport(List<BenchRow> rows) {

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
          .forEach(i -> cells.add(Rounded.number(row.figures()[i], places[i])));
      cells.add(
          row.wasRun()
              ? String.format(Locale.ROOT, "%.0e", row.get("command_difference_mps2"))
              : "-");
      table.add(cells);
    }
    return table;
  }

  /** The same with headings in words, for a page that has the room. */
  public List<List<String>> tableInWords() {
    List<List<String>> table = table();
    table.set(
        0,
        List.of(
            "",
            "Set-up (ms)",
            "Mean (\u00b5s)",
            "99% (\u00b5s)",
            "Longest (\u00b5s)",
            "Bytes a step",
            "Steps",
            "Iterations",
            "Times the reference",
            "Difference (m/s\u00b2)"));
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

  /** Throws InputException if it cannot. */
  public void write(Path folder) {
    BenchRow.write(rows, folder);
    PlotFiles.write(new BenchCharts(rows).catalogue().listed(), folder);
  }
}
