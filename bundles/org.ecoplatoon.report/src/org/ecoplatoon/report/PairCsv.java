package org.ecoplatoon.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ecoplatoon.results.files.CsvCells;
import org.ecoplatoon.results.statistics.ControllerSummary;
import org.ecoplatoon.results.statistics.Estimate;
import org.ecoplatoon.results.statistics.HeadToHead;
import org.ecoplatoon.results.statistics.PairedFigure;
import org.ecoplatoon.results.statistics.RunFigure;

/** Two controllers against each other for scripts, with a row for each figure and setting. */
public record PairCsv(HeadToHead pair, List<RunFigure> figures) {
  private static final List<String> COLUMNS =
      List.of(
          "quantity",
          "unit",
          "subject",
          "baseline",
          "cases",
          "pairs",
          "runs_with_warnings",
          "subject_lower",
          "subject_higher",
          "subject_mean",
          "baseline_mean",
          "difference",
          "difference_from",
          "difference_to",
          "saving_percent",
          "saving_percent_from",
          "saving_percent_to");

  public String text() {
    List<String> header = new ArrayList<>(COLUMNS);
    List<String> axes = pair.summary().manifest().axes();
    // The prefix keeps an axis that is called "unit" or "cases" apart from those columns.
    pair.summary().design().varied().forEach(axis -> header.add("at." + axes.get(axis)));
    List<List<String>> rows = new ArrayList<>(List.of(header));
    List<HeadToHead.Setting> settings = pair.settings();
    for (RunFigure figure : figures) {
      settings.forEach(each -> rows.add(row(each, each.figure(figure.id()).orElseThrow())));
    }
    return CsvCells.table(rows);
  }

  private List<String> row(HeadToHead.Setting setting, PairedFigure figure) {
    List<String> labels = List.of(pair.subject().label(), pair.baseline().label());
    int warned =
        setting.cases().controllers().stream()
            .filter(each -> labels.contains(each.label()))
            .mapToInt(ControllerSummary::runsWithWarnings)
            .sum();
    List<String> row = new ArrayList<>();
    List.of(figure.figure().id(), figure.figure().unit(), labels.getFirst(), labels.getLast())
        .forEach(text -> row.add(CsvCells.text(text)));
    List.of(setting.cases().cases(), figure.pairs(), warned, figure.lower(), figure.higher())
        .forEach(count -> row.add(Integer.toString(count)));
    DoubleStream.of(figure.subjectMean(), figure.baselineMean())
        .forEach(mean -> row.add(CsvCells.exact(mean)));
    for (Estimate each : List.of(figure.difference(), figure.saving())) {
      DoubleStream.of(each.value(), each.lower(), each.upper())
          .forEach(value -> row.add(CsvCells.exact(value)));
    }
    setting.cases().setting().forEach(value -> row.add(CsvCells.value(value)));
    return row;
  }
}
