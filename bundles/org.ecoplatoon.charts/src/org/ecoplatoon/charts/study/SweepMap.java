package org.ecoplatoon.charts.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.RunRow;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.StudyDesign;
import org.ecoplatoon.results.statistics.Summary;

/** A heat map over two sweep axes. A cell covers all values of any further axes. */
public final class SweepMap {
  private final Plot plot;

  /** The cases of each cell, by its column and row. */
  private final Map<List<Integer>, List<List<RunRow>>> cells = new LinkedHashMap<>();

  /**
   * The axes count from 0; if they are the same, the map has one row.
   *
   * @param titleEnd says where further settings are held
   */
  SweepMap(LoadedResult result, int xAxis, int yAxis, MapContent content, String titleEnd) {
    Map<String, Integer> columns = new LinkedHashMap<>();
    Map<String, Integer> rows = new LinkedHashMap<>();
    for (List<RunRow> runs : result.cases()) {
      List<String> values = runs.getFirst().values();
      int column = columns.computeIfAbsent(values.get(xAxis), value -> columns.size());
      int row = rows.computeIfAbsent(xAxis == yAxis ? "" : values.get(yAxis), value -> rows.size());
      cells
          .computeIfAbsent(List.of(column, row), cell -> new ArrayList<>())
          .add(content.labels().stream().map(result.labels()::indexOf).map(runs::get).toList());
    }
    double[][] values = new double[columns.size()][rows.size()];
    Arrays.stream(values).forEach(column -> Arrays.fill(column, Double.NaN));
    cells.forEach(
        (cell, cases) -> values[cell.getFirst()][cell.getLast()] = content.valueOf(cases));
    Manifest manifest = result.folder().manifest();
    plot =
        new Plot(
            content.title() + titleEnd,
            new PlotAxis(manifest.axisLabel(xAxis), false, List.copyOf(columns.keySet())),
            new PlotAxis(
                xAxis == yAxis ? "" : manifest.axisLabel(yAxis), false, List.copyOf(rows.keySet())),
            List.of(
                marks("with a warning", Series.Style.CROSSES, SweepMap::onlyWarns),
                marks(Series.COLLISION, Series.Style.BURSTS, SweepMap::collides)),
            Optional.of(content.grid(values)));
  }

  private static boolean collides(List<List<RunRow>> cases) {
    return cases.stream().flatMap(List::stream).anyMatch(RunRow::collided);
  }

  private static boolean onlyWarns(List<List<RunRow>> cases) {
    return !collides(cases)
        && cases.stream()
            .filter(runs -> runs.stream().allMatch(RunRow::isOk))
            .flatMap(List::stream)
            .anyMatch(run -> !run.warnings().isEmpty());
  }

  private Series marks(String name, Series.Style style, Predicate<List<List<RunRow>>> applies) {
    List<List<Integer>> marked =
        cells.entrySet().stream()
            .filter(cell -> applies.test(cell.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    return Series.of(
        name,
        Palette.INK,
        style,
        marked.stream().mapToDouble(List::getFirst).toArray(),
        marked.stream().mapToDouble(List::getLast).toArray());
  }

  public Plot plot() {
    return plot;
  }

  /**
   * The run to look at for a cell: the first that collided, or else the subject's first. Empty if
   * the study stopped before the cell.
   */
  public Optional<RunRow> runAt(int column, int row) {
    List<RunRow> runs =
        cells.getOrDefault(List.of(column, row), List.of()).stream().flatMap(List::stream).toList();
    return runs.stream().filter(RunRow::collided).findFirst().or(() -> runs.stream().findFirst());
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
