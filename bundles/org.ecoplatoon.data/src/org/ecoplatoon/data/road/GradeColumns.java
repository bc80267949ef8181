package org.ecoplatoon.data.road;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.Warnings;
import org.ecoplatoon.data.columns.ColumnFinder;
import org.ecoplatoon.data.columns.ColumnHeadings;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;

/**
 * Finds the columns that describe the road under the vehicle whose speeds are read. Methods throw
 * {@link InputException} without a place.
 */
public record GradeColumns(ColumnFinder columns, String speedColumn) {
  public static final String COLUMN = "gradeColumn";
  static final String UNIT = "gradeUnit";
  public static final String NONE = "none";
  static final Message IGNORING =
      Message.of(
          "For a level road, set ",
          ReadOptions.option(COLUMN),
          " to ",
          ReadOptions.advised(COLUMN, NONE),
          ".");

  private static final String GRADE =
      "grades?|gradient|slope|incline|inclination|road angle|steigung|neigung|pente|pendiente|pendenza";
  private static final String ALTITUDE =
      "alt|altitude|altitud|elevation|elev|ele|height|h\u00f6he|hoehe";
  private static final Pattern OF_SOMETHING_ELSE =
      Pattern.compile(
          "\\b(acc|accuracy|error|err|std|sigma|uncertainty|rate|speed|valid|quality|flag|satellite|sun|fuel|oil|ride|cg|cog|geoid|gain|loss|diff|delta|change)\\b");

  /** Their words for a quantity; what is left of a heading names the vehicle. */
  private static final String QUANTITIES =
      "\\b(" + GRADE + "|" + ALTITUDE + "|z|speed|velocity|vel|v|mps|kmh|kph|mph|fps|km|h|s)\\b";

  /**
   * The one that the user named. Otherwise grades, and then altitudes: the first that is not level
   * counts.
   */
  List<List<Integer>> candidates() {
    if (columns.options().has(COLUMN)) {
      return List.of(List.of(columns.find(COLUMN, name -> false, "the grade")));
    }
    List<Integer> grades = own(columns.matching(name -> names(name, GRADE)));
    List<Integer> altitudes = own(columns.matching(this::isAltitude));
    List<List<Integer>> kinds =
        givenUnit().filter(GradeUnit::isOfAltitude).isPresent()
            ? List.of(altitudes, grades)
            : List.of(grades, altitudes);
    return kinds.stream().filter(kind -> !kind.isEmpty()).toList();
  }

  private static boolean names(String heading, String quantity) {
    String words = ColumnHeadings.words(heading);
    return words.matches(".*\\b(road|gps|cyc)?(" + quantity + ")\\b.*")
        && !OF_SOMETHING_ELSE.matcher(words).find();
  }

  private boolean isAltitude(String heading) {
    String words = ColumnHeadings.words(heading);
    if (words.matches(".*\\bheight\\b.*") && has(".*\\bwidth\\b.*")) {
      // The size of a vehicle, as in highD.
      return false;
    }
    return names(heading, ALTITUDE) || words.matches("(pos|position|vehicle) z( m| ft)?|z (m|ft)");
  }

  private boolean has(String words) {
    return !columns.matching(name -> ColumnHeadings.words(name).matches(words)).isEmpty();
  }

  /** Of Alt1 and Alt2, the second goes with Speed2. */
  private List<Integer> own(List<Integer> found) {
    List<Integer> own =
        found.stream()
            .filter(column -> vehicleOf(label(column)).equals(vehicleOf(speedColumn)))
            .toList();
    return own.isEmpty() || vehicleOf(speedColumn).isEmpty() ? found : own;
  }

  private static String vehicleOf(String heading) {
    return GradeUnit.without(heading).replaceAll(QUANTITIES, "").replace(" ", "");
  }

  String label(int column) {
    return columns.layout().label(column);
  }

  private Optional<GradeUnit> givenUnit() {
    return GradeUnit.of(columns.options().text(UNIT));
  }

  /** Whether it holds altitudes, as far as that is known before its unit is settled. */
  boolean holdsAltitudes(int column) {
    if (!columns.options().has(COLUMN)) {
      return isAltitude(label(column));
    }
    return givenUnit()
        .or(() -> GradeUnit.statedIn(label(column)))
        .map(GradeUnit::isOfAltitude)
        .orElseGet(() -> isAltitude(label(column)));
  }

  /**
   * The user's, the cells', the header's, or that of a known kind of file. It is never guessed from
   * the values.
   */
  GradeUnit unit(int column, Optional<GradeUnit> ofCells, Warnings warnings) {
    String label = label(column);
    Optional<GradeUnit> ofHeader = GradeUnit.statedIn(label);
    Optional<GradeUnit> stated = ofCells.or(() -> ofHeader).or(() -> ofKnownLayout(label));
    Optional<GradeUnit> given = givenUnit();
    if (given.isEmpty() && ofHeader.isPresent() && !ofHeader.equals(stated)) {
      throw new InputException(
          "the name of column "
              + Wording.quote(label)
              + " states another unit than its cells do. Say which is right with ",
          ReadOptions.option(UNIT),
          ".");
    }
    if (given.isPresent() && stated.isPresent() && !given.equals(stated)) {
      warnings.say(
          (ofCells.isPresent() ? "the cells mean " : "the header means ")
              + stated.get().word()
              + " for "
              + Wording.quote(label)
              + ", but it was read as "
              + given.get().word()
              + ", as asked");
    }
    String forGrades = "percent, ratio, permille, deg or rad";
    String choices =
        isAltitude(label)
            ? "m or ft"
            : names(label, GRADE)
                ? forGrades
                : forGrades + " for grades, or to m or ft for altitudes";
    GradeUnit unit =
        given
            .or(() -> stated)
            .orElseThrow(
                () ->
                    new InputException(
                        "the unit of column " + Wording.quote(label) + " is not stated. Set ",
                        ReadOptions.option(UNIT),
                        " to " + choices + ". ",
                        IGNORING));
    if (!columns.options().has(COLUMN) && unit.isOfAltitude() != isAltitude(label)) {
      throw new InputException(
          "column " + Wording.quote(label) + " cannot be in " + unit.word() + ". Set ",
          ReadOptions.option(UNIT),
          " to " + choices + ", or name the column that is meant with ",
          ReadOptions.option(COLUMN),
          ".");
    }
    return unit;
  }

  private Optional<GradeUnit> ofKnownLayout(String label) {
    boolean fastsim =
        label.equalsIgnoreCase("cycGrade")
            || label.equalsIgnoreCase("grade")
                && Stream.of("mps", "speed_meters_per_second")
                    .anyMatch(speedColumn::equalsIgnoreCase);
    if (fastsim) {
      return Optional.of(GradeUnit.RATIO);
    }
    if (label.equals("vehicle_slope") && has("timestep time")) {
      // SUMO's floating-car data as a table.
      return Optional.of(GradeUnit.DEG);
    }
    return (columns.isOpenAcc() || has("timestep time")) && isAltitude(label)
        ? Optional.of(GradeUnit.M)
        : Optional.empty();
  }
}
