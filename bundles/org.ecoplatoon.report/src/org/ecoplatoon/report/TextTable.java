package org.ecoplatoon.report;

import java.util.List;
import org.ecoplatoon.input.Wording;

/** Lays rows out for a terminal: the first column to the left, the others to the right. */
public final class TextTable {
  private TextTable() {}

  /** An empty row is a blank line. */
  public static String format(List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    var text = new StringBuilder();
    for (List<String> row : rows) {
      var line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = Wording.printable(row.get(column));
        String padding = " ".repeat(widths[column] - cell.length());
        line.append(column == 0 ? cell + padding : "  " + padding + cell);
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
