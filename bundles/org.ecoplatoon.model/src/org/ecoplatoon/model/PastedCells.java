package org.ecoplatoon.model;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A row or a column as a spreadsheet copies it: with tabs, and a line end after every row. */
public final class PastedCells {
  private static final Pattern BORDER = Pattern.compile("\\R|\\t");

  /**
   * Thousands are parted by a blank that does not break, or by a sign that cannot be the decimal
   * one: it comes twice, or the other follows.
   */
  private static final Pattern GROUPED =
      Pattern.compile(
          "[+-]?\\d{1,3}(?=[\\u00a0\\u202f]|[.,]\\d{3}[.,])([\\u00a0\\u202f.,])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");

  private PastedCells() {}

  public static boolean areIn(String text) {
    return BORDER.matcher(text).find();
  }

  /** Those that are not empty. A clear decimal comma becomes a point. */
  public static List<String> of(String text) {
    return BORDER
        .splitAsStream(text)
        .map(String::strip)
        .filter(cell -> !cell.isEmpty())
        .map(PastedCells::ungrouped)
        .map(TypedNumbers::withPoint)
        .toList();
  }

  private static String ungrouped(String cell) {
    Matcher grouped = GROUPED.matcher(cell);
    return grouped.matches() ? cell.replace(grouped.group(1), "") : cell;
  }

  /** What to insert between two texts, so that no cell runs into a neighbour. */
  public static String between(String before, List<String> cells, String after, String separator) {
    boolean apart = cells.size() > 1;
    return (apart && before.matches("(?s).*[^\\s=]") ? separator : "")
        + String.join(separator, cells)
        + (apart && after.matches("(?s)[^\\s,;].*") ? separator : "");
  }
}
