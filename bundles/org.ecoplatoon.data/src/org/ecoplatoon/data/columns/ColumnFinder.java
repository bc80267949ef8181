package org.ecoplatoon.data.columns;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.Warnings;
import org.ecoplatoon.data.table.Separator;
import org.ecoplatoon.data.table.TableLayout;
import org.ecoplatoon.data.table.TableShape;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;

/** Finds a table's columns, from 0. Methods throw {@link InputException} without a place. */
public record ColumnFinder(TableLayout layout, ReadOptions options) {
  private static final Message SERIES_CURE =
      Message.of(
          "If the file has no times, give the seconds between its samples with ",
          ReadOptions.option("sampleTime"),
          ".");

  public static final String SIDEWAYS =
      "the times stand in one row and the speeds in another. Turn the table, so that each sample has a row.";

  /** What the user named, or else the only candidate. */
  public int time() {
    return time(Message.NONE);
  }

  /**
   * The same for a reader that can count rows in place of times. It is -1 if the option
   * "sampleTime" makes it do so.
   */
  public int timeIfAny() {
    if (!options.has("sampleTime")) {
      return time(Message.of(" ", SERIES_CURE));
    }
    if (options.has("timeColumn")) {
      return options.declines("timeColumn") ? -1 : time();
    }
    int speed = options.has("column") ? named(options.text("column")) : -1;
    // A count that stands still, as the step of a test does, is a clock only if vehicles share it.
    List<Integer> counts =
        matching(ColumnHeadings::isVehicleId).isEmpty() && !options.has("idColumn")
            ? layout.shape().even()
            : layout.shape().rising();
    // Without a name, only a column that stands first and rises is taken for the file's own clock.
    Stream<Integer> own =
        layout.names().isEmpty()
            ? layout.numeric().stream()
                .limit(layout.width() > 1 ? 1 : 0)
                .filter(layout.shape().even()::contains)
            : timeCandidates().stream()
                .filter(
                    column ->
                        !ColumnHeadings.isCounter(layout.label(column)) || counts.contains(column));
    return own.filter(column -> column != speed).findFirst().orElse(-1);
  }

  private int time(Message otherCure) {
    if (options.declines("timeColumn")
        && matching(ReadOptions.NO_COLUMN::equalsIgnoreCase).isEmpty()) {
      throw new InputException(
          "the rows have no times, as ",
          ReadOptions.option("timeColumn"),
          " is none.",
          otherCure.isEmpty() ? " Name a column with it." : otherCure);
    }
    if (options.has("timeColumn")) {
      return named(options.text("timeColumn"));
    }
    if (layout.names().isEmpty()) {
      return unnamedTime(otherCure);
    }
    List<Integer> candidates = timeCandidates();
    if (!candidates.isEmpty()) {
      return only(candidates, "the time", ReadOptions.option("timeColumn"));
    }
    List<Integer> rising =
        layout.shape().rising().stream()
            .filter(
                column ->
                    layout.width() > 1
                        && !ColumnHeadings.isSpeed(layout.label(column))
                        && !ColumnHeadings.isVehicleId(layout.label(column)))
            .toList();
    boolean noneCouldBe = rising.isEmpty() && !otherCure.isEmpty();
    throw new InputException(
        noneCouldBe
            ? Message.of(
                "none of the columns "
                    + labels(layout.numeric())
                    + " is named or rises like a time.",
                otherCure,
                " Otherwise name the times with ",
                ReadOptions.option("timeColumn"),
                ".")
            : Message.of(
                "it is not clear which column holds the time: "
                    + labels(rising.isEmpty() ? layout.numeric() : rising)
                    + ". Choose one with ",
                ReadOptions.option("timeColumn"),
                ".",
                otherCure));
  }

  private List<Integer> timeCandidates() {
    Stream<Predicate<String>> tests =
        Stream.of(
            ColumnHeadings::isPlainTime,
            ColumnHeadings::isSomeTime,
            ColumnHeadings::isFrame,
            name -> options.has("frameRate") && ColumnHeadings.isCounter(name),
            name ->
                ColumnHeadings.isShortForTime(name)
                    && layout.shape().rising().contains(layout.names().indexOf(name)));
    List<Integer> found =
        tests
            .map(test -> inTable(matching(test)))
            .filter(each -> !each.isEmpty())
            .findFirst()
            .orElse(List.of());
    // A column of dates only completes the one of times, and one of words cannot be read.
    List<Integer> undated =
        found.stream()
            .filter(
                column ->
                    !ColumnHeadings.isDate(layout.label(column))
                        && layout.numeric().contains(column))
            .toList();
    return undated.isEmpty() ? found : undated;
  }

