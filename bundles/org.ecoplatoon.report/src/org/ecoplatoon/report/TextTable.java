package org.ecoplatoon.report;

import java.util.ArrayList;
import java.util.List;
import org.ecoplatoon.input.Wording;

/** Lays rows out for a terminal: the first column to the left, the others to the right. */
public final class TextTable {
  private TextTable() {}

  /** An empty row is a blank line. The heading of a saving takes two lines. */
  public static String format(List<List<String>> table) {
    List<List<String>> rows = withHeaderBroken(table);
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    // A mark hangs over to the right, so that the digits stay in line.
    boolean[] marked = new boolean[widths.length];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], row.get(column).length() - marks(row, column));
        marked[column] |= marks(row, column) > 0;
      }
    }
    var text = new StringBuilder();
    for (List<String> row : rows) {
      var line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = Wording.printable(row.get(column));
        String padding =
            " ".repeat(Math.max(0, widths[column] + marks(row, column) - cell.length()));
        line.append(column == 0 ? cell + padding : "  " + padding + cell)
            .append(marked[column] && marks(row, column) == 0 ? " " : "");
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private static List<List<String>> withHeaderBroken(List<List<String>> table) {
    List<List<String>> header =
        table.stream().limit(1).flatMap(List::stream).map(SavingHeadings::lines).toList();
    if (header.stream().allMatch(lines -> lines.size() == 1)) {
      return table;
    }
    List<List<String>> rows = new ArrayList<>(table);
    rows.set(0, header.stream().map(List::getFirst).toList());
    rows.add(1, header.stream().map(lines -> lines.size() > 1 ? lines.getLast() : "").toList());
    return rows;
  }

  private static int marks(List<String> row, int column) {
    return column > 0 && row.get(column).endsWith(Cells.MARK) ? 1 : 0;
  }
}
