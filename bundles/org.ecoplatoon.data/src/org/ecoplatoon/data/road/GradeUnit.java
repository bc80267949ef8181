package org.ecoplatoon.data.road;

import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.ecoplatoon.data.columns.ColumnHeadings;

/** The units in which a column describes the road: as a slope, or as an altitude. */
enum GradeUnit {
  PERMILLE("per ?mille?|promille", value -> value / 1000),
  PERCENT("percent(age)?|per cent|pct|perc|prozent", value -> value / 100),
  RATIO("ratio|fraction|frac|decimal|unitless|tan|m m|ft ft|rise( over)? run", value -> value),
  DEG("deg|degs|degrees?", value -> tangent(Math.toRadians(value))),
  RAD("rad|radians?", GradeUnit::tangent),
  M("m|met(er|re)s?|masl", value -> value),
  FT("ft|feet|foot", value -> value * 0.3048);

  private final String spellings;
  private final DoubleUnaryOperator conversion;

  GradeUnit(String spellings, DoubleUnaryOperator conversion) {
    this.spellings = spellings;
    this.conversion = conversion;
  }

  /** An angle beyond the vertical must not wrap round to a plausible grade. */
  private static double tangent(double radians) {
    return StrictMath.tan(Math.clamp(radians, -1.5, 1.5));
  }

  static Optional<GradeUnit> of(String word) {
    return Stream.of(values()).filter(unit -> unit.word().equals(word)).findFirst();
  }

  static Optional<GradeUnit> statedIn(String heading) {
    String words = spelt(heading);
    return Stream.of(values())
        .filter(unit -> words.matches(".*\\b(" + unit.spellings + ")\\b.*"))
        .findFirst();
  }

  /** A heading's words, less those of any unit. */
  static String without(String heading) {
    String words = spelt(heading);
    for (GradeUnit unit : values()) {
      words = words.replaceAll("\\b(" + unit.spellings + ")\\b", " ");
    }
    return words;
  }

  private static String spelt(String heading) {
    return ColumnHeadings.words(
        heading
            .replace("%", " percent ")
            .replace("\u2030", " permille ")
            .replace("\u00b0", " deg ")
            .replaceAll("[\\[(]-[\\])]", " ratio "));
  }

  /** As options spell it. */
  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isOfAltitude() {
    return this == M || this == FT;
  }

  /** To rise over run, or to metres. */
  double convert(double value) {
    return conversion.applyAsDouble(value);
  }
}
