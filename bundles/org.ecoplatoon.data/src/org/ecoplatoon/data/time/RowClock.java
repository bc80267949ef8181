package org.ecoplatoon.data.time;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.columns.ColumnFinder;
import org.ecoplatoon.data.columns.ColumnHeadings;
import org.ecoplatoon.data.table.CellPatterns;
import org.ecoplatoon.data.table.Table;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;

/**
 * The time of each row, in seconds since the first. It comes from the time column with the columns
 * that complete it, such as a GPS week, or from counting each vehicle's rows if the option
 * "sampleTime" is given. Counted times are checked against the file's own.
 */
public final class RowClock {
  /** In s. Across a longer gap, interpolation would invent the driving. */
  public static final double LONGEST_STEP = 10;

  /** How far a logger's clock may drift from the nominal step, as a share. */
  private static final double DRIFT = 0.01;

  private static final int LAST_WEEK_OF_YEAR = 53;

  private static final class Count {
    private long rows;
    private double start = Double.NaN;
  }

  private final Table table;
  private final int column;
  private final ReadOptions options;
  private final TimeReader times;
  private final int weeks;
  private final int nanoseconds;
  private final int dates;
  private final double step;
  private final double rounding;
  private final Map<String, Count> counts = new HashMap<>();
  private double firstAdded = Double.NaN;
  private boolean checked;

  /** {@code column} is -1 in a file without times, which needs the option "sampleTime". */
  public RowClock(Table table, int column, ReadOptions options) {
    this.table = table;
    this.column = column;
    this.options = options;
    times = column < 0 ? TimeReader.ofFrames(table, 1) : TimeReader.of(table, column, options);
    String name = column < 0 ? "" : table.layout().label(column);
    String words = ColumnHeadings.words(name);
    boolean inWeek =
        ColumnHeadings.isTimeOfWeek(name)
            || words.matches("(gps )?(time|secs?|seconds)( s)?")
                && table
                    .firstRows()
                    .allMatch(row -> row.get(column).matches("\\d{0,6}([.,]\\d*)?"));
    int week = inWeek ? only(ColumnHeadings::isWeek) : -1;
    weeks = ColumnHeadings.isTimeOfWeek(name) || isOfGps(week) ? week : -1;
    String stem = words.replaceFirst("secs?$", "");
    nanoseconds =
        stem.equals(words)
            ? -1
            : only(
                other ->
                    ColumnHeadings.words(other).matches(Pattern.quote(stem) + "(n|nano) ?secs?"));
    dates = column < 0 ? -1 : only(ColumnHeadings::isDate);
    step = column >= 0 && times.isOfFrames() ? 0 : options.seconds("sampleTime");
    checked = column >= 0;
    rounding = step > 0 && checked ? rounding() : 0;
  }

  /** Beside a plain time, a "week" may be the calendar's. */
  private boolean isOfGps(int week) {
    List<String> cells = table.firstRows().map(row -> row.get(week)).distinct().toList();
    return week >= 0
        && (!ColumnHeadings.words(table.layout().label(week)).startsWith("week")
            || cells.size() <= 2
                && cells.stream()
                    .anyMatch(cell -> Decimals.parse(cell).orElse(0) > LAST_WEEK_OF_YEAR));
  }

  private int only(Predicate<String> test) {
    List<Integer> found = new ColumnFinder(table.layout(), options).matching(test);
    return found.size() == 1 && found.getFirst() != column ? found.getFirst() : -1;
  }

  /**
   * Times that repeat may be rounded, as when a clock without fractions stamps ten rows in a
   * second.
   */
  private double rounding() {
    List<String> cells = table.firstRows().map(row -> row.get(column)).toList();
    return IntStream.range(1, cells.size()).anyMatch(i -> cells.get(i).equals(cells.get(i - 1)))
            && only(ColumnHeadings::isVehicleId) < 0
        ? 1
        : 0;
  }

  /** Empty if the times are counted. */
  public String label() {
    return column < 0 || step > 0 ? "" : table.layout().label(column);
  }

  /** How the times were understood. */
  public String description() {
    return step > 0
        ? Decimals.format(step) + " s"
        : weeks >= 0 ? "GPS week and " + times.description() : times.description();
  }

  /**
   * Takes each row of a vehicle once and in the file's order, also one that lacks other values.
   *
   * @return NaN if the row has no time
   * @throws InputException without a place
   */
  public double seconds(Table.Row row, String vehicle) {
    if (step == 0) {
      return stated(row);
    }
    Count count = counts.computeIfAbsent(vehicle, unused -> new Count());
    double elapsed = count.rows++ * step;
    double stated = checked ? statedIfLegible(row) : Double.NaN;
    if (count.rows == 1) {
      count.start = Double.isNaN(stated) ? 0 : stated;
    }
    if (Math.abs(stated - count.start - elapsed) > step / 2 + rounding + DRIFT * elapsed) {
      disagree(
          Message.of(
              "the column "
                  + Wording.quote(table.layout().label(column))
                  + " puts this row "
                  + Decimals.format(stated - count.start, 3)
                  + " s after the first, but ",
              ReadOptions.option("sampleTime"),
              " puts it at " + Decimals.format(elapsed, 3) + " s"));
    }
    return count.start + elapsed;
  }

  private double statedIfLegible(Table.Row row) {
    try {
      return stated(row);
    } catch (InputException illegible) {
      checked = false;
      options.warn(
          "the times in "
              + Wording.quote(table.layout().label(column))
              + " cannot be read, so the step of "
              + description()
              + " was not checked");
      return Double.NaN;
    }
  }

  private void disagree(Message cause) {
    options.object(
        "sampleTime",
        cause,
        ". Leave it out. Only if the file's times are wrong, keep it and set ",
        ReadOptions.option("timeColumn"),
        " to ",
        ReadOptions.advised("timeColumn", ReadOptions.NO_COLUMN));
    checked = false;
  }

  private double stated(Table.Row row) {
    if (row.lacks(column)
        || weeks >= 0 && row.lacks(weeks)
        || nanoseconds >= 0 && row.lacks(nanoseconds)) {
      return Double.NaN;
    }
    String cell = row.get(column);
    // A remark below the table is no row with a faulty time.
    if (CellPatterns.isText(cell) && table.layout().numeric().stream().anyMatch(row::lacks)) {
      return Double.NaN;
    }
    if (dates >= 0
        && cell.matches("\\d\\d?:\\d\\d:.*")
        && row.get(dates).matches("\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?")) {
      return times.seconds(row.get(dates) + " " + cell);
    }
    double added =
        weeks >= 0
            ? ClockTimes.WEEK * table.numbers().parse(row.get(weeks))
            : nanoseconds >= 0 ? table.numbers().parse(row.get(nanoseconds)) / 1e9 : 0;
    firstAdded = Double.isNaN(firstAdded) ? added : firstAdded;
    return times.seconds(cell, Math.IEEEremainder(added - firstAdded, 1024 * ClockTimes.WEEK));
  }
}
