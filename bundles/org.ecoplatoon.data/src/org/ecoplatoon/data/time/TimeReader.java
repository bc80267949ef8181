package org.ecoplatoon.data.time;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.columns.ColumnHeadings;
import org.ecoplatoon.data.table.NumberFormat;
import org.ecoplatoon.data.table.Table;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;

/** Turns a column's cells into seconds since the first. */
final class TimeReader {
  private static final Map<String, Double> PER_SECOND =
      Map.of(
          "s",
          1.0,
          "ms",
          1e3,
          "us",
          1e6,
          "ns",
          1e9,
          "min",
          1 / 60.0,
          "h",
          1 / 3600.0,
          "d",
          1 / ClockTimes.DAY);

  /**
   * As seconds since 1970 this is the year 5138; as milliseconds, 1973. Each finer unit starts 1000
   * times higher.
   */
  private static final double EPOCH_MILLISECONDS = 1e11;

  /** From here on, a double may lose a number's last digits. */
  private static final double EXACT = 1e15;

  /**
   * In s. A number that falls back from this near the end of a day or week to its start has rolled
   * over.
   */
  private static final double ROLLOVER = 10;

  private static final String NUMBER = "number";

  private final NumberFormat numbers;
  private final ReadOptions options;
  private final String label;
  private final List<String> firstCells;
  private final ClockTimes clocks;
  private @Nullable List<BigDecimal> firstNumbers;
  private String unit = "";
  private double perSecond;
  private Optional<DayNumbers> days = Optional.empty();
  private String style = "";
  private double origin;
  private BigDecimal exactOrigin = BigDecimal.ZERO;
  private double previous;
  private double rolledOver;
  private String otherDate = "";

  private TimeReader(
      NumberFormat numbers, String label, List<String> firstCells, ReadOptions options) {
    this.numbers = numbers;
    this.label = label;
    this.firstCells = firstCells;
    this.options = options;
    clocks = new ClockTimes(firstCells, label, options);
  }

  /** A column that counts frames needs the option "frameRate", or "sampleTime". */
  static TimeReader of(Table table, int column, ReadOptions options) {
    List<String> cells =
        table.firstRows().filter(row -> !row.lacks(column)).map(row -> row.get(column)).toList();
    var reader =
        new TimeReader(
            table.numbers(), column < 0 ? "" : table.layout().label(column), cells, options);
    return table.choose(
        () ->
            reader.countsFrames() && !reader.countsSeconds(table)
                ? ofFrames(table, reader.frameRate())
                : reader);
  }

  /** For a column that counts {@code rate} frames in a second. */
  static TimeReader ofFrames(Table table, double rate) {
    var reader = new TimeReader(table.numbers(), "", List.of(), ReadOptions.NONE);
    reader.unit = "frames at " + Decimals.format(Math.rint(rate * 1e6) / 1e6) + " Hz";
    reader.perSecond = rate;
    return reader;
  }

  private boolean countsFrames() {
    if (!options.has("frameRate")
        && (!ColumnHeadings.isCounter(label) || options.has("timeUnit"))) {
      return false;
    }
    boolean whole =
        !firstNumbers().isEmpty()
            && firstNumbers().stream().allMatch(each -> each.stripTrailingZeros().scale() <= 0);
    if (!options.has("frameRate")) {
      return whole;
    }
    boolean epoch = firstNumbers().stream().anyMatch(each -> each.doubleValue() > 1e9);
    if (!whole
        || epoch && !ColumnHeadings.isCounter(label)
        || ColumnHeadings.timeUnit(label).isPresent()) {
      throw new InputException(
          "the column " + Wording.quote(label) + " holds times and counts no frames, so ",
          ReadOptions.option("frameRate"),
          " does not apply. Leave it out.");
    }
    return true;
  }

  /** Whether the user has named a counter that keeps pace with the seconds of another column. */
  private boolean countsSeconds(Table table) {
    if (!options.has("timeColumn") || options.has("frameRate") || options.has("sampleTime")) {
      return false;
    }
    double counted = firstNumbers().getLast().subtract(firstNumbers().getFirst()).doubleValue();
    for (int other : table.layout().shape().rising()) {
      String name = table.layout().label(other);
      if (ColumnHeadings.isSomeTime(name) && !ColumnHeadings.isCounter(name)) {
        try {
          TimeReader clock = of(table, other, ReadOptions.NONE);
          double[] seconds = clock.firstCells.stream().mapToDouble(clock::seconds).toArray();
          return Math.abs(seconds[seconds.length - 1] - counted) < 0.01 * counted;
        } catch (InputException illegible) {
          return false;
        }
      }
    }
    return false;
  }

  private double frameRate() {
    if (options.has("frameRate")) {
      return options.seconds("frameRate");
    }
    if (!options.has("sampleTime")) {
      throw new InputException(
          "the column "
              + Wording.quote(label)
              + " counts frames or steps, not seconds. Give how many there are in a second with ",
          ReadOptions.option("frameRate"),
          ".");
    }
    return usualStep() / options.seconds("sampleTime");
  }

  /** From one row to the next, in the column's own unit. 1 if the first rows do not show it. */
  private double usualStep() {
    List<BigDecimal> first = firstNumbers();
    double[] steps =
        IntStream.range(1, first.size())
            .mapToDouble(i -> first.get(i).subtract(first.get(i - 1)).doubleValue())
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    return steps.length == 0 ? 1 : steps[(steps.length - 1) / 2];
  }

