package org.ecoplatoon.report.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ecoplatoon.report.Comparison;

/**
 * One of a result's tables, with all that a choice of its rows and columns must know.
 *
 * @param corner heads the names of the rows
 * @param foresight by label, what a controller knows beyond its sensors, as the rest of a sentence
 * @param troubles by label, the warnings, collisions and failures of a controller's runs
 */
public record OfferedTable(
    Worded caption,
    String corner,
    List<Row> rows,
    List<Column> columns,
    List<Footnote> footnotes,
    Map<String, String> foresight,
    Map<String, String> troubles) {

  /** Text that may name controllers. */
  public interface Worded {
    /** {@code names} gives what the paper calls the controller with a label. */
    String with(UnaryOperator<String> names);
  }

  /** Says that a column has the savings of another, and what heads them once that is a row. */
  public record Savings(Column of, Worded heading) {}

  /** A column, with the labels of the controllers on whose runs its figures rest. */
  public record Column(Worded name, List<String> controllers, Optional<Savings> savings) {
    Column(Worded name, List<String> controllers) {
      this(name, controllers, Optional.empty());
    }

    /** Whether its own name has that of the controller in it. */
    boolean names(String label) {
      return !name.with(each -> each.equals(label) ? "" : each).equals(key());
    }

    /** What the user knows it by. */
    public String key() {
      return name.with(label -> label);
    }
  }

  /**
   * A row of figures, each with its interval.
   *
   * @param heading what stands above it and its like, or nothing
   * @param block rows of different blocks have a rule between them
   * @param usual whether a table has it unless the user chooses
   */
  public record Row(
      String heading, String name, int block, List<String> cells, Kind kind, boolean usual) {
    /** What a row's figures cover. */
    public enum Kind {
      ALL_CASES,
      ONE_SETTING,

      CLOCK_TIMES
    }

    /** What the user knows it by. */
    public String key() {
      return heading.isEmpty() ? name : heading + ": " + name;
    }

    Row as(Kind other, boolean isUsual) {
      return new Row(heading, name, block, cells, other, isUsual);
    }
  }

  /** One place of the table that has a figure. */
  record Cell(Row row, Column column, String text) {
    /** Whether its row or its column has this in its name, in any case. */
    boolean isAbout(String words) {
      return (row.key() + "\n" + column.key()).toLowerCase(Locale.ROOT).contains(words);
    }
  }

  /** It stands below every table that has a cell which needs it. */
  record Footnote(Worded text, Predicate<Cell> isNeededBy) {
    static Footnote always(String text) {
      return of(text, cell -> true);
    }

    static Footnote of(String text, Predicate<Cell> isNeededBy) {
      return new Footnote(names -> text, isNeededBy);
    }
  }

  /** The labels of those that it shows. */
  public List<String> controllers() {
    return columns.stream().flatMap(each -> each.controllers().stream()).distinct().toList();
  }

  Cell cell(Row row, Column column) {
    return new Cell(row, column, row.cells().get(columns.indexOf(column)));
  }

  /**
   * The rows below the header of a table that is laid out as the {@link Comparison} is. A row of
   * intervals joins the one above, so that no choice can part them.
   *
   * @param varied whether the rows under a heading are those of single settings
   */
  static List<Row> rowsOf(List<List<String>> table, boolean varied) {
    List<Row> rows = new ArrayList<>();
    String heading = "";
    int block = 0;
    for (List<String> line : table.subList(1, table.size())) {
      if (line.isEmpty()) {
        block++;
      } else if (line.getFirst().equals(Comparison.INTERVAL)) {
        rows.add(withIntervals(rows.removeLast(), line));
      } else if (Comparison.isHeading(line)) {
        heading = line.getFirst();
      } else {
        heading = line.getFirst().startsWith(Comparison.INDENT) ? heading : "";
        Row.Kind kind = varied && !heading.isEmpty() ? Row.Kind.ONE_SETTING : Row.Kind.ALL_CASES;
        rows.add(
            new Row(
                heading, line.getFirst().strip(), block, line.subList(1, line.size()), kind, true));
      }
    }
    return rows;
  }

  /** A mark stays at the end of its cell. */
  private static Row withIntervals(Row row, List<String> intervals) {
    List<String> cells =
        IntStream.range(0, row.cells().size())
            .mapToObj(
                i ->
                    intervals.get(i + 1).startsWith("+-")
                        ? row.cells()
                            .get(i)
                            .replaceFirst("(?<=[\\d%])(?=!?$)", " " + intervals.get(i + 1))
                        : row.cells().get(i))
            .toList();
    return new Row(row.heading(), row.name(), row.block(), cells, row.kind(), row.usual());
  }
}
