package org.ecoplatoon.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.report.Cells;
import org.ecoplatoon.report.Comparison;
import org.ecoplatoon.report.SavingHeadings;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.statistics.CaseGroup;
import org.ecoplatoon.results.statistics.ControllerDetails;
import org.ecoplatoon.results.statistics.ControllerSummary;
import org.ecoplatoon.results.statistics.Estimate;
import org.ecoplatoon.results.statistics.PairedSaving;
import org.ecoplatoon.results.statistics.ResultScan;
import org.ecoplatoon.results.statistics.Summary;

/** The report's tables. */
record ReportTables(ResultScan scan) {
  /** The paper's table. Clock times are apart, so that this is the same in every run. */
  ReportTable comparison() {
    List<List<String>> rows = new ArrayList<>(new Comparison(scan.summary()).rowsWithoutTimes());
    rows.set(0, rows.getFirst().stream().map(this::shown).toList());
    return new ReportTable(rows, true, new SavingHeadings(scan.summary()).csvNames());
  }

  ReportTable timing() {
    return byController(
        List.of("Controller", "Set-up, ms", "Step time, \u00b5s"),
        (each, details) ->
            List.of(
                Rounded.number(each.meanSetupMillis(), 1),
                Rounded.number(each.meanStepMicros(), 1)));
  }

  /** A study that varies settings has a row for each, and a last column that names it. */
  ReportTable paired(LeadingEnergy energy) {
    Summary summary = scan.summary();
    String saving = new SavingHeadings(summary).ofEach() + " in " + energy.words() + ", %";
    List<String> header =
        new ArrayList<>(
            List.of(
                summary.pairing().anchorIsBaseline() ? "Controller" : "Baseline",
                "Pairs",
                saving,
                "95% from",
                "95% to",
                "Cases won",
                "Worst case, %",
                "Best case, %",
                "Raw saving, %"));
    if (summary.isVaried()) {
      header.add("Setting");
    }
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (int i = 0; i < summary.controllers().size(); i++) {
      if (i == summary.pairing().anchor()) {
        continue;
      }
      if (summary.isVaried() && rows.size() > 1) {
        rows.add(List.of());
      }
      for (CaseGroup group : summary.groups()) {
        rows.add(pairedRow(group, i, energy));
      }
    }
    return new ReportTable(rows, true, Map.of(saving, energy.savingTitle() + ", %"));
  }

  private List<String> pairedRow(CaseGroup group, int controller, LeadingEnergy energy) {
    ControllerSummary each = group.controllers().get(controller);
    PairedSaving saving = each.saving(energy);
    Estimate estimate = saving.estimate();
    boolean doubtful = group.isSavingDoubtful(controller);
    List<String> row =
        new ArrayList<>(
            List.of(
                shown(each.label()),
                Integer.toString(saving.pairs()),
                Cells.marked(Rounded.number(estimate.value(), 2), doubtful),
                Rounded.number(estimate.lower(), 2),
                Rounded.number(estimate.upper(), 2),
                Integer.toString(saving.wins()),
                Rounded.number(saving.worstCase(), 2),
                Rounded.number(saving.bestCase(), 2),
                Cells.marked(Rounded.number(each.rawSaving().percent(), 2), doubtful)));
    if (scan.summary().isVaried()) {
      row.add(scan.summary().nameOf(group));
    }
    return row;
  }

  ReportTable safety() {
    return byController(
        List.of(
            "Controller",
            "Collisions",
            "Failed",
            "Least gap, m",
            "Its case",
            "Least TTC, s",
            "Its case",
            "Guarded runs",
            "Guard steps",
            "Fallback steps"),
        (each, details) ->
            List.of(
                Integer.toString(each.collisions()),
                Integer.toString(each.failures()),
                Rounded.number(details.gap().value(), 2),
                details.gap().caseNumber(),
                Rounded.number(details.timeToCollision().value(), 2),
                details.timeToCollision().caseNumber(),
                Long.toString(details.guardedRuns()),
                Long.toString(each.guardSteps()),
                Long.toString(each.fallbackSteps())));
  }

  ReportTable troubles() {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("Controller", "Case", "Status", "Cause")));
    scan.troubles()
        .forEach(
            run ->
                rows.add(
                    List.of(
                        shown(run.controller()),
                        Integer.toString(run.caseNumber()),
                        run.status(),
                        run.message())));
    return new ReportTable(rows, false);
  }

  ReportTable sources() {
    Manifest manifest = scan.summary().manifest();
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("Source", "Name", "SHA-256, or fingerprint of the code")));
    manifest.inputs().forEach(each -> rows.add(List.of(each.role(), each.name(), each.sha256())));
    manifest
        .code()
        .forEach(
            each ->
                rows.add(
                    List.of(
                        each.plugin() ? "plug-in" : "built in",
                        each.bundle(),
                        each.fingerprint())));
    manifest
        .readers()
        .forEach(each -> rows.add(List.of("reader", each.bundle(), each.fingerprint())));
    return new ReportTable(rows, false);
  }

  private String shown(String label) {
    return scan.summary().manifest().markIfInformed(label);
  }

  private ReportTable byController(
      List<String> header, BiFunction<ControllerSummary, ControllerDetails, List<String>> cells) {
    List<List<String>> rows = new ArrayList<>(List.of(header));
    List<ControllerSummary> controllers = scan.summary().controllers();
    for (int i = 0; i < controllers.size(); i++) {
      List<String> row = new ArrayList<>(List.of(shown(controllers.get(i).label())));
      row.addAll(cells.apply(controllers.get(i), scan.details(i)));
      rows.add(row);
    }
    return new ReportTable(rows, true);
  }
}
