package org.ecoplatoon.data.columns;

import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.data.Warnings;
import org.ecoplatoon.data.format.Places;
import org.ecoplatoon.data.table.Flaws;
import org.ecoplatoon.data.table.NumberFormat;
import org.ecoplatoon.data.table.Table;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;

/** Reads the speeds and gaps of rows, and counts what had to be left out or mended. */
public final class SpeedAndGapReader {
  /** In m/s. Beyond these, a value is a misreading or a code for "unknown". */
  private static final double LOWEST_SPEED = -0.5;

  private static final double HIGHEST_SPEED = 150;

  private final NumberFormat numbers;
  private final Places places;
  private final Flaws incomplete = new Flaws("row", "with an empty cell left out");
  private final Flaws negative = new Flaws("slightly negative speed", "set to 0");

  public SpeedAndGapReader(Table table) {
    numbers = table.numbers();
    places = table.places();
  }

  /** Counts the row as left out if it lacks a value in any of the columns. */
  public boolean isComplete(long line, Table.Row row, int... columns) {
    for (int column : columns) {
      if (row.lacks(column)) {
        incomplete.add(line);
        return false;
      }
    }
    return true;
  }

  /** The same for a row whose time is NaN if it has none. */
  public boolean isComplete(long line, double time, Table.Row row, int... columns) {
    if (Double.isNaN(time)) {
      incomplete.add(line);
      return false;
    }
    return isComplete(line, row, columns);
  }

  /** In m/s. */
  public double speed(long line, String cell, SpeedUnit unit) {
    return checked(line, cell, numbers.parse(cell) * unit.metresPerSecond());
  }

  /** The same for a speed in m/s that was computed from the cell. */
  public double checked(long line, String cell, double value) {
    if (value < LOWEST_SPEED || value > HIGHEST_SPEED) {
      throw new InputException(
          "the speed "
              + Wording.quote(cell)
              + " means "
              + Decimals.format(value, 1)
              + " m/s, but must be from 0 to "
              + Decimals.format(HIGHEST_SPEED)
              + " m/s. Check the column and the unit, or leave the cell empty.");
    }
    if (value < 0) {
      negative.add(line);
    }
    return Math.max(0, value);
  }

  public void report(Warnings warnings) {
    incomplete.report(places, warnings);
    negative.report(places, warnings);
  }
}
