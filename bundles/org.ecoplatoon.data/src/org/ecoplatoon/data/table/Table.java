package org.ecoplatoon.data.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.Warnings;
import org.ecoplatoon.data.format.FileFormats;
import org.ecoplatoon.data.format.LineSource;
import org.ecoplatoon.data.format.Places;
import org.ecoplatoon.data.format.RecordSource;
import org.ecoplatoon.data.format.RowSource;
import org.ecoplatoon.data.source.ByteSource;
import org.ecoplatoon.input.InputException;

/** A table in a file of any format. Its rows are streamed, never all held. */
public final class Table {
  private static final int SAMPLED_LINES = 400;
  private static final int MOST_COLUMNS = 2000;

  /** Takes the rows. An {@link InputException} that it throws is given the row's place. */
  public interface RowHandler {
    void accept(long line, Row row);
  }

  /** The cells of one row. Those beyond its end are empty. */
  public record Row(List<String> cells) {
    public String get(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    public boolean lacks(int column) {
      return CellPatterns.isMissing(get(column));
    }
  }

  private final FileFormats.Found found;
  private final Places places;
  private final String origin;
  private final TableLayout layout;
  private final List<List<String>> firstRows;
  private final NumberFormat numbers;

  private Table(
      FileFormats.Found found,
      RowSource rows,
      String origin,
      TableLayout layout,
      List<List<String>> firstRows) {
    this.found = found;
    this.origin = origin;
    this.layout = layout.width() > MOST_COLUMNS ? layout : layout.shapedBy(firstRows);
    this.firstRows = firstRows;
    places = rows.places();
    if (layout.width() > MOST_COLUMNS) {
      throw at(
          layout.firstLine(),
          "this table has "
              + layout.width()
              + " columns, but the limit is "
              + MOST_COLUMNS
              + ". Write one sample on each "
              + places.noun()
              + ".");
    }
    // Records always have decimal points.
    numbers =
        new NumberFormat(
            layout.separator(),
            rows instanceof RecordSource
                ? Stream.of("0.5")
                : firstRows.stream().flatMap(List::stream));
  }

  /** Looks at the start of a file that holds one table. */
  public static Table open(Path file) {
    return open(file, ReadOptions.NONE);
  }

  /**
   * Looks at the start of a file.
   *
   * @param options the user's, of which "member", "sheet" and "variable" choose the table
   * @throws InputException if it holds no table
   */
  public static Table open(Path file, ReadOptions options) {
    return open(ByteSource.of(file), options);
  }

  private static Table open(ByteSource file, ReadOptions options) {
    try {
      FileFormats.Found found = FileFormats.open(file, options);
      try (RowSource rows = found.part().rows()) {
        return switch (rows) {
          case LineSource lines -> ofLines(found, lines);
          case RecordSource records -> ofRecords(found, records);
        };
      } catch (IOException fault) {
        throw found.source().cannotRead(fault);
      }
    } catch (IOException fault) {
      throw file.cannotRead(fault);
    }
  }

  private static Table ofLines(FileFormats.Found found, LineSource lines) throws IOException {
    List<LayoutFinder.Line> sample = new ArrayList<>();
    long characters = 0;
    while (sample.size() < SAMPLED_LINES && characters < 1 << 20 && lines.advance()) {
      if (!lines.text().isBlank()) {
        sample.add(new LayoutFinder.Line(lines.number(), lines.text()));
        characters += lines.text().length();
      }
    }
    List<Separator> separators =
        lines.isTabbed() ? List.of(Separator.TAB) : List.of(Separator.values());
    TableLayout layout =
        LayoutFinder.find(sample, separators).orElseThrow(() -> noTable(lines, sample.isEmpty()));
    List<List<String>> firstRows =
        sample.stream()
            .filter(
                line -> line.number() >= layout.firstLine() && !CellPatterns.isComment(line.text()))
            .map(line -> layout.separator().split(line.text()))
            .filter(row -> !row.isEmpty())
            .toList();
    String origin =
        lines.origin() + (lines.isTabbed() ? "" : ", separated by " + layout.separator().word());
    return new Table(found, lines, origin, layout, firstRows);
  }

  private static Table ofRecords(FileFormats.Found found, RecordSource records) throws IOException {
    List<List<String>> sample = new ArrayList<>();
    long first = 1;
    while (sample.size() < SAMPLED_LINES && records.advance()) {
      first = sample.isEmpty() ? records.number() : first;
      sample.add(List.copyOf(records.cells()));
    }
    if (sample.isEmpty()) {
      throw records.places().atHeader(1, "this holds no samples. Check that it is the right file.");
    }
    int width =
        Math.max(records.names().size(), sample.stream().mapToInt(List::size).max().orElse(0));
    List<Integer> numeric =
        IntStream.range(0, width)
            .filter(
                column ->
                    sample.stream()
                            .map(row -> new Row(row).get(column))
                            .mapToInt(
                                cell ->
                                    CellPatterns.isText(cell)
                                        ? -1
                                        : CellPatterns.isValue(cell) ? 1 : 0)
                            .sum()
                        >= 0)
            .boxed()
            .toList();
    var layout = new TableLayout(Separator.TAB, first, records.names(), "", numeric, width);
    return new Table(found, records, records.origin(), layout, sample);
  }

