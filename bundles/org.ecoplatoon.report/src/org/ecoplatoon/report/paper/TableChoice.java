package org.ecoplatoon.report.paper;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoplatoon.charts.plot.Typeset;
import org.ecoplatoon.report.Cells;
import org.ecoplatoon.report.Comparison;
import org.ecoplatoon.report.page.PaperTable;
import org.ecoplatoon.report.page.PaperTable.Marked;
import org.ecoplatoon.report.paper.OfferedTable.Cell;
import org.ecoplatoon.report.paper.OfferedTable.Column;
import org.ecoplatoon.report.paper.OfferedTable.Row;
import org.ecoplatoon.report.paper.OfferedTable.Savings;

/**
 * Some rows and columns of a table, in the user's order and under the user's names. Marks and
 * footnotes go by the figures, so that no choice and no name can drop one.
 */
public record TableChoice(OfferedTable table, List<Row> rows, List<Column> columns, Names names) {
  /** New names: of rows and their headings by key, of columns by key, of controllers by label. */
  public record Names(
      Map<String, String> rows, Map<String, String> columns, Map<String, String> controllers) {}

  /** If {@code swapped}, the rows stand as columns. Without a caption it gets the table's own. */
  public PaperTable toPaper(
      Optional<String> caption, String label, boolean swapped, PaperTable.Width width) {
    Map<String, String> letters = letters();

    List<Marked> footnotes = new ArrayList<>();
    letters.forEach(
        (each, letter) ->
            footnotes.add(
                new Marked(controller(each) + " " + table.foresight().get(each), letter)));
    doubts().ifPresent(footnotes::add);
    explanations().ifPresent(footnotes::add);
    return new PaperTable(
        caption.orElseGet(() -> table.caption().with(this::controller)),
        label,
        swapped ? swapped(letters) : upright(letters),
        footnotes,
        width);
  }

  private String controller(String label) {
    return names.controllers().getOrDefault(label, label);
  }

  private String nameOf(Column column) {
    return names.columns().getOrDefault(column.key(), column.name().with(this::controller));
  }

  private String nameOf(Row row) {
    return names.rows().getOrDefault(row.key(), Typeset.of(row.name()));
  }

  private String headingOf(Row row) {
    return names.rows().getOrDefault(row.heading(), Typeset.of(row.heading()));
  }

