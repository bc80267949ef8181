package org.ecoplatoon.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ecoplatoon.analysis.calibration.DriverFitter.Fit;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.data.drivers.FitWarning;
import org.ecoplatoon.data.drivers.FittedDrivers;
import org.ecoplatoon.data.sets.FollowingStretch;
import org.ecoplatoon.results.files.CsvCells;

/**
 * Collects the rows of calibration.csv. The columns of a top speed that was fitted unasked, and of
 * the warnings, are there only if some driver needs them.
 */
final class CalibrationTable {
  private static final String HEADWAY = "headway_s";

  /** What is kept of a driver. Its stretches would fill the memory. */
  private record Entry(
      String name,
      Fit fit,
      double duration,
      OptionalDouble topSpeed,
      boolean lowerLimit,
      Set<FitWarning> warnings) {}

  private final DriverFitter asked;
  private final List<Entry> entries = new ArrayList<>();

  CalibrationTable(DriverFitter asked) {
    this.asked = asked;
  }

  void add(FittedDriver driver) {
    entries.add(
        new Entry(
            driver.name(),
            driver.fit(),
            driver.drives().stream().mapToDouble(FollowingStretch::duration).sum(),
            driver.topSpeed().stream().mapToDouble(TopSpeedSearch.Found::speed).findFirst(),
            driver.topSpeed().filter(TopSpeedSearch.Found::lowerLimit).isPresent(),
            driver.warnings()));
  }

  int size() {
    return entries.size();
  }

  /** The top speed's parameter, if some driver calls for a value of its own. */
  private Optional<NumberParameter> calledFor() {
    return asked
        .model()
        .topSpeedParameter()
        .filter(top -> entries.stream().anyMatch(each -> each.topSpeed().isPresent()));
  }

  private Optional<NumberParameter> added() {
    return calledFor().filter(top -> !asked.fixed().containsKey(top.name()));
  }

  /** Those that were asked for, and then the top speed if it was fitted too. */
  List<DriverFitter.Unknown> unknowns() {
    return added().map(asked::freeing).orElse(asked).unknowns();
  }

  List<String> columns() {
    return unknowns().stream().map(CalibrationTable::column).toList();
  }

  private static String column(DriverFitter.Unknown unknown) {
    String unit = unknown.parameter().unit().replaceFirst("^1/", "per_").replace('/', 'p');
    return unknown.parameter().name() + (unit.isEmpty() ? "" : "_" + unit);
  }

  /** Sentences on what was found about the top speed. */
  List<String> notes() {
    return calledFor().map(this::notesOn).orElse(List.of());
  }

  private List<String> notesOn(NumberParameter top) {
    List<Entry> calling = entries.stream().filter(each -> each.topSpeed().isPresent()).toList();
    DoubleSummaryStatistics speeds =
        calling.stream().mapToDouble(each -> each.topSpeed().getAsDouble()).summaryStatistics();
    String range =
        Stream.of(speeds.getMin(), speeds.getMax())
                .map(each -> Decimals.format(each, 1))
                .distinct()
                .collect(Collectors.joining(" to "))
            + " m/s";
    String assumed = Decimals.format(TopSpeedSearch.assumed(asked, top)) + " m/s";
    if (added().isEmpty()) {
      return List.of(
          top.name()
              + " stays at "
              + assumed
              + " as it was set, although "
              + range
              + " would fit "
              + named(calling)
              + " better.");
    }
    List<String> notes = new ArrayList<>();
    notes.add(
        top.name()
            + " was fitted too for "
            + named(calling)
            + ", because the default of "
            + assumed
            + " does not explain the recording. It is "
            + range
            + (calling.size() < entries.size() ? ", and the others keep the default." : "."));
    List<Entry> limits = calling.stream().filter(Entry::lowerLimit).toList();
    if (!limits.isEmpty()) {
      notes.add(
          "For "
              + named(limits)
              + ", that "
              + top.name()
              + " is only a lower limit: any higher one fits as well.");
    }
    return notes;
  }

  private static String named(List<Entry> drivers) {
    return FittedDrivers.named(drivers.stream().map(Entry::name).toList());
  }

  /** The drivers, with their values in the order of {@link #columns}. */
  List<CalibrationFolder.Row> rows() {
    Optional<NumberParameter> top = added();
    return entries.stream()
        .map(
            each ->
                new CalibrationFolder.Row(
                    each.name(),
                    DoubleStream.concat(
                            Arrays.stream(each.fit().values()),
                            top.stream()
                                .mapToDouble(
                                    parameter -> each.topSpeed().orElse(parameter.defaultValue())))
                        .toArray(),
                    each.fit().gapRmse(),
                    each.fit().atBound(),
                    each.warnings()))
        .toList();
  }

  String toCsv() {
    List<String> columns = columns();
    boolean warned = entries.stream().anyMatch(each -> !each.warnings().isEmpty());
    List<String> header = new ArrayList<>(List.of("driver", HEADWAY, "gap_rmse_m"));
    columns.stream().filter(each -> !each.equals(HEADWAY)).forEach(header::add);
    header.addAll(List.of("duration_s", "at_bound", FitWarning.COLUMN));
    List<List<String>> lines = new ArrayList<>(List.of(header));
    List<CalibrationFolder.Row> rows = rows();
    for (int i = 0; i < rows.size(); i++) {
      lines.add(cells(rows.get(i), entries.get(i).duration(), columns.indexOf(HEADWAY)));
    }
    return CsvCells.table(
        lines.stream().map(line -> warned ? line : line.subList(0, line.size() - 1)).toList());
  }

  private static List<String> cells(CalibrationFolder.Row row, double duration, int headwayIndex) {
    boolean worked = Double.isFinite(row.gapRmse());
    List<String> cells =
        new ArrayList<>(
            Arrays.stream(row.values())
                .mapToObj(value -> worked ? Decimals.format(value, 4) : "")
                .toList());
    String headway = headwayIndex < 0 ? "" : cells.remove(headwayIndex);
    cells.addAll(0, List.of(CsvCells.value(row.driver()), headway, CsvCells.number(row.gapRmse())));
    cells.addAll(
        List.of(Decimals.format(duration, 1), row.atBound() ? "1" : "0", row.warningCodes()));
    return cells;
  }
}