  private static InputException noTable(LineSource lines, boolean empty) {
    return lines
        .places()
        .atHeader(
            1,
            (empty ? "the file is empty" : "no rows of plain numbers were found")
                + ". Give a time and a speed on each "
                + lines.places().noun()
                + ", under a header such as time_s,speed_mps.");
  }

  /** What is on disk: the archive, if the table is in a member. */
  public Path file() {
    return source().file();
  }

  /** The unpacked file. Its text names it in messages. */
  public ByteSource source() {
    return found.source();
  }

  /** What a result must say of a plug-in that made the table; empty for any other. */
  public List<String> credit() {
    return found.format().plugin().map(reader -> "read by " + reader).stream().toList();
  }

  public Places places() {
    return places;
  }

  /** An error about a row, whose place is named as fits the format. */
  public InputException at(long line, Object... message) {
    return places.at(line, message);
  }

  /** Such as "UTF-8, separated by semicolon, decimal comma". */
  public String format() {
    return origin
        + (numbers.hasDecimalComma() ? ", decimal comma" : "")
        + (source().packing().isEmpty() ? "" : ", from " + source().packing());
  }

  public TableLayout layout() {
    return layout;
  }

  public NumberFormat numbers() {
    return numbers;
  }

  /** Up to a few hundred. */
  public Stream<Row> firstRows() {
    return firstRows.stream().map(Row::new);
  }

  /** Whether rows of several lengths stand under no header, as in one series wrapped over lines. */
  public boolean isRagged() {
    return layout.names().isEmpty()
        && firstRows.stream()
                .limit(Math.max(2, firstRows.size() - 1))
                .map(List::size)
                .distinct()
                .count()
            > 1;
  }

  /** Runs a choice among the columns. If it is refused, the error gets the header's place. */
  public <T> T choose(Supplier<T> choice) {
    try {
      return choice.get();
    } catch (InputException fault) {
      throw places.atHeader(Math.max(1, layout.firstLine() - 1), fault.message());
    }
  }

  /** Passes on each row with content. A last line that was cut off loses its last cell. */
  public void forEachRow(RowHandler handler, Warnings warnings) {
    int[] lastWidth = {0};
    forEachLine(
        (line, cells, terminated) -> {
          if (!terminated && cells.size() < lastWidth[0]) {
            warnings.say("line " + line + " is cut off; its last cell was left out");
            handler.accept(line, new Row(cells.subList(0, cells.size() - 1)));
          } else {
            requireWidth(cells, lastWidth[0]);
            handler.accept(line, new Row(cells));
            lastWidth[0] = cells.size();
          }
        },
        warnings);
  }

  /** Passes on each cell in reading order, as a row of its own. */
  public void forEachCell(RowHandler handler) {
    forEachLine(
        (line, cells, terminated) ->
            cells.forEach(cell -> handler.accept(line, new Row(List.of(cell)))),
        ofPlainText -> {});
  }

  private interface LineHandler {
    void accept(long line, List<String> cells, boolean terminated);
  }

  private void forEachLine(LineHandler handler, Warnings warnings) {
    try (RowSource rows = found.part().rows()) {
      while (rows.advance()) {
        long number = rows.number();
        List<String> cells =
            switch (rows) {
              case LineSource lines -> cellsOf(lines);
              case RecordSource records -> records.cells();
            };
        try {
          if (!cells.isEmpty()) {
            handler.accept(
                number, cells, !(rows instanceof LineSource lines) || lines.isTerminated());
          }
        } catch (InputException fault) {
          throw at(number, fault.message());
        }
      }
      rows.warnings().forEach(warnings::say);
    } catch (IOException fault) {
      throw source().cannotRead(fault);
    }
  }

  /** None for a line that is no row. A quoted cell may take further lines. */
  private List<String> cellsOf(LineSource lines) throws IOException {
    long number = lines.number();
    String text = lines.text();
    if (number < layout.firstLine() || CellPatterns.isComment(text)) {
      return List.of();
    }
    while (layout.separator().endsInsideQuotes(text)) {
      if (text.length() > LineSource.LONGEST || !lines.advance()) {
        throw at(number, "a quote opens here and never closes. Close or remove it.");
      }
      text += " " + lines.text();
    }
    return layout.separator().split(text.replace("\u001a", ""));
  }

  private void requireWidth(List<String> cells, int lastWidth) {
    // Without a header, or between blanks, a row of another length may have its cells shifted.
    boolean fixed = layout.names().isEmpty() || layout.separator() == Separator.BLANKS;
    boolean ragged = fixed && lastWidth > 1 && cells.size() > 1 && cells.size() != lastWidth;
    // After an empty cell, a note beside the table shifts nothing.
    boolean tooWide =
        cells.size() > layout.width() && (fixed || !cells.get(layout.width()).isEmpty());
    if (tooWide || ragged) {
      throw new InputException(
          "this row has "
              + cells.size()
              + " cells, but the table has "
              + (ragged ? lastWidth : layout.width())
              + " columns. Write one sample on each line"
              + (layout.separator().character() == ',' ? ", with decimal points." : "."));
    }
  }
}
