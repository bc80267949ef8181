package org.ecoplatoon.data.road;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.Warnings;
import org.ecoplatoon.data.table.Flaws;
import org.ecoplatoon.data.table.Table;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;

/**
 * Adds the road to a drive. It reads the lines of the drive's samples once more, so it suits every
 * layout that has a row for each.
 */
public final class GradeReader {
  /** Rise over run. No street is steeper than about 0.37, so more is a wrong unit. */
  private static final double STEEPEST = 0.6;

  private static final double PLAUSIBLE = 0.25;

  /**
   * Ratios that are read as percent stay below this, as do cells that a spreadsheet only shows as
   * percent.
   */
  private static final double NEGLIGIBLE = 0.002;

  /**
   * In m, beyond what the steepest road gives between two samples. More is a lost fix, and not
   * noise.
   */
  private static final double LARGEST_JUMP = 40;

  /**
   * A drive on its road.
   *
   * @param source such as: grade from "slope" (percent). Empty if the file has nothing but a level
   *     road.
   */
  public record Result(SpeedProfile profile, String source) {}

  private final Table table;
  private final ReadOptions options;
  private final GradeColumns columns;
  private final SpeedProfile drive;
  private final double[] positions;
  private final long[] lines;
  private final Set<Long> joints;
  private final Warnings warnings;

  /**
   * @param lines those of the drive's samples
   * @param joints the lines of the samples that follow one from another place
   */
  public GradeReader(
      Table table,
      GradeColumns columns,
      SpeedProfile drive,
      long[] lines,
      Set<Long> joints,
      Warnings warnings) {
    this.table = table;
    this.columns = columns;
    this.drive = drive;
    this.warnings = warnings;
    options = columns.columns().options();
    positions = drive.positions();
    this.lines = lines;
    this.joints = joints;
  }

  /** A road that nobody asked for must not stand between the user and the speeds. */
  public Result read() {
    try {
      return find();
    } catch (InputException fault) {
      if (Stream.of(GradeColumns.COLUMN, GradeColumns.UNIT, "altitudeWindow")
          .anyMatch(options::has)) {
        throw fault;
      }
      long line = fault.message().place().line();
      warnings.say(
          line < table.layout().firstLine() ? "" : "on line " + line + ", ",
          fault.message().withoutPlace(),
          " The road was taken as level");
      return new Result(drive, "");
    }
  }

  private Result find() {
    if (options.text(GradeColumns.COLUMN).equalsIgnoreCase(GradeColumns.NONE)) {
      return new Result(drive, "a level road, as asked");
    }
    List<List<Integer>> candidates = table.choose(columns::candidates);
    boolean described = options.has(GradeColumns.UNIT) || options.has("altitudeWindow");
    if (described
        && !options.has(GradeColumns.COLUMN)
        && candidates.stream()
            .flatMap(List::stream)
            .flatMapToDouble(column -> Arrays.stream(cells(column).values()))
            .noneMatch(Double::isFinite)) {
      throw InputException.in(
          table.source(),
          ReadOptions.option(options.has(GradeColumns.UNIT) ? GradeColumns.UNIT : "altitudeWindow"),
          " is given, but no grades or altitudes were found. Leave it out, or name their column with ",
          ReadOptions.option(GradeColumns.COLUMN),
          ".");
    }
    for (List<Integer> kind : candidates) {
      Map<Integer, GradeCells> hilly = new TreeMap<>();
      kind.forEach(column -> hilly.put(column, cells(column)));
      hilly.entrySet().removeIf(entry -> isLevel(entry.getKey(), entry.getValue().values()));
      if (hilly.size() > 1) {
        throw table
            .places()
            .atHeader(
                Math.max(1, table.layout().firstLine() - 1),
                "it is not clear which column describes the road: "
                    + Wording.list(hilly.keySet().stream().map(columns::label).toList())
                    + ". Choose one with ",
                ReadOptions.option(GradeColumns.COLUMN),
                ", or set that to none for a level road.");
      }
      for (Map.Entry<Integer, GradeCells> only : hilly.entrySet()) {
        return onRoad(only.getKey(), only.getValue());
      }
    }
    return new Result(drive, "");
  }

  private double window() {
    return Decimals.parse(options.text("altitudeWindow")).orElse(0);
  }

  private GradeCells cells(int column) {
    return GradeCells.read(table, column, lines);
  }

