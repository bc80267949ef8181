package org.ecoplatoon.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.report.Cells;

/**
 * A table as it stands in a two-column paper: a float with a caption, a label and footnotes.
 *
 * @param rows the header first. An empty row is a rule, and a row of one cell a heading
 */
public record PaperTable(
    String caption, String label, List<List<Marked>> rows, List<Marked> footnotes, Width width) {
  /** In points, on the narrower of IEEE's two-column pages. */
  private static final double COLUMN = 245;

  private static final double PAGE = 505;
  private static final double PAGE_HEIGHT = 650;
  private static final double LINE = 9.5;
  private static final double GAP = 8;
  private static final double INDENT = PrintedWidth.of("00");

  /** A name up to this width is not broken to make its column narrower. */
  private static final double SHORT_NAME = 42;

  /** How much of the page a table is to take. */
  public enum Width {
    AUTO,
    COLUMN,
    PAGE
  }

  /** A cell's text or a footnote, with the marks that lead from the one to the other. */
  public record Marked(String text, String marks) {
    public Marked(String text) {
      this(text, "");
    }
  }

  public boolean spansPage() {
    return width == Width.PAGE || width == Width.AUTO && neededWidth() > COLUMN;
  }

  /** A column's name, broken so that it is hardly wider than its figures. */
  public List<String> headerLines(int column) {
    String name = rows.getFirst().get(column).text();
    double longestWord = Stream.of(name.split(" ")).mapToDouble(PrintedWidth::of).max().orElse(0);
    return PrintedWidth.lines(name, Math.max(Math.max(SHORT_NAME, longestWord), bodyWidth(column)));
  }

  private int columns() {
    return rows.getFirst().size();
  }

  private double bodyWidth(int column) {
    return rows.stream()
        .skip(1)
        .filter(row -> row.size() > 1)
        .map(row -> row.get(column))
        .mapToDouble(
            cell ->
                column > 0 && ReportTable.isNumber(cell.text())
                    ? PrintedWidth.ofNumber(cell.text().replace(Cells.MARK, ""))
                    : widthOf(cell))
        .max()
        .orElse(0);
  }

  private static double widthOf(Marked cell) {
    return PrintedWidth.of(cell.text().strip() + cell.marks())
        + (cell.text().startsWith(" ") ? INDENT : 0);
  }

  private double columnWidth(int column) {
    List<String> lines = headerLines(column);
    double last = PrintedWidth.of(lines.getLast() + rows.getFirst().get(column).marks());
    return lines.stream()
        .mapToDouble(PrintedWidth::of)
        .reduce(Math.max(last, bodyWidth(column)), Math::max);
  }

  /** In points. */
  double neededWidth() {
    double grid =
        IntStream.range(0, columns()).mapToDouble(this::columnWidth).sum() + GAP * (columns() - 1);
    return rows.stream()
        .filter(row -> row.size() == 1)
        .mapToDouble(row -> widthOf(row.getFirst()))
        .reduce(grid, Math::max);
  }

  private double room() {
    return spansPage() ? PAGE : COLUMN;
  }

  private double height() {
    int notes =
        footnotes.stream().mapToInt(note -> PrintedWidth.lines(note.text(), room()).size()).sum();
    int header = IntStream.range(0, columns()).map(i -> headerLines(i).size()).max().orElse(1);
    return LINE * (rows.size() + header + notes);
  }

  /** Says how much of a page it takes. */
  public String account() {
    return (neededWidth() > room()
            ? "The table"
            : "The table needs about " + centimetres(neededWidth()) + ", and")
        + (spansPage() ? " spans both columns of a page." : " takes one column of a page.");
  }

  /** What may keep it from compiling, or from fitting on a page. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (neededWidth() > room()) {
      warnings.add(
          "the table needs about "
              + centimetres(neededWidth())
              + (spansPage() ? ", but a page has " : ", but a column has ")
              + centimetres(room())
              + ". Choose fewer columns or shorter names"
              + (spansPage() ? "." : ", or let it span the page."));
    }
    if (height() > PAGE_HEIGHT) {
      warnings.add("the table is taller than a page. Choose fewer rows.");
    }
    List<String> unknown =
        Latex.unknownIn(
            Stream.concat(rows.stream().flatMap(List::stream), footnotes.stream())
                .map(Marked::text)
                .collect(Collectors.joining(" ", caption + " ", "")));
    if (!unknown.isEmpty()) {
      warnings.add(
          "pdfLaTeX cannot set "
              + Wording.list(unknown)
              + " without further packages. Use other names, or XeLaTeX with a font that has these.");
    }
    return warnings;
  }

  private static String centimetres(double points) {
    return Rounded.number(points * 2.54 / 72.27, 1) + " cm";
  }

  /** For the booktabs package. */
  public String toLatex() {
    String kind = spansPage() ? "table*" : "table";
    var grid =
        new ReportTable(
            rows.stream().map(row -> row.stream().map(Marked::text).toList()).toList(), true);
    return "% This needs \\usepackage{booktabs}.\n"
        + ("\\begin{" + kind + "}[tp]\n")
        + ("\\caption{" + Latex.escape(caption) + "}\n")
        + ("\\label{" + label + "}\n")
        + "\\footnotesize\n\\setlength{\\tabcolsep}{4pt}\n"
        + ("\\begin{tabular*}{\\linewidth}{@{\\extracolsep{\\fill}}l"
            + "r".repeat(columns() - 1)
            + "@{}}\n")
        + grid.latexRows((row, column) -> cell(grid, row, column))
        + "\\end{tabular*}\n"
        + footnotesInLatex()
        + ("\\end{" + kind + "}\n");
  }

  private String cell(ReportTable grid, int row, int column) {
    String marks = raised(rows.get(row).get(column).marks());
    if (row == 0) {
      List<String> lines = headerLines(column).stream().map(Latex::escape).toList();
      return lines.size() == 1
          ? lines.getFirst() + marks
          : "\\begin{tabular}[b]{@{}"
              + (column == 0 ? "l" : "r")
              + "@{}}"
              + String.join("\\\\", lines)
              + marks
              + "\\end{tabular}";
    }
    String text = grid.latexCell(row, column);
    if (rows.get(row).size() == 1) {
      return "\\multicolumn{" + columns() + "}{@{}l@{}}{\\textit{" + text + "}}";
    }
    // The mark hangs over to the right, so that the digits stay in line.
    return column == 0
        ? text + marks
        : text.replace("^{" + Cells.MARK + "}$", "$\\rlap{" + raised(Cells.MARK) + "}");
  }

  private static String raised(String marks) {
    return marks.isEmpty() ? "" : "\\textsuperscript{" + marks + "}";
  }

  private String footnotesInLatex() {
    return footnotes.isEmpty()
        ? ""
        : footnotes.stream()
            .map(
                note ->
                    (note.marks().isEmpty() ? "" : raised(note.marks()) + "\\,")
                        + Latex.escape(note.text()))
            .collect(Collectors.joining("\\par\n", "\\par\\smallskip\\raggedright\n", "\\par\n"));
  }
}
