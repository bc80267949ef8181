package org.ecoplatoon.results.checking;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.ecoplatoon.api.internal.SoftwareWatch;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.Migrations;
import org.ecoplatoon.results.ResultFile;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.ResultTable;
import org.ecoplatoon.results.Software;
import org.ecoplatoon.results.files.CsvCells;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.CaseResult;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.study.run.ReplayCache;
import org.ecoplatoon.study.run.StudyRunner;

/** Compares new runs with a folder's rows, cell by cell. Clock times are left out. */
public final class RowComparison implements AutoCloseable {
  private final Manifest manifest;
  private final StoredRows runs;
  private final StoredRows vehicles;
  private final Optional<StoredRows> consumption;
  private final Predicate<Map<String, String>> isCompared;

  /** Throws InputException, as all its methods do, if the folder's tables cannot be read. */
  public RowComparison(ResultFolder folder) {
    this(
        folder,
        run ->
            !Migrations.ranOutOfMemory(
                run.getOrDefault("status", ""), run.getOrDefault("message", "")));
  }

  private RowComparison(ResultFolder folder, Predicate<Map<String, String>> isCompared) {
    this.isCompared = isCompared;
    manifest = folder.manifest();
    runs = new StoredRows(folder, ResultTable.RUNS);
    vehicles = new StoredRows(folder, ResultTable.VEHICLES);
    consumption =
        ResultTable.CONSUMPTION.isAbsentFrom(folder)
            ? Optional.empty()
            : Optional.of(new StoredRows(folder, ResultTable.CONSUMPTION));
  }

  /**
   * Passes over the stored runs that failed: they hold no numbers, and a time-out need not recur.
   */
  static RowComparison ofNumbers(ResultFolder folder) {
    return new RowComparison(folder, run -> !hasFailed(run));
  }

  private static boolean hasFailed(Map<String, String> run) {
    return RunResult.Status.FAILED.word().equals(run.get("status"));
  }

  /** It counts no values if the folder has no result of that run. */
  public Differences compare(Replay run) {
    var found = new Differences();
    compare(List.of(run.label()), List.of(run.label()), run.asCase(), found);
    return found;
  }

  /** Runs these cases again. */
  void rerun(StudyPlan plan, List<Integer> cases, int jobs, Progress progress, Differences found) {
    found.addSoftwareChanges(
        rerun(
            plan,
            cases,
            jobs,
            progress,
            result -> compare(plan.labels(), plan.labels(), result, found)));
  }

  /** Returns a line for each program that now has another version. */
  List<String> rerun(
      StudyPlan plan, List<Integer> cases, int jobs, Progress progress, Consumer<CaseResult> sink) {
    try (var watch = SoftwareWatch.open()) {
      StudyRunner.run(new ReplayCache(plan), cases, jobs, progress, sink);
      return manifest.usedSoftware().changesTo(new Software(watch.seen()));
    }
  }

  /** One controller's run, of a case that has all of them. */
  void compareOne(String label, CaseResult result, Differences found) {
    compare(manifest.controllers(), List.of(label), result, found);
  }

  private void compare(
      List<String> labels, List<String> wanted, CaseResult result, Differences found) {
    List<String> compared = new ArrayList<>();
    for (Map<String, String> run : runs.ofCase(result.number())) {
      if (wanted.contains(label(run)) && isCompared.test(run)) {
        compared.add(label(run));
      } else if (wanted.contains(label(run))) {
        found.remark(
            place(ResultTable.RUNS, run)
                + " is no result, and was not compared: "
                + run.get("message"));
      }
    }
    compare(ResultTable.RUNS, runs, labels, compared, result, found);
    compare(ResultTable.VEHICLES, vehicles, labels, compared, result, found);
    consumption.ifPresent(
        rows -> compare(ResultTable.CONSUMPTION, rows, labels, compared, result, found));
  }

  private void compare(
      ResultTable table,
      StoredRows rows,
      List<String> labels,
      List<String> compared,
      CaseResult result,
      Differences found) {
    Map<String, Map<String, String>> stored = new LinkedHashMap<>();
    rows.ofCase(result.number()).stream()
        .filter(row -> compared.contains(label(row)))
        .forEach(row -> stored.put(place(table, row), row));
    List<String> header = table.header(manifest);
    for (List<String> cells : table.rows(manifest, labels, result)) {
      Map<String, String> now = ResultFile.byColumn(header, cells);
      String place = place(table, now);
      if (stored.containsKey(place)) {
        compareCells(table, result.number(), stored.remove(place), now, found);
      } else if (compared.contains(label(now))) {
        found.add(Agreement.DIFFERENT, result.number(), place + ": this row is new");
      }
    }
    stored
        .keySet()
        .forEach(
            place ->
                found.add(
                    Agreement.DIFFERENT, result.number(), place + ": this row is no longer made"));
  }

  /** By the stored columns, since later versions may add some. */
  private void compareCells(
      ResultTable table,
      int number,
      Map<String, String> stored,
      Map<String, String> now,
      Differences found) {
    String place = place(table, now);
    stored.forEach(
        (column, text) -> {
          String cell = now.getOrDefault(column, "");
          if (!now.containsKey(column)) {
            found.remark(
                table.in(Path.of(""))
                    + " has gained the column "
                    + Wording.quote(column)
                    + ", which was not compared");
          } else if (column.equals("message")
              && hasFailed(stored)
              && hasFailed(now)
              && !text.equals(cell)) {
            // It may name a line of the code.
            found.remark(place + " fails as it did, but now says: " + cell);
          } else if (column.equals("warnings") && !text.equals(cell)) {
            // They judge the numbers, and a later version may judge better.
            found.remark("some runs now get other warnings than those in " + ResultFolder.RUNS);
          } else {
            boolean rounded =
                !column.startsWith(Elements.METRIC_PREFIX) && !manifest.axes().contains(column);
            found.compare(number, place + ", " + column, text, cell, rounded);
          }
        });
  }

  private static String label(Map<String, String> row) {
    return CsvCells.readText(row.getOrDefault("controller", ""));
  }

  private static String place(ResultTable table, Map<String, String> row) {
    return table.in(Path.of(""))
        + ", case "
        + wholeNumber(row, "case")
        + ", "
        + label(row)
        + switch (table) {
          case VEHICLES -> ", vehicle " + wholeNumber(row, "vehicle");
          case CONSUMPTION -> ", " + (row.get("group") + " " + row.get("name")).strip();
          case RUNS, TIMING, WARNINGS -> "";
        };
  }

  /** A spreadsheet may have saved 2 as 2.0. */
  private static String wholeNumber(Map<String, String> row, String column) {
    return row.getOrDefault(column, "").replaceFirst("\\.0*$", "");
  }

  @Override
  public void close() {
    runs.close();
    vehicles.close();
    consumption.ifPresent(StoredRows::close);
  }
}
