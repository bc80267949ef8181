package org.ecoplatoon.model;

import java.util.List;
import java.util.regex.Pattern;

/** A row or a column as a spreadsheet copies it: with tabs, and a line end after every row. */
public final class PastedCells {
  private static final Pattern BORDER = Pattern.compile("\\R|\\t");

  /** Spreadsheets part thousands with blanks that do not break. */
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?\\d{1,3}([\\u00a0\\u202f]\\d{3})+([.,]\\d+)?");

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
        .map(cell -> GROUPED.matcher(cell).matches() ? cell.replaceAll("\\h", "") : cell)
        .map(TypedNumbers::withPoint)
        .toList();
  }

  /** What to insert between two texts, so that no cell runs into a neighbour. */
  public static String between(String before, List<String> cells, String after, String separator) {
    boolean apart = cells.size() > 1;
    return (apart && before.matches("(?s).*[^\\s=]") ? separator : "")
        + String.join(separator, cells)
        + (apart && after.matches("(?s)[^\\s,;].*") ? separator : "");
  }
}