  private int unnamedTime(Message otherCure) {
    TableShape shape = layout.shape();
    int first = layout.numeric().isEmpty() ? 0 : layout.numeric().getFirst();
    if (shape.reading() == TableShape.Reading.SIDEWAYS) {
      throw new InputException(SIDEWAYS);
    }
    boolean rises =
        shape.rising().contains(first) && shape.reading() != TableShape.Reading.ALONG_LINES;
    boolean speedsAlone = isHeadedAsSpeeds() && (!rises || layout.separator() == Separator.COMMA);
    if (layout.width() == 1 || speedsAlone) {
      throw new InputException(
          "the rows seem to hold speeds without times.",
          otherCure.isEmpty() ? " Add a column of times." : otherCure,
          layout.width() == 1
              ? ""
              : Message.of(
                  " If one of the "
                      + layout.width()
                      + " columns holds times, give its number with ",
                  ReadOptions.option("timeColumn"),
                  "."));
    }
    if (layout.width() == 2
            && shape.reading() != TableShape.Reading.ALONG_LINES
            && (rises || !shape.rising().contains(1))
        || layout.heading().isEmpty() && rises
        || layout.numeric().size() == 2 && rises && layout.separator() == Separator.TAB) {
      return first;
    }
    if (layout.heading().isEmpty() || layout.width() == 2) {
      throw new InputException(
          "the columns have no names, and it is not clear which holds the time: "
              + labels(shape.rising().isEmpty() ? layout.numeric() : shape.rising())
              + ". Choose one with ",
          ReadOptions.option("timeColumn"),
          ".",
          otherCure);
    }
    throw new InputException(
        "the rows have "
            + layout.width()
            + " cells, which does not fit the line above them, "
            + Wording.quote(layout.heading())
            + ". Give each column a name and use decimal points, or number the columns with ",
        ReadOptions.option("timeColumn"),
        " and ",
        ReadOptions.option("column"),
        ".");
  }

  /** Whether the line above columns without names speaks of speeds alone. */
  public boolean isHeadedAsSpeeds() {
    return layout.names().isEmpty()
        && ColumnHeadings.isSpeed(layout.heading())
        && !ColumnHeadings.mentionsTime(layout.heading());
  }

  /** Without the columns of a summary at the table's side, unless there are no others. */
  private List<Integer> inTable(List<Integer> columns) {
    List<Integer> own =
        columns.stream().filter(column -> !layout.shape().aside().contains(column)).toList();
    return own.isEmpty() ? columns : own;
  }

  /** {@code time} is -1 if there is none. */
  public int speed(int time) {
    if (options.has("column")) {
      int speed = named(options.text("column"));
      if (speed == time) {
        throw new InputException(
            "column "
                + Wording.quote(layout.label(time))
                + " holds the time. Name the speeds with ",
            ReadOptions.option("column"),
            ".");
      }
      return speed;
    }
    List<Integer> named = inTable(speeds()).stream().filter(column -> column != time).toList();
    // Beside a column without a name, as in a matrix of an event, the ids are no candidate.
    boolean unnamed =
        IntStream.range(0, layout.names().size())
            .anyMatch(column -> column != time && layout.names().get(column).isEmpty());
    List<Integer> others =
        IntStream.range(0, layout.width())
            .filter(
                column ->
                    column != time
                        && !(unnamed && ColumnHeadings.isVehicleId(layout.label(column)))
                        && (!layout.names().isEmpty() || layout.numeric().contains(column)))
            .boxed()
            .toList();
    if (others.isEmpty()) {
      throw new InputException("there are only times here. Add a column of speeds.");
    }
    return only(named.isEmpty() ? others : named, "the speed", ReadOptions.option("column"));
  }

  /** A receiver's speed over ground counts only where the vehicle logs no speed of its own. */
  public List<Integer> speeds() {
    List<Integer> own =
        matching(
            name -> ColumnHeadings.isSpeed(name) && !ColumnHeadings.words(name).matches("so ?g"));
    return own.isEmpty() ? matching(ColumnHeadings::isSpeed) : own;
  }

  /** The column that an option names, or else the only one whose name passes the test. */
  public int find(String option, Predicate<String> test, String what) {
    if (options.has(option)) {
      return named(options.text(option));
    }
    List<Integer> candidates = matching(test);
    if (candidates.isEmpty()) {
      throw new InputException(
          "it is not clear which column holds "
              + what
              + ", if any: "
              + labels(IntStream.range(0, layout.width()).boxed().toList())
              + ". Choose one with ",
          Mention.option(option),
          ".");
    }
    return only(candidates, what, Mention.option(option));
  }

  /** The column of ids, or -1 if there is none or the user says so. */
  public int idsIfAny(String what) {
    boolean grouped =
        !options.declines("idColumn")
            && (options.has("idColumn") || !matching(ColumnHeadings::isVehicleId).isEmpty());
    return grouped ? find("idColumn", ColumnHeadings::isVehicleId, what) : -1;
  }

  public List<Integer> matching(Predicate<String> test) {
    return IntStream.range(0, layout.names().size())
        .filter(column -> test.test(layout.label(column)))
        .boxed()
        .toList();
  }

