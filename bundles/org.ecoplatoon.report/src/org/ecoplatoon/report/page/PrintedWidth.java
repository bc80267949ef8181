package org.ecoplatoon.report.page;

import java.util.ArrayList;
import java.util.List;

/**
 * How wide LaTeX sets a table's text, in points. It is that of Computer Modern at 8 points, which
 * is a little wider than the Times of most journals.
 */
final class PrintedWidth {
  /** The font's unit, an eighteenth of its quad. */
  private static final double UNIT = 8.5 / 18;

  /** The characters of 5 units, of 6, and so on, each rounded up. Any other counts as 15. */
  private static final List<String> BY_UNITS =
      List.of(
          "il.,:;![]|",
          "fj- ",
          "rstI()",
          "cez_",
          "0123456789agoJ/?*{}$'\"`^~\\\u00b2\u2082",
          "bdhknpquvxyS",
          "Z",
          "FL",
          "wBCEPRT",
          "ADGHKNOQUVXY+=<>&",
          "m#%",
          "",
          "M",
          "",
          "W\u2014");

  private static final int NARROWEST = 5;
  private static final int OTHER = 15;

  private PrintedWidth() {}

  static double of(String text) {
    return UNIT * text.codePoints().map(PrintedWidth::units).sum();
  }

  /** In mathematics, the minus sign is as wide as the plus. */
  static double ofNumber(String cell) {
    return of(cell.replace("+-", "+ ").replace("-", "+"));
  }

  private static int units(int letter) {
    for (int i = 0; i < BY_UNITS.size(); i++) {
      if (BY_UNITS.get(i).indexOf(letter) >= 0) {
        return NARROWEST + i;
      }
    }
    return OTHER;
  }

  /**
   * Breaks at blanks, though not in "saves on", so a line is wider than {@code room} only if it is
   * one word.
   */
  static List<String> lines(String text, double room) {
    List<String> lines = new ArrayList<>();
    for (String word : text.strip().split("(?<!saves) +| +(?!on )")) {
      boolean fits = !lines.isEmpty() && of(lines.getLast() + " " + word) <= room;
      lines.add(fits ? lines.removeLast() + " " + word : word);
    }
    return lines;
  }
}
