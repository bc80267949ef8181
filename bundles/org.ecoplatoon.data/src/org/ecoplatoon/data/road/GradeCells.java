package org.ecoplatoon.data.road;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.ecoplatoon.data.table.Table;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;

/**
 * The cells of a column that describes the road.
 *
 * @param values as the file has them, for each sample; NaN where a cell is empty
 * @param unit the one that the cells themselves end in, as "1.5%" does
 */
record GradeCells(double[] values, Optional<GradeUnit> unit) {
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.*\\d)\\h*+([%\\u2030\\u00b0]|\\p{L}++)");

  /** Reads the rows of these lines. */
  static GradeCells read(Table table, int column, long[] lines) {
    long[] sorted = LongStream.of(lines).sorted().distinct().toArray();
    double[] byLine = new double[sorted.length];
    Arrays.fill(byLine, Double.NaN);
    Set<GradeUnit> units = EnumSet.noneOf(GradeUnit.class);
    table.forEachRow(
        (line, row) -> {
          int index = Arrays.binarySearch(sorted, line);
          if (index >= 0 && !row.lacks(column)) {
            try {
              byLine[index] = table.numbers().parse(withoutUnit(row.get(column), units));
            } catch (InputException fault) {
              throw new InputException(
                  "in column " + Wording.quote(table.layout().label(column)) + ", ",
                  fault.message(),
                  " ",
                  GradeColumns.IGNORING);
            }
          }
        },
        saidOfTheSpeeds -> {});
    return new GradeCells(
        LongStream.of(lines)
            .mapToDouble(line -> byLine[Arrays.binarySearch(sorted, line)])
            .toArray(),
        units.stream().findFirst());
  }

  /** Adds the cell's unit to those seen so far. */
  private static String withoutUnit(String cell, Set<GradeUnit> seen) {
    Matcher parts = WITH_UNIT.matcher(cell);
    Optional<GradeUnit> unit =
        parts.matches() ? GradeUnit.statedIn(String.valueOf(parts.group(2))) : Optional.empty();
    unit.ifPresent(seen::add);
    if (seen.size() > 1) {
      throw new InputException(
          Wording.quote(cell) + " is in another unit than the cells above it. Write all in one.");
    }
    return unit.isPresent() ? String.valueOf(parts.group(1)) : cell;
  }
}
