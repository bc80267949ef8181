package org.ecoplatoon.charts.figure;

import java.util.Locale;
import java.util.Set;
import org.ecoplatoon.input.InputException;

/**
 * How the panels of a figure stand, row by row.
 *
 * @param shared what panels have in common, wherever their quantities agree
 * @param lettered whether several panels get (a), (b) and so on
 */
public record Arrangement(int columns, Set<Shared> shared, boolean lettered) {
  /** One for each letter. */
  public static final int MOST_PANELS = 26;

  public static final Arrangement STACKED = new Arrangement(1, Set.of(Shared.values()), true);

  /** A narrower figure has no room for panels side by side. */
  private static final double LEAST_CM_FOR_COLUMNS = 14;

  /** What panels can share. */
  public enum Shared {
    X,
    Y,
    SCALE,
    LEGEND;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static int usualColumns(Length width, int panels) {
    if (width.in(Length.Unit.CM).value() < LEAST_CM_FOR_COLUMNS) {
      return 1;
    }
    return panels == 3 ? 3 : Math.min(2, panels);
  }

  /** Such as "(a)" for place 0. */
  public static String letter(int place) {
    return "(" + (char) ('a' + place) + ")";
  }

  /** Throws InputException for more panels than there are letters. */
  public static void requireLetters(int panels) {
    if (panels > MOST_PANELS) {
      throw new InputException(
          "A figure has at most "
              + MOST_PANELS
              + " panels, one for each letter. Make two figures.");
    }
  }

  public int rows(int panels) {
    return Math.ceilDiv(panels, columns);
  }

  boolean shares(Shared what) {
    return shared.contains(what);
  }
}
