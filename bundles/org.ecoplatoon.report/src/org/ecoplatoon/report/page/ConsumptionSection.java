package org.ecoplatoon.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ecoplatoon.charts.study.ReportedCharts;
import org.ecoplatoon.report.ConsumptionReport;
import org.ecoplatoon.report.SavingHeadings;
import org.ecoplatoon.report.Signs;
import org.ecoplatoon.results.ConsumptionFigure;
import org.ecoplatoon.results.files.CsvCells;
import org.ecoplatoon.results.statistics.CaseGroup;
import org.ecoplatoon.results.statistics.ConsumptionLine;
import org.ecoplatoon.results.statistics.Summary;

/** The report's sections on fuel and CO2, by type and under further models. */
record ConsumptionSection(HtmlPage page, Summary summary, ReportedCharts charts) {
  void add() {
    for (ConsumptionReport table : ConsumptionReport.of(summary, Signs.PLAIN)) {
      page.section(table.title());
      if (!table.rows().isEmpty()) {
        page.table(
            table.id(),
            new ReportTable(table.rows(), true, new SavingHeadings(summary).csvNames()));
      }
      table.notes().forEach(page::paragraph);
      if (table.id().equals(ConsumptionReport.FURTHER_MODELS)) {
        charts.furtherModels().forEach(page::figure);
      } else if (!summary.groups().isEmpty() && !summary.consumption().hasTooManySettings()) {
        page.file("consumption-means.csv", toCsv());
      }
    }
  }

  /** A row for each setting, controller, line and figure that has a value. */
  private String toCsv() {
    List<String> header =
        new ArrayList<>(
            summary.design().varied().stream().map(summary.manifest().axes()::get).toList());
    header.addAll(List.of("controller", "group", "name", "figure"));
    Stream.of("mean", "saving_percent")
        .forEach(each -> header.addAll(List.of(each, each + "_from", each + "_to")));
    List<List<String>> rows =
        new ArrayList<>(List.of(header.stream().map(CsvCells::text).toList()));
    for (CaseGroup cases : summary.groups()) {
      for (int i = 0; i < cases.controllers().size(); i++) {
        for (ConsumptionLine line : summary.consumption().lines(cases)) {
          addRows(rows, cases, i, line);
        }
      }
    }
    return CsvCells.table(rows);
  }

  private void addRows(
      List<List<String>> rows, CaseGroup cases, int controller, ConsumptionLine line) {
    for (ConsumptionFigure figure : summary.consumption().figures()) {
      if (Double.isFinite(line.mean(controller, figure).value())) {
        List<String> row = new ArrayList<>(cases.setting().stream().map(CsvCells::value).toList());
        Stream.of(
                cases.controllers().get(controller).label(),
                line.group().word(),
                line.name(),
                figure.column())
            .map(CsvCells::text)
            .forEach(row::add);
        row.addAll(SettingsSection.cells(line.mean(controller, figure)));
        row.addAll(SettingsSection.cells(line.saving(controller, figure)));
        rows.add(row);
      }
    }
  }
}
