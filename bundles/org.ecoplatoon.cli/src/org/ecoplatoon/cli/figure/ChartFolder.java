package org.ecoplatoon.cli.figure;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ecoplatoon.analysis.tuning.TuningFolder;
import org.ecoplatoon.charts.catalogue.Catalogue;
import org.ecoplatoon.charts.catalogue.Chart;
import org.ecoplatoon.charts.catalogue.Choice;
import org.ecoplatoon.charts.catalogue.Choices;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.result.ResultCharts;
import org.ecoplatoon.charts.run.CaseCharts;
import org.ecoplatoon.charts.tools.ToolCharts;
import org.ecoplatoon.cli.console.ProgressBar;
import org.ecoplatoon.cli.console.Terminal;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.checking.CheckedReplay;
import org.ecoplatoon.results.checking.Verdict;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.ResultScan;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.run.ReplayCache;

/** A folder whose charts the figure command lists or plots, with what there is to say of them. */
final class ChartFolder {
  private record Result(ResultScan scan, ResultCharts charts) {
    Manifest manifest() {
      return scan.summary().manifest();
    }
  }

  private final Path path;
  private final Optional<Result> result;
  private final Catalogue catalogue;
  private final Set<String> warnings = new LinkedHashSet<>();
  private Optional<String> commonCase = Optional.empty();
  private boolean sound = true;

  /** Throws InputException if it has no charts. */
  ChartFolder(Path path, Function<ResultFolder, CheckedReplay> replayOf) {
    this.path = path;
    if (ResultFolder.isOne(path) || !Files.isDirectory(path)) {
      ResultFolder folder = ResultFolder.open(path);
      var scan = new ResultScan(folder);
      var ofCase =
          new CaseCharts(
                  scan,
                  replayOf.apply(folder),
                  ReplayCache.Room.ANY,
                  sayingOnce(ProgressBar.onStandardError("run")))
              .withOthers(replayOf);
      var charts = ResultCharts.of(scan, () -> LoadedResult.read(path), ofCase);
      result = Optional.of(new Result(scan, charts));
      catalogue = charts.catalogue();
    } else {
      TuningFolder.cautionWithCommand(path).ifPresent(Terminal::warn);
      result = Optional.empty();
      catalogue =
          ToolCharts.in(path)
              .orElseThrow(
                  () ->
                      InputException.in(
                          path,
                          "this folder has no charts. Name one that run, tune, calibrate, identify, fit-energy or bench wrote."));
    }
  }

  /** Several panels may have the same to say of their runs. */
  private static Progress sayingOnce(Progress shown) {
    Set<String> said = new HashSet<>();
    return new Progress() {
      @Override
      public void report(double runsDone, long runs) {
        shown.report(runsDone, runs);
      }

      @Override
      public void say(String message) {
        if (said.add(message)) {
          shown.say(message);
        }
      }
    };
  }

  void list() {
    List<Chart> general = catalogue.general().stream().filter(Chart::isPossible).toList();
    int idWidth = general.stream().mapToInt(each -> each.id().length()).max().orElse(1);
    int width = general.stream().mapToInt(each -> each.description().length()).max().orElse(1);
    String row = "%-" + idWidth + "s  %-" + width + "s  %s";
    System.out.println(String.format(Locale.ROOT, row, "Chart", "What it shows", "Its options"));
    general.forEach(
        each ->
            System.out.println(
                String.format(
                        Locale.ROOT,
                        row,
                        each.id(),
                        each.description(),
                        String.join(" ", options(each)))
                    .strip()));
    if (!catalogue.reported().isEmpty()) {
      System.out.println();
      System.out.println("As in the report:");
      catalogue.reported().forEach(each -> System.out.println(catalogue.nameOf(each)));
    }
    result.map(Result::manifest).ifPresent(ChartFolder::listChoices);
  }

