package org.ecoplatoon.results;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.files.CsvCells;

/** Steps through one CSV file of a result folder. Errors name the line. */
public final class ResultFile implements AutoCloseable {
  private final Path file;
  private final CsvReader<CsvRecord> reader;
  private final Iterator<CsvRecord> records;
  private final List<String> header;
  private final Map<String, Function<ResultFile, String>> supplied = new HashMap<>();
  private List<String> cells = List.of();
  private long line = 1;
  private boolean readAhead;

  /** {@code finished} is false for a file that a run may still be writing, or was when it died. */
  public ResultFile(Path file, boolean finished) {
    this.file = file;
    try {
      reader =
          CsvReader.builder()
              .detectBomHeader(true)
              .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
              .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
              .ofCsvRecord(finished ? Files.newInputStream(file) : TableBytes.wholeLines(file));
    } catch (IOException fault) {
      throw InputException.cannot("read", file, fault);
    }
    records = reader.iterator();
    header = hasNext() ? records.next().getFields() : List.of();
  }

  public static void forEachRow(Path file, Consumer<ResultFile> action) {
    forEachRow(file, true, action);
  }

  public static void forEachRow(Path file, boolean finished, Consumer<ResultFile> action) {
    try (var rows = new ResultFile(file, finished)) {
      while (rows.advance()) {
        action.accept(rows);
      }
    }
  }

  /** It reads ahead, so all faults of the file show here. */
  private boolean hasNext() {
    try {
      return records.hasNext();
    } catch (CsvParseException | UncheckedIOException fault) {
      throw InputException.in(file, "this cannot be read as CSV. Restore it, or make it again.");
    }
  }

  /** Moves to the next row. False at the end, and at a last row that was cut off. */
  boolean advance() {
    if (!hasNext()) {
      return false;
    }
    CsvRecord record = records.next();
    line = record.getStartingLineNumber();
    cells = record.getFields();
    if (cells.size() != header.size() && hasNext()) {
      throw damaged("this row has " + cells.size() + " cells, not " + header.size());
    }
    return cells.size() == header.size();
  }

  /** Says how to get the cells of columns that the file may lack. */
  void supply(Map<String, Function<ResultFile, String>> columns) {
    supplied.putAll(columns);
  }

  public List<String> header() {
    return header.stream().map(CsvCells::readText).toList();
  }

  public boolean has(String column) {
    return header.contains(CsvCells.text(column));
  }

  public String text(String column) {
    int index = header.indexOf(CsvCells.text(column));
    if (index >= 0) {
      return CsvCells.readText(cells.get(index));
    }
    if (!supplied.containsKey(column)) {
      throw damaged("there is no column " + Wording.quote(column));
    }
    return supplied.get(column).apply(this);
  }

  public double number(String column) {
    try {
      return CsvCells.readNumber(text(column));
    } catch (NumberFormatException fault) {
      throw damaged(column + " is " + Wording.quote(text(column)) + ", which is no number");
    }
  }

  /** Moves to the next row, which must be of this run. */
  boolean advanceTo(int caseNumber, String controller) {
    if (!advance()) {
      return false;
    }
    if (number("case") != caseNumber || !text("controller").equals(controller)) {
      throw damaged("case " + caseNumber + " of " + Wording.quote(controller) + " belongs here");
    }
    return true;
  }

  /** The rows of a case that is still ahead, with their cells as written. */
  public List<Map<String, String>> rowsOfCase(int caseNumber) {
    List<Map<String, String>> rows = new ArrayList<>();
    while (readAhead || advance()) {
      readAhead = number("case") > caseNumber;
      if (readAhead) {
        break;
      }
      if (number("case") == caseNumber) {
        rows.add(byColumn(header, cells));
      }
    }
    return rows;
  }

  public static Map<String, String> byColumn(List<String> columns, List<String> row) {
    Map<String, String> named = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      named.putIfAbsent(columns.get(i), row.get(i));
    }
    return named;
  }

  void requireEnd() {
    if (hasNext()) {
      line = records.next().getStartingLineNumber();
      throw damaged("this row comes after the last case");
    }
  }

  public InputException damaged(String cause) {
    return at(Message.of(cause, ". The file was changed: restore it, or run the study again."));
  }

  /** An error about the present row. */
  InputException at(Message cause) {
    return InputException.at(file, line, cause);
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException fault) {
      throw InputException.cannot("read", file, fault);
    }
  }
}
