package org.ecoplatoon.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoplatoon.analysis.tuning.TrafficCost;
import org.ecoplatoon.analysis.tuning.TrialTable;
import org.ecoplatoon.analysis.tuning.TuningFolder;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.EnergyUnit;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.charts.tools.StoredChart;
import org.ecoplatoon.charts.tools.TuningCharts;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.results.ResultFile;

/**
 * What {@link FrontierReport} wrote, read back. Its energies are in the unit of its charts.
 *
 * @param shown the energy of its rows
 * @param caution present if there is something left to finish
 * @param tunedStudies none until it is finished
 */
public record FrontierFolder(
    List<Row> rows,
    TuningCharts charts,
    EnergyUnit unit,
    LeadingEnergy shown,
    Optional<String> caution,
    List<Path> tunedStudies) {
  public static final String ABOUT_TRAFFIC =
      "Time and throughput are against human drivers in the same cases. Extra time is the larger of two figures: the time spent by every vehicle that was due, and the time per km driven. Both count unfinished trips and the wait to enter.";

  public static final List<String> TABLES =
      Stream.concat(
              Stream.of(TuningFolder.FRONTIER, TrialTable.FILE),
              TuningCharts.ids().map(id -> id + ".csv"))
          .toList();

  /**
   * The figures of one set of cases.
   *
   * @param energy in kJ/km
   * @param warnings codes, separated by blanks
   */
  public record Score(
      double energy,
      double timeGap,
      double bandExcess,
      double minGap,
      double guardShare,
      TrafficCost traffic,
      int unfinished,
      String warnings) {
    Stream<String> troubles() {
      return Stream.of(
              unfinished == 0 ? "" : Wording.count(unfinished, "run") + " collided or failed",
              warnings.replace(" ", ", "))
          .filter(each -> !each.isEmpty());
    }

    static Score read(ResultFile row, String cases, LeadingEnergy shown) {
      // Release 0.1.0 wrote no warnings.
      return new Score(
          row.number(cases + shown.metric().column()),
          row.number(cases + "mean_time_gap_s"),
          row.number(cases + "band_excess_m"),
          row.number(cases + "min_gap_m"),
          row.number(cases + "guard_share"),
          row.has(cases + "extra_time_percent")
              ? new TrafficCost(
                  row.number(cases + "extra_time_percent"),
                  row.has(cases + "extra_time_spent_percent")
                      ? row.number(cases + "extra_time_spent_percent")
                      : Double.NaN,
                  row.number(cases + "throughput_loss_percent"))
              : TrafficCost.UNKNOWN,
          (int) row.number(cases + "unfinished"),
          row.has(cases + "warnings") ? row.text(cases + "warnings") : "");
    }
  }

  /**
   * One controller under one limit.
   *
   * @param label for people to read, with any preview marked
   * @param search "none" for the study's own values, "ok" or "missed"
   * @param values such as "alpha=0.3 beta=1.2"
   */
  public record Row(
      String label, double timeGapLimit, String search, Score training, Score test, String values) {
    boolean isGiven() {
      return search.equals("none");
    }

    Map<String, String> parameters() {
      return TrialTable.values(values);
    }

    public String name() {
      return label
          + (isGiven()
              ? ", as given"
              : Double.isFinite(timeGapLimit)
                  ? ", tuned for " + Decimals.format(timeGapLimit) + " s"
                  : ", tuned");
    }

    /** Why its figures may not mean what they seem. */
    public List<String> cautions() {
      List<String> cautions = new ArrayList<>();
      if (search.equals("missed")) {
        cautions.add("no trial kept the limits");
      }
      test.troubles().forEach(each -> cautions.add(each + " in the test"));
      training.troubles().forEach(each -> cautions.add(each + " in training"));
      return cautions;
    }
  }

  /** Throws InputException if the folder is damaged. */
  public static FrontierFolder read(Path folder) {
    TuningCharts charts = TuningCharts.read(folder);
    Optional<String> caution = TuningFolder.caution(folder);
    if (charts.curves().isEmpty()) {
      return new FrontierFolder(
          List.of(), charts, EnergyUnit.KILOJOULE, LeadingEnergy.ADJUSTED, caution, List.of());
    }
    LeadingEnergy shown = charts.curves().getFirst().energy();
    List<Row> rows = new ArrayList<>();
    ResultFile.forEachRow(
        folder.resolve(TuningFolder.FRONTIER),
        row -> {
          if (!row.text("search").equals(FrontierReport.UNFINISHED)) {
            rows.add(
                new Row(
                    TuningCharts.labelOf(row),
                    row.number("time_gap_limit_s"),
                    row.text("search"),
                    Score.read(row, "training_", shown),
                    Score.read(row, "test_", shown),
                    row.text("values")));
          }
        });
    List<String> studies =
        TuningFolder.isOne(folder) && charts.finished()
            ? TuningFolder.open(folder).manifest().tunedStudies()
            : List.of();
    return new FrontierFolder(
        rows,
        charts,
        unit(StoredChart.read(folder, TuningCharts.all(shown)), rows),
        shown,
        caution,
        studies.stream().map(folder::resolve).toList());
  }

  /** Sentences that say which energy is shown. */
  public static String aboutEnergy(LeadingEnergy shown) {
    return "The figures are " + shown.words() + ". " + shown.meaning();
  }

  /** The tables, and what is to be said of them. Empty without rows. */
  public String toText() {
    List<String> notes = new ArrayList<>(warnings());
    notes.add(aboutEnergy(shown));
    if (hasTrips()) {
      notes.add(ABOUT_TRAFFIC);
    }
    tunedStudies.forEach(file -> notes.add("The chosen values are in " + file + "."));
    return rows.isEmpty()
        ? ""
        : TextTable.format(table())
            + "\n"
            + TextTable.format(values())
            + "\n"
            + notes.stream().map(Wording::printable).collect(Collectors.joining("\n", "", "\n"));
  }

  /** Whether every search kept its limits, and every test run finished. */
  public boolean isSound() {
    return caution.isEmpty()
        && rows.stream().noneMatch(row -> row.search.equals("missed") || row.test.unfinished > 0);
  }

  /**
   * The table is in kJ, and only the chart has the energy model's unit. A point of both gives its
   * size.
   */
  private static EnergyUnit unit(StoredChart chart, List<Row> rows) {
    String symbol = chart.yLabel().replaceFirst("^[^(]*\\((.+)/km\\)$", "$1");
    for (StoredChart.Point point : chart.points()) {
      for (Row row : rows) {
        double joules = 1000 * row.test().energy() / point.y();
        if (point.series().startsWith(row.label() + ", ")
            && point.x() == row.test().timeGap()
            && joules > 0
            && Double.isFinite(joules)
            && !symbol.isBlank()) {
          return new EnergyUnit(symbol, joules);
        }
      }
    }
    return EnergyUnit.KILOJOULE;
  }

  /** The first row is the header. */
  public List<List<String>> table() {
    String energy = "energy, " + unit.symbol() + "/km";
    List<List<String>> table = new ArrayList<>();
    table.add(
        List.of(
            "",
            "Test " + energy,
            "Extra time, %",
            "Throughput loss, %",
            "Test time gap, s",
            "Least gap, m",
            "Outside band, m",
            "Guard, %",
            "Training " + energy,
            "Training time gap, s"));
    for (Row row : rows) {
      Score test = row.test();
      table.add(
          List.of(
              row.name(),
              Rounded.number(unit.fromKilojoules(test.energy()), 2)
                  + (row.cautions().isEmpty() ? "" : Cells.MARK),
              Rounded.number(test.traffic().limitedTime(), 1),
              Rounded.number(test.traffic().throughputLoss(), 1),
              Rounded.number(test.timeGap(), 2),
              Rounded.number(test.minGap(), 2),
              Rounded.number(test.bandExcess(), 3),
              Rounded.number(100 * test.guardShare(), 3),
              Rounded.number(unit.fromKilojoules(row.training().energy()), 2),
              Rounded.number(row.training().timeGap(), 2)));
    }
    return hasTrips()
        ? table
        : table.stream()
            .map(cells -> Stream.concat(cells.stream().limit(2), cells.stream().skip(4)).toList())
            .toList();
  }

  public boolean hasTrips() {
    return rows.stream().anyMatch(row -> !Double.isNaN(row.test().traffic().extraTime()));
  }

  /** A sentence for each row that has cautions. */
  public List<String> warnings() {
    return rows.stream()
        .filter(row -> !row.cautions().isEmpty())
        .map(row -> Cells.MARK + " " + row.name() + ": " + String.join("; ", row.cautions()) + ".")
        .toList();
  }

  /** A row for each parameter of each search, under a header. */
  public List<List<String>> values() {
    List<List<String>> table =
        new ArrayList<>(List.of(List.of("", "Parameter", "As given", "Tuned")));
    for (Row row : rows) {
      Map<String, String> given =
          rows.stream()
              .filter(each -> each.label().equals(row.label()) && each.isGiven())
              .findFirst()
              .map(Row::parameters)
              .orElse(Map.of());
      if (!row.isGiven()) {
        row.parameters()
            .forEach(
                (name, value) ->
                    table.add(List.of(row.name(), name, given.getOrDefault(name, ""), value)));
      }
    }
    return table;
  }
}
