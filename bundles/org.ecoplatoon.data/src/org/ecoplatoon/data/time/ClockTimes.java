package org.ecoplatoon.data.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.columns.ColumnHeadings;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;

/**
 * Times that are written with a colon, as seconds from some origin. Methods throw {@link
 * InputException} without a place.
 */
final class ClockTimes {
  static final double DAY = 86_400;
  static final double WEEK = 7 * DAY;

  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:(?<year>\\d{4})[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)[T ]\\s*|(?<otherDate>\\d\\d?[-/. ]\\w{1,9}[-/. ]\\d{2,4})\\s+)?"
              + "(?<hour>\\d{1,3}):(?<minute>[0-5]\\d):(?<second>[0-5]\\d(?:[.,]\\d+)?)\\s*(?<half>[AP]M)?\\s*(?<zone>Z|UTC|[+-]\\d\\d(?::?\\d\\d)?)?");
  private static final Pattern TWO_PARTS = Pattern.compile("(\\d{1,4}):(\\d{1,6}(?:[.,]\\d+)?)");

  /** The ways to write them. Each starts again after its period, if that is not 0. */
  enum Style {
    CLOCK_TIME("clock time", DAY),
    DATE_AND_TIME("date and time", 0),
    MINUTES("minutes:seconds", 3600),
    HOURS("hours:minutes", DAY),
    /** Receivers count weeks in 10 bits. */
    GPS("GPS week:seconds", 1024 * WEEK);

    private final String words;
    private final double period;

    Style(String words, double period) {
      this.words = words;
      this.period = period;
    }

    String words() {
      return words;
    }

    double period() {
      return period;
    }
  }

  /** {@code otherDate} is a date that may have its day or its month first, or else empty. */
  record Moment(Style style, double seconds, String otherDate) {}

  private final Supplier<Style> ofTwoParts;
  private @Nullable Style twoParts;

  /** The first cells of the column, or else the option "timeUnit", tell what 12:30 means. */
  ClockTimes(List<String> firstCells, String label, ReadOptions options) {
    ofTwoParts = () -> styleOfTwoParts(firstCells, label, options);
  }

  private static Style styleOfTwoParts(List<String> firstCells, String label, ReadOptions options) {
    List<String> cells = firstCells.stream().filter(TWO_PARTS.asMatchPredicate()).toList();
    if (cells.stream().anyMatch(cell -> !cell.matches("\\d{1,3}:[0-5]\\d([.,]\\d+)?"))) {
      return Style.GPS;
    }
    String words = ColumnHeadings.words(label);
    if (cells.stream().anyMatch(cell -> cell.matches(".*[.,].*"))
        || words.matches(".*\\b(mm? ss?|min sec)\\b.*")) {
      return Style.MINUTES;
    }
    String unit = options.text("timeUnit");
    if (!unit.equals("s") && !unit.equals("min")) {
      throw new InputException(
          "times such as 12:30 may end in seconds or in minutes. Set ",
          ReadOptions.option("timeUnit"),
          " to s or min.");
    }
    return unit.equals("s") ? Style.MINUTES : Style.HOURS;
  }

  Moment read(String cell) {
    Matcher clock = CLOCK.matcher(cell);
    if (clock.matches()) {
      return new Moment(
          clock.group("year") == null ? Style.CLOCK_TIME : Style.DATE_AND_TIME,
          seconds(clock),
          Objects.toString(clock.group("otherDate"), ""));
    }
    Matcher parts = TWO_PARTS.matcher(cell);
    if (!parts.matches()) {
      throw new InputException(
          "the time "
              + Wording.quote(cell)
              + " is in no form that EcoPlatoon reads. Write seconds, 14:05:09.5 or 2024-03-01 14:05:09.5.");
    }
    Style known = twoParts;
    Style style = known == null ? ofTwoParts.get() : known;
    twoParts = style;
    double first = Integer.parseInt(parts.group(1));
    double second = Double.parseDouble(parts.group(2).replace(',', '.'));
    if (second > (style == Style.GPS ? WEEK : 60)) {
      throw new InputException(
          "the time "
              + Wording.quote(cell)
              + " is not "
              + style.words()
              + " like the others. Correct it.");
    }
    return new Moment(
        style,
        switch (style) {
          case GPS -> first * WEEK + second;
          case HOURS -> first * 3600 + second * 60;
          default -> first * 60 + second;
        },
        "");
  }

  private static double seconds(Matcher clock) {
    ToIntFunction<String> part = name -> Integer.parseInt(clock.group(name));
    String half = clock.group("half");
    int hour =
        half == null
            ? part.applyAsInt("hour")
            : part.applyAsInt("hour") % 12 + (half.equals("PM") ? 12 : 0);
    double seconds =
        hour * 3600.0
            + part.applyAsInt("minute") * 60
            + Double.parseDouble(clock.group("second").replace(',', '.'));
    try {
      if (clock.group("year") != null) {
        seconds +=
            DAY
                * LocalDate.of(
                        part.applyAsInt("year"), part.applyAsInt("month"), part.applyAsInt("day"))
                    .toEpochDay();
      }
      String zone = clock.group("zone");
      return zone == null || zone.equals("UTC")
          ? seconds
          : seconds - ZoneOffset.of(zone).getTotalSeconds();
    } catch (DateTimeException fault) {
      throw new InputException(
          "there is no date " + Wording.quote(clock.group()) + ". Write year, month, day.");
    }
  }
}
