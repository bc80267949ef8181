package org.ecoplatoon.charts.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ecoplatoon.charts.plot.HeatGrid;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.RunRow;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.Members;
import org.ecoplatoon.results.statistics.PairedSaving;
import org.ecoplatoon.results.statistics.StudyDesign;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.results.statistics.WhyChoice;

/**
 * One controller's saving on another over two sweep axes. A cell covers all values of any further
 * axes.
 */
public final class SavingMap {
  private final Plot plot;
  private final int[][] firstCases;

  /**
   * How much lower the subject's value of a measure is. The axes count from 0; if they are the
   * same, the map has one row.
   *
   * @param titleEnd says where further settings are held
   */
  SavingMap(
      LoadedResult result, int xAxis, int yAxis, WhyChoice pair, Measure measure, String titleEnd) {
    String subject = pair.subject();
    String baseline = pair.baseline();
    Map<String, Integer> columns = new LinkedHashMap<>();
    Map<String, Integer> rows = new LinkedHashMap<>();
    Function<RunRow, String> rowValue = run -> xAxis == yAxis ? "" : run.values().get(yAxis);
    for (List<RunRow> runs : result.cases()) {
      columns.putIfAbsent(runs.getFirst().values().get(xAxis), columns.size());
      rows.putIfAbsent(rowValue.apply(runs.getFirst()), rows.size());
    }
    firstCases = new int[columns.size()][rows.size()];
    Map<List<Integer>, PairedSaving> savings = new HashMap<>();
    Set<List<Integer>> warned = new LinkedHashSet<>();
    for (List<RunRow> runs : result.cases().reversed()) {
      RunRow first = runs.get(result.labels().indexOf(subject));
      RunRow second = runs.get(result.labels().indexOf(baseline));
      int column = columns.getOrDefault(first.values().get(xAxis), 0);
      int row = rows.getOrDefault(rowValue.apply(first), 0);
      firstCases[column][row] = first.caseNumber();
      if (first.isOk() && second.isOk()) {
        if (!first.warnings().isEmpty() || !second.warnings().isEmpty()) {
          warned.add(List.of(column, row));
        }
        savings
            .computeIfAbsent(List.of(column, row), cell -> new PairedSaving())
            .add(measure.of(first), measure.of(second), Members.NONE);
      }
    }
    double[][] values = new double[columns.size()][rows.size()];
    Arrays.stream(values).forEach(column -> Arrays.fill(column, Double.NaN));
    savings.forEach((cell, saving) -> values[cell.getFirst()][cell.getLast()] = saving.percent());
    Manifest manifest = result.folder().manifest();
    String scaleLabel =
        measure.column().equals(BuiltInMetric.ADJUSTED.column())
            ? "Adjusted saving (%)"
            : "Saving in " + measure.subject() + " (%)";
    plot =
        new Plot(
            "Saving of " + subject + " on " + baseline + titleEnd,
            new PlotAxis(manifest.axisLabel(xAxis), false, List.copyOf(columns.keySet())),
            new PlotAxis(
                xAxis == yAxis ? "" : manifest.axisLabel(yAxis), false, List.copyOf(rows.keySet())),
            List.of(
                Series.of(
                    "with a warning",
                    Palette.INK,
                    Series.Style.CROSSES,
                    warned.stream().mapToDouble(List::getFirst).toArray(),
                    warned.stream().mapToDouble(List::getLast).toArray())),
            Optional.of(new HeatGrid(scaleLabel, values)));
  }

  public Plot plot() {
    return plot;
  }

  /** The first case in a cell, or 0 if the study stopped before it. */
  public int caseAt(int column, int row) {
    return firstCases[column][row];
  }

  /** At most two axes, the varied ones before the sampled. */
  static List<Integer> bestAxes(Summary summary) {
    List<StudyDesign.Axis> axes = summary.design().axes();
    return IntStream.range(0, axes.size())
        .boxed()
        .sorted(
            Comparator.comparing((Integer i) -> !axes.get(i).isVaried())
                .thenComparing(i -> axes.get(i).values().size() == 1))
        .limit(2)
        .sorted()
        .toList();
  }
}
