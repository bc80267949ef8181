package org.ecoplatoon.report.page;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ecoplatoon.input.Markup;
import org.ecoplatoon.report.Cells;
import org.ecoplatoon.report.Comparison;
import org.ecoplatoon.report.SavingHeadings;
import org.ecoplatoon.results.files.CsvCells;

/**
 * A table in each of the report's forms. The first row is the header, empty rows part the groups,
 * and users' labels stand in the header and the first column.
 *
 * @param numeric whether the other cells are numbers, as {@link Comparison} writes them
 * @param csvNames what the CSV file calls a heading, where that differs
 */
record ReportTable(List<List<String>> rows, boolean numeric, Map<String, String> csvNames) {
  private static final Pattern NUMBER =
      Pattern.compile("(?:\\+-)?(-?\\d+(?:\\.\\d+)?)%?(?: \\+-[\\d.]+)?!?");

  ReportTable(List<List<String>> rows, boolean numeric) {
    this(rows, numeric, Map.of());
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  private boolean isNumber(int row, int column) {
    return numeric && row > 0 && column > 0;
  }

  String toHtml() {
    var html =
        new StringBuilder(
            "<div class=\"scroll\"><table" + (numeric ? " class=\"numbers\"" : "") + ">\n<thead>");
    for (int row = 0; row < rows.size(); row++) {
      List<String> cells = rows.get(row);
      if (cells.isEmpty()) {
        html.append("</tbody><tbody>\n");
        continue;
      }
      boolean total =
          numeric && (Comparison.isTotal(cells.getFirst()) || Comparison.isHeading(cells));
      html.append(total ? "<tr class=\"total\">" : "<tr>");
      for (int column = 0; column < cells.size(); column++) {
        String cell = cells.get(column);
        String text = Markup.escape(isNumber(row, column) ? cell.replace("+-", "\u00b1") : cell);
        html.append(
            row == 0
                ? "<th scope=\"col\">" + htmlHeading(cell) + "</th>"
                : column == 0
                    ? "<th scope=\"row\">" + text + "</th>"
                    : isNumber(row, column) && cell.endsWith(Cells.MARK)
                        ? "<td class=\"doubtful\">"
                            + text.replace(Cells.MARK, "<span>" + Cells.MARK + "</span>")
                            + "</td>"
                        : (isWords(cell) ? "<td class=\"words\">" : "<td>") + text + "</td>");
      }
      html.append(row == 0 ? "</tr></thead><tbody>\n" : "</tr>\n");
    }
    return html + "</tbody></table></div>\n";
  }

  /** Such as a list of warnings, which may wrap where figures do not. */
  private static boolean isWords(String cell) {
    return cell.matches("\\D{20,}");
  }

  /** The two lines of a saving's heading stay whole, though a label has a hyphen. */
  private static String htmlHeading(String heading) {
    List<String> lines = SavingHeadings.lines(heading).stream().map(Markup::escape).toList();
    return lines.size() == 1
        ? lines.getFirst()
        : "<span>" + String.join("</span> <span>", lines) + "</span>";
  }

  /**
   * Numbers lose their marks and their signs of percent and interval, so that a spreadsheet can
   * reckon with them.
   */
  String toCsv() {
    return CsvCells.table(
        IntStream.range(0, rows.size())
            .filter(
                row -> row == 0 || !rows.get(row).isEmpty() && !Comparison.isHeading(rows.get(row)))
            .mapToObj(this::csvRow)
            .toList());
  }

  private List<String> csvRow(int row) {
    return IntStream.range(0, rows.get(row).size())
        .mapToObj(column -> csvCell(row, column))
        .toList();
  }

  private String csvCell(int row, int column) {
    String shown = rows.get(row).get(column);
    String cell = row == 0 ? csvName(shown) : shown;
    if (row == 0
        && column > 1
        && column % 2 == 1
        && List.of(Comparison.SAVING, Comparison.SAVES).contains(cell)) {
      return (cell.equals(Comparison.SAVING) ? "saving on " : "saving of ")
          + rows.getFirst().get(column - 1)
          + ", %";
    }
    if (column == 0 && isNumber(row, 1)) {
      return CsvCells.text(fullName(row));
    }
    Matcher number = NUMBER.matcher(cell);
    if (isNumber(row, column) && (number.matches() || cell.equals("-"))) {
      return cell.equals("-") ? "" : number.group(1);
    }
    return CsvCells.text(cell.strip());
  }

  private String csvName(String heading) {
    return csvNames.getOrDefault(heading, heading);
  }

  /** A spreadsheet has no headings between its rows, so each row names its own. */
  private String fullName(int row) {
    String unit = rows.get(row).get(1).contains("%") ? ", %" : "";
    int above = row;
    while (above > 0
        && !rows.get(above).isEmpty()
        && rows.get(above).getFirst().startsWith(Comparison.INDENT)) {
      above--;
    }
    String name = rows.get(row).getFirst().strip();
    return above < row && Comparison.isHeading(rows.get(above))
        ? csvName(rows.get(above).getFirst()) + unit + ": " + name
        : unit.isEmpty() ? name : rows.get(row).getFirst() + unit;
  }

  /** A tabular for the booktabs package. */
  String toLatex() {
    return "\\begin{tabular}{l"
        + (numeric ? "r" : "l").repeat(rows.getFirst().size() - 1)
        + "}\n"
        + latexRows(
            (row, column) ->
                row == 0 ? latexHeading(rows.getFirst().get(column)) : latexCell(row, column))
        + "\\end{tabular}\n";
  }

  /** From the top rule to the bottom one. {@code cell} takes a row and a column. */
  String latexRows(BiFunction<Integer, Integer, String> cell) {
    var latex = new StringBuilder("\\toprule\n");
    for (int row = 0; row < rows.size(); row++) {
      var line = new StringJoiner(" & ", "", " \\\\\n").setEmptyValue("");
      for (int column = 0; column < rows.get(row).size(); column++) {
        line.add(cell.apply(row, column));
      }
      latex.append(line).append(row == 0 || rows.get(row).isEmpty() ? "\\midrule\n" : "");
    }
    return latex + "\\bottomrule\n";
  }

  String latexCell(int row, int column) {
    String cell = rows.get(row).get(column);
    return isNumber(row, column) && isNumber(cell)
        ? "$" + cell.replace("+-", "\\pm ").replace("%", "\\%").replace(Cells.MARK, "^{!}") + "$"
        : Latex.escape(cell);
  }

  private static String latexHeading(String heading) {
    List<String> lines = SavingHeadings.lines(heading).stream().map(Latex::escape).toList();
    return lines.size() == 1
        ? lines.getFirst()
        : "\\shortstack[r]{" + String.join("\\\\", lines) + "}";
  }
}
