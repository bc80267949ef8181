package org.ecoplatoon.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ecoplatoon.analysis.tuning.Tuning;
import org.ecoplatoon.analysis.tuning.TuningLimits;
import org.ecoplatoon.analysis.tuning.TuningScore;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.EnergyUnit;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.charts.tools.PlotFiles;
import org.ecoplatoon.charts.tools.TuningCharts;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.files.CsvCells;
import org.ecoplatoon.study.warnings.Finding;

/** What tuning found: energy against time gap, as a table, a file and a chart. */
public record FrontierReport(List<Tuning.Point> points, EnergyUnit unit) {

  /** Points beyond this many times the widest limit would squeeze the rest of the chart. */
  private static final double SHOWN_BEYOND_LIMIT = 1.5;

  /** What {@link #write} writes. */
  public static String[] fileNames() {
    return Stream.concat(
            Stream.of(TuningCharts.TABLE),
            Stream.of(TuningCharts.ALL, TuningCharts.TUNED)
                .flatMap(name -> Stream.of(name + ".svg", name + ".csv")))
        .toArray(String[]::new);
  }

  public String toText() {
    String energy = unit.symbol() + "/km";
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        columns(
            List.of(
                "",
                "limit, s",
                "training " + energy,
                "time gap",
                "test " + energy,
                "time gap",
                "least gap",
                "outside band",
                "guard %",
                "unfinished"),
            "extra time %",
            "throughput loss %"));
    List<String> notes = new ArrayList<>();
    for (Tuning.Point point : points) {
      TuningScore test = point.test();
      rows.add(
          columns(
              List.of(
                  shown(point),
                  limit(point) + (point.missesLimits() ? " missed" : ""),
                  energy(point.training()),
                  Rounded.number(point.training().timeGap(), 2),
                  energy(test),
                  Rounded.number(test.timeGap(), 2),
                  Rounded.number(test.minGap(), 2),
                  Rounded.number(test.bandExcess(), 3),
                  Rounded.number(100 * test.guardShare(), 3),
                  Integer.toString(test.unfinished())),
              Rounded.number(test.traffic().extraTime(), 1),
              Rounded.number(test.traffic().throughputLoss(), 1)));
      if (point.limits().isPresent()) {
        notes.add(name(point) + ": " + values(point));
      }
      if (test.unfinished() > 0) {
        notes.add(name(point) + " left a test run unfinished: " + test.trouble());
      }
      notes.addAll(warnings(point));
    }
    notes.add(
        "Energy is adjusted. Limits hold on the training cases; \"missed\" means that no trial kept them.");
    if (hasTrips()) {
      notes.add(FrontierFolder.ABOUT_TRAFFIC);
    }
    return TextTable.format(rows)
        + "\n"
        + notes.stream().map(Wording::printable).collect(Collectors.joining("\n", "", "\n"));
  }

  private boolean hasTrips() {
    return points.stream()
        .anyMatch(point -> point.training().hasTrips() || point.test().hasTrips());
  }

  /** The further ones follow only where vehicles enter and leave. */
  private List<String> columns(List<String> always, String... ofTrips) {
    return hasTrips() ? Stream.concat(always.stream(), Stream.of(ofTrips)).toList() : always;
  }

  private String energy(TuningScore score) {
    return (score.warnings().isEmpty() ? "" : "! ")
        + Rounded.number(unit.fromKilojoules(score.energy()), 2);
  }

  /** Those of the test cases, and then those that only the training cases have. */
  private List<String> warnings(Tuning.Point point) {
    String start = "! " + (point.limits().isEmpty() ? point.label() + " as given" : name(point));
    Set<String> tested =
        point.test().warnings().stream().map(Finding::code).collect(Collectors.toSet());
    List<Finding> others =
        point.training().warnings().stream().filter(each -> !tested.contains(each.code())).toList();
    return Stream.concat(
            Finding.paragraphs(point.test().warnings(), point.test().cases()).stream()
                .map(each -> start + ", in the test: " + each),
            Finding.paragraphs(others, point.training().cases()).stream()
                .map(each -> start + ", in training: " + each))
        .toList();
  }

  private static String shown(Tuning.Point point) {
    return Manifest.marked(point.label(), point.previewed());
  }

  private static String codes(TuningScore score) {
    return score.warnings().stream().map(Finding::code).collect(Collectors.joining(" "));
  }

  private String limit(Tuning.Point point) {
    String without = hasTrips() ? "tuned" : "none";
    return point
        .limits()
        .map(each -> Double.isFinite(each.timeGap()) ? Decimals.format(each.timeGap()) : without)
        .orElse("as given");
  }

  private String name(Tuning.Point point) {
    return point.label() + (limit(point).equals("tuned") ? ", " : " at ") + limit(point);
  }

  private static String values(Tuning.Point point) {
    return point.values().entrySet().stream()
        .map(each -> each.getKey() + "=" + each.getValue())
        .collect(Collectors.joining(" "));
  }

  private TuningCharts charts() {
    List<String> labels = points.stream().map(FrontierReport::shown).distinct().toList();
    double widest =
        points.stream()
            .flatMap(point -> point.limits().stream())
            .mapToDouble(TuningLimits::timeGap)
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    return new TuningCharts(
        labels,
        "Adjusted energy (" + unit.symbol() + "/km)",
        (label, given) ->
            points.stream()
                .filter(point -> shown(point).equals(label) && point.limits().isEmpty() == given)
                .map(Tuning.Point::test)
                .filter(
                    score ->
                        score.unfinished() == 0
                            && Double.isFinite(score.energy())
                            && score.timeGap() <= SHOWN_BEYOND_LIMIT * widest)
                .sorted(Comparator.comparingDouble(TuningScore::timeGap))
                .map(score -> new double[] {score.timeGap(), unit.fromKilojoules(score.energy())})
                .toList());
  }

  /** Throws InputException if it cannot. */
  public void write(Path folder) {
    try {
      Files.createDirectories(folder);
      try (CsvWriter csv =
          CsvCells.writer(Files.newBufferedWriter(folder.resolve(TuningCharts.TABLE)))) {
        List<String> header = new ArrayList<>(List.of("controller", "time_gap_limit_s", "search"));
        for (String cases : List.of("training_", "test_")) {
          Stream.of(
                  "energy_adjusted_kj_per_km",
                  "mean_time_gap_s",
                  "band_excess_m",
                  "min_gap_m",
                  "guard_share",
                  "unfinished")
              .forEach(column -> header.add(cases + column));
        }
        header.addAll(List.of("values", "training_warnings", "test_warnings", "previewed"));
        csv.writeRecord(
            columns(
                header,
                "training_extra_time_percent",
                "training_throughput_loss_percent",
                "test_extra_time_percent",
                "test_throughput_loss_percent"));
        points.forEach(point -> csv.writeRecord(cells(point)));
      }
    } catch (IOException fault) {
      throw InputException.cannot("write", folder, fault);
    }
    PlotFiles.write(charts().catalogue().listed(), folder);
  }

  private List<String> cells(Tuning.Point point) {
    List<String> cells =
        new ArrayList<>(
            List.of(
                CsvCells.text(point.label()),
                CsvCells.number(point.limits().map(TuningLimits::timeGap).orElse(Double.NaN)),
                point.limits().isEmpty() ? "none" : point.missesLimits() ? "missed" : "ok"));
    for (TuningScore score : List.of(point.training(), point.test())) {
      DoubleStream.of(
              score.energy(),
              score.timeGap(),
              score.bandExcess(),
              score.minGap(),
              score.guardShare())
          .forEach(value -> cells.add(CsvCells.number(value)));
      cells.add(Integer.toString(score.unfinished()));
    }
    cells.addAll(
        List.of(
            values(point),
            codes(point.training()),
            codes(point.test()),
            Boolean.toString(point.previewed())));
    return columns(
        cells,
        Stream.of(point.training().traffic(), point.test().traffic())
            .flatMap(cost -> Stream.of(cost.extraTime(), cost.throughputLoss()))
            .map(CsvCells::number)
            .toArray(String[]::new));
  }
}