  private static void listChoices(Manifest manifest) {
    System.out.println();
    System.out.println("Controllers: " + Wording.list(manifest.controllers()));
    System.out.println("Cases: " + manifest.firstCase() + " to " + manifest.lastCase());
    if (!manifest.axes().isEmpty()) {
      System.out.println("Axes: " + Wording.list(manifest.axes()));
    }
  }

  static List<String> options(Chart chart) {
    return chart.takes().stream().map(Choice::option).toList();
  }

  /** Throws InputException unless the folder can give it as it is asked for. */
  Chart chart(PanelRequest request) {
    String name = request.chart();
    Chart chart =
        catalogue
            .named(name)
            .orElseThrow(
                () ->
                    Choices.unknown(
                        name,
                        catalogue.listed().stream().map(catalogue::nameOf).toList(),
                        ChartOptions.CHART));
    if (!chart.isPossible()) {
      throw new InputException(
          ChartOptions.CHART + ": this folder cannot give " + name + ". " + chart.obstacle());
    }
    request.requireApplicable(chart);
    if (result.isPresent() && !replays(chart)) {
      warnOfGaps(result.get().scan(), !catalogue.general().contains(chart));
    }
    String file = chart.id() + Catalogue.FILE_ENDING;
    if (!catalogue.named(file).orElseThrow().equals(chart)) {
      System.err.println(
          "The report's "
              + file
              + " is another chart, which "
              + ChartOptions.CHART
              + " "
              + file
              + " makes.");
    }
    if (commonCase.isEmpty() && chart.takes().contains(Choice.CASE)) {
      commonCase = request.value(Choice.CASE.option(), true);
    }
    return chart;
  }

  boolean replays(Chart chart) {
    return result.filter(each -> !each.charts().ofStudy().has(chart)).isPresent();
  }

  /** Says what a chart over all cases leaves out. Those of the report may show a sample. */
  private void warnOfGaps(ResultScan scan, boolean ofReport) {
    Summary summary = scan.summary();
    int cases = summary.manifest().studyCases();
    if (summary.cases() == 0) {
      throw new InputException(
          path + ": no case has finished, so there is nothing to chart. Resume the study.");
    }
    if (summary.cases() < cases) {
      warnings.add(
          "this folder has only " + summary.cases() + " of the study's " + cases + " cases.");
    }
    if (ofReport && scan.charted().cases().size() < summary.cases()) {
      warnings.add(
          "the report's charts of single runs show a random sample of "
              + scan.charted().cases().size()
              + " cases.");
    }
    if (!summary.allFinished()) {
      warnings.add(
          "some runs collided or failed, and means and savings leave them out. The report command says which.");
    }
    if (!summary.findings().isEmpty()) {
      warnings.add(
          "some runs have warnings, so the figure may not mean what it seems. The report command explains them.");
    }
  }

  /**
   * Panels that name no case show that of the others. Their own defaults could differ, which no
   * reader of the figure would see.
   */
  Plot plot(Chart chart, PanelRequest request) {
    Choices choices =
        request.choices(chart, commonCase.filter(any -> chart.takes().contains(Choice.CASE)));
    Plot plot = chart.plot(choices);
    if (commonCase.isEmpty()) {
      commonCase =
          choices.asked().stream()
              .filter(question -> question.key().choice() == Choice.CASE)
              .map(question -> question.chosen().getFirst())
              .findFirst();
    }
    result.ifPresent(each -> each.charts().ofCases().verdicts().forEach(this::note));
    return plot;
  }

  private void note(Verdict verdict) {
    verdict.warnings().forEach(each -> warnings.add(each.toString()));
    sound &= verdict.isSound();
  }

  /** What the legend calls a series that is not renamed. */
  String entry(String name) {
    return result.map(each -> each.manifest().markIfInformed(name)).orElse(name);
  }

  /** Each once, however many panels it concerns. */
  Set<String> warnings() {
    return warnings;
  }

  /** Whether all runs that were simulated again finished, and gave the stored results. */
  boolean isSound() {
    return sound;
  }
}
