package org.ecoplatoon.data.table;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ecoplatoon.input.InputException;

/** A table in a text file. Its rows are streamed, never all held. */
public final class Table {
  private static final int SAMPLED_LINES = 400;
  private static final int MOST_COLUMNS = 2000;

  /** Takes the rows. An {@link InputException} that it throws is given the row's place. */
  public interface RowHandler {
    /** {@code cells} may be shorter than the table is wide. */
    void accept(long line, List<String> cells);
  }

  private final Path file;
  private final Charset charset;
  private final Layout layout;
  private final NumberFormat numbers;

  private Table(Path file, Charset charset, Layout layout, List<LayoutFinder.Line> sample) {
    this.file = file;
    this.charset = charset;
    this.layout = layout;
    numbers =
        new NumberFormat(
            layout.separator(),
            sample.stream()
                .filter(line -> line.number() >= layout.firstLine())
                .flatMap(line -> layout.separator().split(line.text()).stream()));
  }

  /**
   * Looks at the start of a file.
   *
   * @throws InputException if it holds no table
   */
  public static Table open(Path file) {
    try (var lines = new TextLines(file)) {
      List<LayoutFinder.Line> sample = new ArrayList<>();
      long characters = 0;
      while (sample.size() < SAMPLED_LINES && characters < 1 << 20 && lines.advance()) {
        if (!lines.text().isBlank()) {
          sample.add(new LayoutFinder.Line(lines.number(), lines.text()));
          characters += lines.text().length();
        }
      }
      Layout layout = LayoutFinder.find(sample).orElseThrow(() -> noTable(file, sample.isEmpty()));
      if (layout.width() > MOST_COLUMNS) {
        throw InputException.at(
            file,
            layout.firstLine(),
            "this table has "
                + layout.width()
                + " columns, but the limit is "
                + MOST_COLUMNS
                + ". Write one sample on each line.");
      }
      var table = new Table(file, lines.charset(), layout, sample);
      if (layout.names().isEmpty()) {
        // One long series wrapped over lines must be refused before anyone is asked for its
        // columns.
        table.forEachRow((line, cells) -> {}, warning -> {});
      }
      return table;

    } catch (IOException fault) {
      throw InputException.cannot("read", file, fault);
    }
  }

  private static InputException noTable(Path file, boolean empty) {
    return InputException.at(
        file,
        1,
        (empty ? "the file is empty" : "no rows with two or more numbers were found")
            + ". Give a time and a speed on each line, under a header such as time_s,speed_mps.");
  }

  public Path file() {
    return file;
  }

  public Charset charset() {
    return charset;
  }

  public Layout layout() {
    return layout;
  }

  public NumberFormat numbers() {
    return numbers;
  }

  /** Passes on each row with content. A last line that was cut off loses its last cell. */
  public void forEachRow(RowHandler handler, Consumer<String> warnings) {
    try (var lines = new TextLines(file)) {
      int lastWidth = 0;
      while (lines.advance()) {
        String text = lines.text();
        if (lines.number() < layout.firstLine() || Cells.isComment(text)) {
          continue;
        }
        try {
          List<String> cells = layout.separator().split(text.replace("\u001a", ""));
          if (!cells.isEmpty() && !lines.isTerminated() && cells.size() < lastWidth) {
            warnings.accept("line " + lines.number() + " is cut off; its last cell was left out");
            handler.accept(lines.number(), cells.subList(0, cells.size() - 1));
          } else if (!cells.isEmpty()) {
            requireWidth(cells, lastWidth);
            handler.accept(lines.number(), cells);
            lastWidth = cells.size();
          }
        } catch (InputException fault) {
          throw InputException.at(file, lines.number(), String.valueOf(fault.getMessage()));
        }
      }
    } catch (IOException fault) {
      throw InputException.cannot("read", file, fault);
    }
  }

  private void requireWidth(List<String> cells, int lastWidth) {
    // Without a header, or between blanks, a row of another length may have its cells shifted.
    boolean fixed = layout.names().isEmpty() || layout.separator() == Separator.BLANKS;
    boolean ragged = fixed && lastWidth > 1 && cells.size() > 1 && cells.size() != lastWidth;
    if (cells.size() > layout.width() || ragged) {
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