  private List<BigDecimal> firstNumbers() {
    List<BigDecimal> known = firstNumbers;
    if (known != null) {
      return known;
    }
    List<BigDecimal> first = new ArrayList<>();
    firstNumbers = first;
    for (String cell : firstCells) {
      try {
        first.add(numbers.parseExactly(cell));
      } catch (InputException reportedOnItsLine) {
        break;
      }
    }
    return first;
  }

  boolean isOfFrames() {
    return unit.startsWith("frames");
  }

  /** How the times were understood. */
  String description() {
    return !style.equals(NUMBER) ? style : days.isPresent() ? "days" : unit;
  }

  /**
   * Reads the next cell.
   *
   * @throws InputException without a place
   */
  double seconds(String cell) {
    return seconds(cell, 0);
  }

  /**
   * The same, with seconds to add that another column holds, such as those of the weeks since the
   * first row.
   */
  double seconds(String cell, double added) {
    double seconds =
        cell.indexOf(':') >= 0 ? ofClock(clocks.read(cell), cell) : ofNumber(cell, added);
    previous = seconds;
    // To the microsecond, which removes the rounding error of large origins.
    return Math.rint(seconds * 1e6) / 1e6;
  }

  /** Whether this is the first cell. */
  private boolean starts(String cellStyle, String cell) {
    if (!style.isEmpty() && !style.equals(cellStyle)) {
      throw new InputException(
          "the time "
              + Wording.quote(cell)
              + " is not a "
              + style
              + " like those above it. Write all times in one way.");
    }
    boolean first = style.isEmpty();
    style = cellStyle;
    return first;
  }

  private double ofNumber(String cell, double added) {
    double value = numbers.parse(cell);
    if (starts(NUMBER, cell)) {
      origin = value;
      exactOrigin = numbers.parseExactly(cell);
      settleUnit();
    }
    double elapsed =
        Math.abs(origin) < EXACT
            ? value - origin
            : numbers.parseExactly(cell).subtract(exactOrigin).doubleValue();
    double seconds = elapsed / perSecond + added + rolledOver;
    if (days.isPresent()) {
      // A fraction of a day starts again at midnight.
      return days.get()
          .restored(
              origin < 1 && value < 1
                  ? seconds + ClockTimes.DAY * Math.rint((previous - seconds) / ClockTimes.DAY)
                  : seconds,
              previous);
    }
    for (double period : new double[] {ClockTimes.DAY, ClockTimes.WEEK, 1024 * ClockTimes.WEEK}) {
      boolean atEdge =
          value / perSecond < ROLLOVER || Math.abs(value / perSecond - period) < ROLLOVER;
      if (atEdge
          && !isOfFrames()
          && Math.abs(Math.abs(previous - seconds) - period) < ROLLOVER
          && (seconds < previous || rolledOver > 0)) {
        double turn = Math.copySign(period, previous - seconds);
        rolledOver += turn;
        return seconds + turn;
      }
    }
    return seconds;
  }

  /** The user's, the header's, or the only one that such numbers can have. */
  private void settleUnit() {
    if (isOfFrames()) {
      return;
    }
    Optional<String> stated = ColumnHeadings.timeUnit(label);
    if (options.has("timeUnit")) {
      unit = options.text("timeUnit");
      stated
          .filter(other -> !other.equals(unit))
          .ifPresent(
              other ->
                  options.warn(
                      "the header says "
                          + other
                          + ", but the times were read as "
                          + unit
                          + ", as asked"));
    } else {
      unit = stated.orElseGet(this::unitBySize);
    }
    perSecond = PER_SECOND.getOrDefault(unit, 1.0);
    days = unit.equals("d") ? Optional.of(DayNumbers.of(firstNumbers())) : Optional.empty();
    days.filter(DayNumbers::isCoarse)
        .ifPresent(
            coarse ->
                options.warn(
                    "the times are days, written to the nearest "
                        + Decimals.format(coarse.resolution(), 2)
                        + " s; save them with more decimals"));
  }

  private String unitBySize() {
    if (origin > EPOCH_MILLISECONDS) {
      return origin > 1e6 * EPOCH_MILLISECONDS
          ? "ns"
          : origin > 1e3 * EPOCH_MILLISECONDS ? "us" : "ms";
    }
    if (DayNumbers.fit(firstNumbers())) {
      return "d";
    }
    if (ColumnHeadings.words(label).matches("time ?steps?( id)?") && usualStep() == 1) {
      options.warn(
          "each step in " + Wording.quote(label) + " was read as 1 s; if it is not, give ",
          ReadOptions.option("frameRate"));
    }
    return "s";
  }

  private double ofClock(ClockTimes.Moment moment, String cell) {
    if (starts(moment.style().words(), cell)) {
      origin = moment.seconds();
      // Clock times come out as seconds, so that unit agrees with them.
      if (options.peek("timeUnit").equals("s")) {
        options.text("timeUnit");
      }
    }
    double seconds = moment.seconds() - origin;
    double period = moment.style().period();
    // Minutes may also count on past the hour, and then a long gap is no new start.
    boolean onwards = moment.style() == ClockTimes.Style.MINUTES && seconds + rolledOver > previous;
    double turns =
        period == 0 ? 0 : onwards ? rolledOver : period * Math.rint((previous - seconds) / period);
    followDate(moment.otherDate(), turns != rolledOver);
    rolledOver = turns;
    return seconds + turns;
  }

  /**
   * Whether day or month comes first does not matter, as long as the date only changes at midnight.
   */
  private void followDate(String date, boolean pastMidnight) {
    if (!date.equals(otherDate) && !otherDate.isEmpty() && !pastMidnight) {
      throw new InputException(
          "the date changes to "
              + Wording.quote(date)
              + ", which may have its day or its month first. Write dates as 2024-03-01.");
    }
    otherDate = date;
  }
}
