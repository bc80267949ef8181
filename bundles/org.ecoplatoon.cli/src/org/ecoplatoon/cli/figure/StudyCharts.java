package org.ecoplatoon.cli.figure;

import static org.ecoplatoon.cli.figure.ChartOptions.ACROSS;
import static org.ecoplatoon.cli.figure.ChartOptions.AT;
import static org.ecoplatoon.cli.figure.ChartOptions.BASELINE;
import static org.ecoplatoon.cli.figure.ChartOptions.CONTROLLER;
import static org.ecoplatoon.cli.figure.ChartOptions.QUANTITY;
import static org.ecoplatoon.cli.figure.ChartOptions.SUBJECT;
import static org.ecoplatoon.cli.figure.ChartOptions.UP;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.cli.console.Terminal;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.report.Measure;
import org.ecoplatoon.report.SavingMap;
import org.ecoplatoon.report.SettingChart;
import org.ecoplatoon.report.StudyPlots;
import org.ecoplatoon.report.why.WhyChoice;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.MetricColumn;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.Quantity;
import org.ecoplatoon.results.statistics.Summary;

/** The charts over all cases of a result. */
record StudyCharts(ResultFolder folder, ChartOptions options) {
  List<ListedChart> all() {
    Manifest manifest = folder.manifest();
    String noSetting = new Summary(folder).isVaried() ? "" : "This study varies no setting.";
    String noSweep = manifest.axes().isEmpty() ? "This study has no sweep." : "";
    return List.of(
        new ListedChart(
            "histogram",
            "Histogram of the energy or a metric",
            List.of(CONTROLLER, QUANTITY),
            "",
            () -> chosen(StudyPlots.histogram(load(), measure()))),
        new ListedChart(
            "against-time-gap",
            "Energy or a metric against the time gap",
            List.of(CONTROLLER, QUANTITY),
            "",
            () -> chosen(StudyPlots.againstTimeGap(load(), measure()))),
        new ListedChart(
            "by-setting",
            "Any figure against a setting",
            List.of(CONTROLLER, QUANTITY, ACROSS, AT),
            noSetting,
            this::bySetting),
        new ListedChart(
            "heat-map",
            "Saving over two axes of the sweep",
            List.of(SUBJECT, BASELINE, QUANTITY, ACROSS, UP, AT),
            manifest.controllers().size() < 2 ? "This study has one controller." : noSweep,
            this::heatMap),
        new ListedChart(
            "step-times",
            "Distribution of step times",
            List.of(CONTROLLER),
            "",
            () -> chosen(StudyPlots.stepTimes(load()))),
        new ListedChart(
            "step-time-against",
            "Mean step time against an axis of numbers",
            List.of(CONTROLLER, ACROSS),
            noSweep,
            this::stepTimeAgainst));
  }

  private LoadedResult load() {
    LoadedResult result = LoadedResult.read(folder.path());
    Manifest manifest = folder.manifest();
    if (result.cases().isEmpty()) {
      throw new InputException(
          folder.path()
              + ": no case has finished, so there is nothing to chart. Resume the study.");
    }
    if (result.cases().size() < manifest.studyCases()) {
      Terminal.warn(
          "this folder has only "
              + result.cases().size()
              + " of the study's "
              + manifest.studyCases()
              + " cases.");
    }
    if (!result.summary().allFinished()) {
      Terminal.warn(
          "some runs collided or failed, and the figure leaves them out. The report command says which.");
    }
    if (!result.summary().findings().isEmpty()) {
      Terminal.warn(
          "some runs have warnings, so the figure may not mean what it seems. The report command explains them.");
    }
    return result;
  }

  private Plot chosen(Plot plot) {
    List<String> labels = folder.manifest().controllers();
    List<String> shown = options.controllers(labels);
    return plot.without(
        labels.stream()
            .filter(label -> !shown.contains(label))
            .flatMap(StudyPlots::seriesNames)
            .filter(name -> !shown.contains(name))
            .collect(Collectors.toSet()));
  }

  /** Counts as {@link Measure#all} does. */
  private int measurePlace() {
    List<String> columns =
        Stream.concat(
                Stream.of(BuiltInMetric.ADJUSTED.column(), BuiltInMetric.ENERGY.column()),
                folder.manifest().metrics().stream().map(MetricColumn::column))
            .toList();
    return options.quantity().map(name -> ChartOptions.placeOf(name, columns, QUANTITY)).orElse(0);
  }

  private Measure measure() {
    return Measure.all(folder.manifest()).get(measurePlace());
  }

  private String describe(Map<Integer, String> held) {
    return held.entrySet().stream()
        .map(each -> folder.manifest().axes().get(each.getKey()) + " = " + each.getValue())
        .collect(Collectors.joining(", "));
  }

  private Plot bySetting() {
    LoadedResult result = load();
    Summary summary = result.summary();
    if (summary.groups().isEmpty()) {
      throw new InputException(
          folder.path() + ": this study has too many settings to chart. Try heat-map.");
    }
    Quantity quantity =
        options
            .quantity()
            .map(id -> Quantity.named(id, folder.manifest(), QUANTITY))
            .or(() -> summary.charted().stream().findFirst())
            .orElseGet(
                () ->
                    Quantity.named(
                        result.labels().size() > 1
                            ? Quantity.SAVING
                            : BuiltInMetric.ADJUSTED.column(),
                        folder.manifest(),
                        QUANTITY));
    List<Integer> varied = summary.design().varied();
    int axis =
        options
            .across(varied.stream().map(folder.manifest().axes()::get).toList())
            .orElse(SettingChart.bestAxis(summary, quantity));
    return chosen(
        new SettingChart(summary, axis, quantity)
            .plot(describe(options.held(result, List.of(varied.get(axis))))));
  }

  private Plot heatMap() {
    LoadedResult result = load();
    List<String> axes = folder.manifest().axes();
    List<Integer> best = SavingMap.bestAxes(result.summary());
    Optional<Integer> up = options.up(axes);
    int x =
        options
            .across(axes)
            .orElse(up.equals(Optional.of(best.getFirst())) ? best.getLast() : best.getFirst());
    int y = up.orElse(x == best.getLast() ? best.getFirst() : best.getLast());
    Map<Integer, String> held = options.held(result, List.of(x, y));
    LoadedResult slice =
        result.where(
            values ->
                held.entrySet().stream()
                    .allMatch(each -> values.get(each.getKey()).equals(each.getValue())));
    WhyChoice pair = options.pair(result.summary());
    Plot map =
        (measurePlace() == 0
                ? new SavingMap(slice, x, y, pair.subject(), pair.baseline())
                : new SavingMap(slice, x, y, pair.subject(), pair.baseline(), measure()))
            .plot();
    return held.isEmpty()
        ? map
        : new Plot(map.title() + "; " + describe(held), map.x(), map.y(), map.series(), map.heat());
  }

  private Plot stepTimeAgainst() {
    LoadedResult result = load();
    List<String> axes = folder.manifest().axes();
    List<String> numeric =
        IntStream.range(0, axes.size())
            .filter(
                axis ->
                    result.cases().stream()
                        .allMatch(
                            runs -> Decimals.parse(runs.getFirst().values().get(axis)).isPresent()))
            .mapToObj(axes::get)
            .toList();
    if (numeric.isEmpty()) {
      throw new InputException(
          folder.path()
              + ": no axis of this study's sweep has numbers as its values. Try step-times.");
    }
    String axis =
        numeric.get(
            options.across(numeric).orElse(Math.max(0, numeric.indexOf("collection.samples"))));
    return chosen(StudyPlots.stepTimeAgainst(result, axes.indexOf(axis)));
  }
}