  /** In any unit, so that none is asked for. */
  private boolean isLevel(int column, double[] values) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    if (range.getCount() == 0 && options.has(GradeColumns.COLUMN)) {
      warnings.say(
          "column " + Wording.quote(columns.label(column)) + " is empty, so the road is level");
    }
    return range.getCount() == 0
        || range.getMin() == range.getMax()
            && (range.getMax() == 0 || columns.holdsAltitudes(column));
  }

  private Result onRoad(int column, GradeCells cells) {
    GradeUnit unit = table.choose(() -> columns.unit(column, cells.unit(), warnings));
    String label = Wording.quote(columns.label(column));
    double[] converted = Arrays.stream(cells.values()).map(unit::convert).toArray();
    String source =
        (unit.isOfAltitude() ? "altitude" : "grade") + " from " + label + " (" + unit.word() + ")";
    double[] grades;
    if (unit.isOfAltitude()) {
      var slopes = new AltitudeSlopes(positions, withoutJumps(filled(converted, label)));
      double window = window() > 0 ? window() : slopes.suitableWindow();
      grades = slopes.grades(window);
      source += ", its slope taken over " + Decimals.format(window) + " m";
      if (!slopes.isSmooth(window)) {
        warnings.say(
            "the altitudes give a rough road, whose bumps cost energy; if they are noise, lengthen ",
            ReadOptions.option("altitudeWindow"));
      }
    } else {
      grades = filled(converted, label);
      if (unit == GradeUnit.PERCENT
          && cells.unit().isEmpty()
          && Arrays.stream(grades).allMatch(grade -> Math.abs(grade) < NEGLIGIBLE)) {
        warnings.say(
            "in percent, " + label + " gives hardly any slope; if 0.05 means 5%, set ",
            ReadOptions.option(GradeColumns.UNIT),
            " to ",
            ReadOptions.advised(GradeColumns.UNIT, "ratio"));
      }
      if (window() > 0) {
        warnings.say(
            ReadOptions.option("altitudeWindow"),
            " has no effect, since " + label + " holds grades");
      }
    }
    requirePlausible(grades, label + " in " + unit.word());
    DoubleSummaryStatistics range = Arrays.stream(grades).summaryStatistics();
    String lowest = percent(range.getMin());
    String highest = percent(range.getMax());
    return new Result(
        drive.withGrades(grades),
        source + ", giving " + (lowest.equals(highest) ? lowest : lowest + " to " + highest));
  }

  private static String percent(double grade) {
    return Decimals.format(100 * grade, 2) + "%";
  }

  /** Empty cells are interpolated along the road; at its ends, the nearest value holds. */
  private double[] filled(double[] values, String label) {
    int[] known = IntStream.range(0, values.length).filter(i -> !Double.isNaN(values[i])).toArray();
    double[] filled = values.clone();
    int next = 0;
    for (int i = 0; i < values.length; i++) {
      if (next < known.length && known[next] == i) {
        next++;
        continue;
      }
      int before = known[Math.max(0, next - 1)];
      int after = known[Math.min(next, known.length - 1)];
      double span = positions[after] - positions[before];
      filled[i] =
          values[before]
              + (span > 0
                  ? (positions[i] - positions[before]) / span * (values[after] - values[before])
                  : 0);
    }
    IntStream.range(0, values.length)
        .filter(i -> Double.isNaN(values[i]))
        .findFirst()
        .ifPresent(
            first ->
                warnings.say(
                    Wording.count(values.length - known.length, "empty cell")
                        + " in "
                        + label
                        + " filled in from the neighbours, first "
                        + table.places().where(lines[first])));
    return filled;
  }

  /** From 0, with no step where pieces of a drive were joined or where no road could climb so. */
  private double[] withoutJumps(double[] altitudes) {
    double[] heights = new double[altitudes.length];
    var jumps = new Flaws("jump", "in altitude that no road has left out");
    for (int i = 1; i < heights.length; i++) {
      double rise = altitudes[i] - altitudes[i - 1];
      boolean joined = joints.contains(lines[i]);
      boolean jumped =
          !joined && Math.abs(rise) > LARGEST_JUMP + STEEPEST * (positions[i] - positions[i - 1]);
      if (jumped) {
        jumps.add(lines[i]);
      }
      heights[i] = heights[i - 1] + (joined || jumped ? 0 : rise);
    }
    jumps.report(table.places(), warnings);
    return heights;
  }

  private void requirePlausible(double[] grades, String column) {
    int steepest =
        IntStream.range(0, grades.length)
            .reduce((one, other) -> Math.abs(grades[other]) > Math.abs(grades[one]) ? other : one)
            .orElseThrow();
    String finding = "column " + column + " gives a grade of " + percent(grades[steepest]);
    if (Math.abs(grades[steepest]) > STEEPEST) {
      throw table.at(
          lines[steepest],
          finding + " here, but no road is steeper than " + percent(STEEPEST) + ". Check ",
          ReadOptions.option(GradeColumns.UNIT),
          ". ",
          GradeColumns.IGNORING);
    }
    if (Math.abs(grades[steepest]) > PLAUSIBLE) {
      warnings.say(finding + " " + table.places().where(lines[steepest]) + "; check the unit");
    }
  }
}