  private List<List<Marked>> upright(Map<String, String> letters) {
    List<List<Marked>> lines = new ArrayList<>();
    lines.add(
        line(
            new Marked(table.corner()),
            columns.stream()
                .map(column -> new Marked(nameOf(column), marksOf(List.of(column), letters)))));
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (i > 0 && row.block() != rows.get(i - 1).block()) {
        lines.add(List.of());
      }
      boolean headed = !row.heading().isEmpty();
      if (headed && (i == 0 || !row.heading().equals(rows.get(i - 1).heading()))) {
        lines.add(List.of(new Marked(headingOf(row))));
      }
      lines.add(
          line(
              new Marked((headed ? Comparison.INDENT : "") + nameOf(row)),
              columns.stream().map(column -> figure(row, column))));
    }
    return lines;
  }

  /** A controller's savings then stand in its own row, each after the figure that it is of. */
  private List<List<Marked>> swapped(Map<String, String> letters) {
    Map<Column, List<Column>> groups =
        columns.stream()
            .collect(Collectors.groupingBy(this::rowOf, LinkedHashMap::new, Collectors.toList()));
    List<Marked> header = new ArrayList<>(List.of(new Marked(table.corner())));
    List<List<Marked>> lines = new ArrayList<>();
    groups.forEach(
        (own, group) ->
            lines.add(new ArrayList<>(List.of(new Marked(nameOf(own), marksOf(group, letters))))));
    List<Column> savings = columns.stream().filter(each -> !rowOf(each).equals(each)).toList();
    List<Column> values = columns.stream().filter(each -> !savings.contains(each)).toList();
    for (Row row : rows) {
      String name = (row.heading().isEmpty() ? "" : headingOf(row) + ": ") + nameOf(row);
      if (!values.isEmpty()) {
        header.add(new Marked(name));
        addFigures(lines, groups.values(), row, values);
      }
      if (values.isEmpty()
          || savings.stream().anyMatch(each -> !figure(row, each).text().isEmpty())) {
        String heading =
            savings.getFirst().savings().orElseThrow().heading().with(this::controller);
        header.add(new Marked(values.isEmpty() ? name + ". " + heading : heading));
        addFigures(lines, groups.values(), row, savings);
      }
    }
    lines.addFirst(header);
    return lines;
  }

  /** Savings that the user has named keep a row of their own, which shows that name. */
  private Column rowOf(Column column) {
    return column
        .savings()
        .filter(each -> !names.columns().containsKey(column.key()))
        .map(Savings::of)
        .orElse(column);
  }

  private void addFigures(
      List<List<Marked>> lines, Collection<List<Column>> groups, Row row, List<Column> wanted) {
    Iterator<List<Marked>> line = lines.iterator();
    for (List<Column> group : groups) {
      line.next()
          .add(
              group.stream()
                  .filter(wanted::contains)
                  .map(column -> figure(row, column))
                  .findFirst()
                  .orElse(new Marked("")));
    }
  }

  private Marked figure(Row row, Column column) {
    String text = table.cell(row, column).text();
    return new Marked(text.equals("-") ? "\u2013" : text);
  }

  private static List<Marked> line(Marked name, Stream<Marked> cells) {
    return Stream.concat(Stream.of(name), cells).toList();
  }

  /** The chosen ones that have a figure. */
  private Stream<Cell> cellsOf(Column column) {
    return rows.stream()
        .map(row -> table.cell(row, column))
        .filter(cell -> !List.of("", "-").contains(cell.text()));
  }

  private Stream<Cell> cells() {
    return columns.stream().flatMap(this::cellsOf);
  }

  /** For each controller with foresight. Only a column that names it can have its letter. */
  private Map<String, String> letters() {
    Map<String, String> letters = new LinkedHashMap<>();
    List<String> informed =
        columns.stream()
            .flatMap(column -> column.controllers().stream())
            .filter(table.foresight()::containsKey)
            .distinct()
            .toList();
    int used = 0;
    for (String label : informed) {
      letters.put(
          label, columns.stream().anyMatch(each -> each.names(label)) ? letter(used++) : "");
    }
    return letters;
  }

  /** From a to z, and then aa. */
  private static String letter(int place) {
    return Character.toString('a' + place % 26).repeat(1 + place / 26);
  }

  /**
   * Of the name that heads these. If they are in doubt but show no marked figure, it gets the mark.
   */
  private String marksOf(List<Column> group, Map<String, String> letters) {
    List<Cell> cells = group.stream().flatMap(this::cellsOf).toList();
    boolean unmarked =
        cells.stream().noneMatch(TableChoice::isMarked)
            && cells.stream().anyMatch(cell -> !doubted(cell).isEmpty());
    Stream<String> informed =
        letters.keySet().stream()
            .filter(label -> group.stream().anyMatch(each -> each.names(label)))
            .map(letters::get);
    return Stream.concat(informed, Stream.of(Cells.MARK).filter(mark -> unmarked))
        .collect(Collectors.joining(","));
  }

  private static boolean isMarked(Cell cell) {
    return cell.text().endsWith(Cells.MARK);
  }

  /** The controllers whose troubles a figure rests on. */
  private List<String> doubted(Cell cell) {
    List<String> own =
        cell.column().controllers().stream().filter(table.troubles()::containsKey).toList();
    if (isMarked(cell)) {
      // A share also rests on the runs of the human drivers and of the bound.
      return own.isEmpty() ? table.troubles().keySet().stream().sorted().toList() : own;
    }
    return cell.row().kind() == Row.Kind.ONE_SETTING
        ? own.stream().filter(label -> isMarkedIn(cell.row(), label)).toList()
        : own;
  }

  private boolean isMarkedIn(Row row, String label) {
    return table.columns().stream()
        .anyMatch(each -> each.controllers().contains(label) && isMarked(table.cell(row, each)));
  }

  private Optional<Marked> doubts() {
    String causes =
        cells()
            .flatMap(cell -> doubted(cell).stream())
            .distinct()
            .map(
                label ->
                    controller(label) + " " + Objects.requireNonNull(table.troubles().get(label)))
            .collect(Collectors.joining("; "));
    return causes.isEmpty()
        ? Optional.empty()
        : Optional.of(new Marked("May not mean what it seems: " + causes + ".", Cells.MARK));
  }

  /** One paragraph, without a note that another has in it. */
  private Optional<Marked> explanations() {
    List<String> needed =
        table.footnotes().stream()
            .filter(note -> cells().anyMatch(note.isNeededBy()))
            .map(note -> note.text().with(this::controller))
            .distinct()
            .toList();
    String text =
        needed.stream()
            .filter(
                note ->
                    needed.stream().noneMatch(other -> !other.equals(note) && other.contains(note)))
            .collect(Collectors.joining(" "));
    return text.isEmpty() ? Optional.empty() : Optional.of(new Marked(text));
  }
}
