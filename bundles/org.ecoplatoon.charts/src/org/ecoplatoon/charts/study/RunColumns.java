package org.ecoplatoon.charts.study;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.ResultFile;
import org.ecoplatoon.results.ResultTable;
import org.ecoplatoon.results.RunRow;
import org.ecoplatoon.results.files.CsvCells;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.Quantity;

/** Every column of runs.csv that holds a figure, as a {@link Measure}. */
final class RunColumns {
  /** Those that name or describe a run. The sweep's axes do so too. */
  private static final Set<String> NO_FIGURES =
      Set.of("case", "controller", "status", "case_seed", "energy_unit", "message", "warnings");

  private RunColumns() {}

  /** Those of {@link Measure#all} come first. */
  static List<Measure> of(LoadedResult result) {
    Manifest manifest = result.folder().manifest();
    Map<String, Measure> all = new LinkedHashMap<>();
    Measure.all(result.summary()).forEach(each -> all.put(each.column(), each));
    for (BuiltInMetric figure : BuiltInMetric.values()) {
      Quantity words = Quantity.of(figure, manifest.unit());
      all.putIfAbsent(
          figure.column(),
          new Measure(
              figure.column(), words.name(), words.name(), words.unit(), run -> run.get(figure)));
    }
    for (String column : ResultTable.RUNS.header(manifest)) {
      if (!NO_FIGURES.contains(column) && !manifest.axes().contains(CsvCells.readText(column))) {
        all.putIfAbsent(column, new Measure(column, column, column, "", stored(result, column)));
      }
    }
    return List.copyOf(all.values());
  }

  /** For a column that the rows in memory lack. It reads the file when it is first asked. */
  private static ToDoubleFunction<RunRow> stored(LoadedResult result, String column) {
    Map<List<Object>, Double> values = new HashMap<>();
    return run -> {
      if (values.isEmpty()) {
        ResultFile.forEachRow(
            ResultTable.RUNS.in(result.folder().path()),
            row ->
                values.put(
                    List.of((int) row.number("case"), row.text("controller")),
                    row.has(column) ? row.number(column) : Double.NaN));
      }
      return values.getOrDefault(List.of(run.caseNumber(), run.controller()), Double.NaN);
    };
  }
}