  /** The unit of a column of speeds: the user's, the header's, or that of a known kind of file. */
  public SpeedUnit speedUnit(int column, Warnings warnings) {
    boolean headingOnly =
        layout.names().isEmpty() && (layout.numeric().size() <= 2 || options.has("sampleTime"));
    Optional<SpeedUnit> stated =
        SpeedUnit.statedIn(headingOnly ? layout.heading() : layout.label(column));
    Optional<SpeedUnit> given = SpeedUnit.of(options.text("speedUnit"));
    if (given.isPresent() && stated.isPresent() && !given.equals(stated)) {
      warnings.say(
          "the header says "
              + stated.get().symbol()
              + ", but the speeds were read as "
              + given.get().symbol()
              + ", as asked");
    }
    return given
        .or(() -> stated)
        .or(() -> isOpenAcc() ? Optional.of(SpeedUnit.MPS) : Optional.empty())
        .orElseThrow(
            () ->
                new InputException(
                    "the unit of the speeds in column "
                        + Wording.quote(layout.label(column))
                        + " is not stated. Set ",
                    ReadOptions.option("speedUnit"),
                    " to ",
                    ReadOptions.choices("speedUnit", "mps", "kmh", "mph", "fps"),
                    "."));
  }

  /** Metres for each unit in a column of gaps. Unless its name says, it goes with the speeds. */
  public double gapScale(int column, SpeedUnit speeds, Warnings warnings) {
    String words = ColumnHeadings.words(layout.label(column));
    boolean statesFeet = words.matches(".*\\b(ft|feet)");
    boolean statesMetres = words.matches(".*\\b(m|met(er|re)s?)") || isOpenAcc();
    if (!statesFeet && !statesMetres && speeds == SpeedUnit.MPH) {
      throw new InputException(
          "the unit of "
              + Wording.quote(layout.label(column))
              + " is not stated. End its name in _m or _ft.");
    }
    boolean feet = statesFeet || !statesMetres && speeds == SpeedUnit.FPS;
    if (!statesFeet && !statesMetres) {
      warnings.say(
          Wording.quote(layout.label(column))
              + " states no unit, and was read as "
              + (feet ? "feet" : "metres")
              + " to go with the speeds");
    }
    return feet ? SpeedUnit.FPS.metresPerSecond() : 1;
  }

  /** The layout of the JRC's OpenACC database, which is in metres and seconds. */
  public boolean isOpenAcc() {
    return OpenAccColumns.isOf(layout);
  }

  private String labels(List<Integer> columns) {
    return Wording.list(columns.stream().map(layout::label).toList());
  }

  private int only(List<Integer> candidates, String what, Mention option) {
    if (candidates.size() == 1) {
      return candidates.getFirst();
    }
    throw new InputException(
        "it is not clear which column holds "
            + what
            + ": "
            + labels(candidates)
            + ". Choose one with ",
        option,
        ".");
  }

  private int named(String name) {
    List<Predicate<String>> tests =
        List.of(
            name::equals,
            name::equalsIgnoreCase,
            label ->
                label
                    .replaceFirst(
                        "\\s*[\\[(].*",
                        "") // A Vissim record puts its table's name before the first column's.
                    .equalsIgnoreCase(name.replaceFirst("^\\$\\w+:", "")));
    for (Predicate<String> test : tests) {
      List<Integer> found = matching(test);
      if (found.size() > 1) {
        throw new InputException(
            "the columns "
                + Wording.list(found.stream().map(i -> Integer.toString(i + 1)).toList())
                + " are all called "
                + Wording.quote(name)
                + ". Give the number of one instead.");
      }
      if (found.size() == 1) {
        return found.getFirst();
      }
    }
    if (name.matches("[1-9]\\d{0,3}") && Integer.parseInt(name) <= layout.width()) {
      return Integer.parseInt(name) - 1;
    }
    List<String> known = IntStream.range(0, layout.width()).mapToObj(layout::label).toList();
    if (layout.names().isEmpty()
        && layout.heading().toLowerCase(Locale.ROOT).contains(name.toLowerCase(Locale.ROOT))) {
      if (layout.width() == 1) {
        return 0;
      }
      throw new InputException(
          "the line "
              + Wording.quote(layout.heading())
              + " does not split into a name for each of the "
              + layout.width()
              + " columns. In place of "
              + Wording.quote(name)
              + ", give its column's number, from 1.");
    }
    if (layout.names().isEmpty()) {
      throw new InputException(
          "no header was found above line "
              + layout.firstLine()
              + ", where the numbers start. In place of "
              + Wording.quote(name)
              + ", give its column's number, from 1 to "
              + layout.width()
              + ".");
    }
    throw new InputException(
        "there is no column " + Wording.quote(name) + ". " + Wording.suggest(name, known));
  }
}
