package org.ecoplatoon.data;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ecoplatoon.data.table.NumberFormat;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;

/** Turns a column's cells into seconds since the first. */
final class TimeReader {
  private static final Map<String, Double> PER_SECOND =
      Map.of("s", 1.0, "ms", 1e3, "us", 1e6, "ns", 1e9, "min", 1 / 60.0, "h", 1 / 3600.0);
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)[T ]\\s*)?(\\d{1,3}):([0-5]\\d):([0-5]\\d(?:[.,]\\d+)?)"
              + "\\s*(Z|UTC|[+-]\\d\\d(?::?\\d\\d)?)?");
  private static final double DAY = 86_400;

  /** As seconds since 1970 this is the year 5138; as milliseconds, 1973. */
  private static final double EPOCH_MILLISECONDS = 1e11;

  private final NumberFormat numbers;
  private String unit;
  private String style = "";
  private double origin;
  private double previous;

  /** {@code unit} is empty if nothing states it. */
  TimeReader(NumberFormat numbers, String unit) {
    this.numbers = numbers;
    this.unit = unit;
  }

  /** How the times were understood. */
  String description() {
    return style.equals("number") ? unit : style;
  }

  /**
   * Reads the next cell.
   *
   * @throws InputException without a place
   */
  double seconds(String cell) {
    Matcher clock = CLOCK.matcher(cell);
    boolean isClock = cell.indexOf(':') >= 0;
    if (isClock && !clock.matches()) {
      throw new InputException(
          "the time "
              + Wording.quote(cell)
              + " is in no form that EcoPlatoon reads. Write seconds,"
              + " 14:05:09.5 or 2024-03-01 14:05:09.5.");
    }
    String cellStyle =
        !isClock ? "number" : clock.group(1) == null ? "clock time" : "date and time";
    double value = isClock ? clockSeconds(clock) : numbers.parse(cell);
    if (style.isEmpty()) {
      style = cellStyle;
      origin = value;
      unit = isClock ? "s" : unit.isEmpty() ? (value > EPOCH_MILLISECONDS ? "ms" : "s") : unit;
    } else if (!style.equals(cellStyle)) {
      throw new InputException(
          "the time "
              + Wording.quote(cell)
              + " is not a "
              + style
              + " like those above it. Write all times in one way.");
    }
    double seconds = (value - origin) / PER_SECOND.getOrDefault(unit, 1.0);
    if (style.equals("clock time")) {
      // Past midnight the clock starts again.
      seconds += DAY * Math.rint((previous - seconds) / DAY);
    }
    previous = seconds;
    // To the microsecond, which removes the rounding error of large origins.
    return Math.rint(seconds * 1e6) / 1e6;
  }

  private static double clockSeconds(Matcher clock) {
    double seconds =
        Integer.parseInt(clock.group(4)) * 3600.0
            + Integer.parseInt(clock.group(5)) * 60
            + Double.parseDouble(clock.group(6).replace(',', '.'));
    try {
      if (clock.group(1) != null) {
        LocalDate date =
            LocalDate.of(
                Integer.parseInt(clock.group(1)),
                Integer.parseInt(clock.group(2)),
                Integer.parseInt(clock.group(3)));
        seconds += date.toEpochDay() * DAY;
      }
      String zone = clock.group(7);
      return zone == null || zone.equals("UTC")
          ? seconds
          : seconds - ZoneOffset.of(zone).getTotalSeconds();
    } catch (DateTimeException fault) {
      throw new InputException(
          "there is no date " + Wording.quote(clock.group()) + ". Write year, month, day.");
    }
  }
}
