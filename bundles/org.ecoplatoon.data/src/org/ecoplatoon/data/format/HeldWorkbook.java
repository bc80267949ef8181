package org.ecoplatoon.data.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.ecoplatoon.data.source.ByteSource;
import org.ecoplatoon.input.InputException;

/** The sheets of a workbook whose format is not read row by row, held as tab-separated lines. */
final class HeldWorkbook {
  /** Of the file, and of the text of all its cells. */
  static final int MOST_MEGABYTES = 64;

  private static final int MOST_ROWS = 1 << 20;
  private static final int MOST_COLUMNS = 1 << 14;
  private static final int MOST_SHEETS = 10_000;

  /** What holding a row costs beyond its text. */
  private static final int BYTES_OF_A_ROW = 32;

  private final ByteSource source;
  private final List<String> names = new ArrayList<>();
  private final List<TreeMap<Integer, String>> sheets = new ArrayList<>();
  private final List<String> openCells = new ArrayList<>();
  private int openRow = -1;
  private long size;

  HeldWorkbook(ByteSource source) {
    this.source = source;
  }

  static InputException tooLarge(ByteSource source) {
    return source.refusal(
        "this workbook is larger than the limit of "
            + MOST_MEGABYTES
            + " MB for its format. Save the sheet as xlsx or CSV.");
  }

  /** The cells that follow are this sheet's. */
  void startSheet(String name) {
    closeRow();
    if (names.size() == MOST_SHEETS) {
      throw source.refusal(
          "this has more than the limit of " + MOST_SHEETS + " sheets. Save one as CSV.");
    }
    names.add(name);
    sheets.add(new TreeMap<>());
  }

  /** Rows and columns count from 0, and may come in any order. */
  void put(int row, int column, String content) {
    if (content.isBlank() || sheets.isEmpty()) {
      return;
    }
    if (row < 0 || row >= MOST_ROWS || column < 0 || column >= MOST_COLUMNS) {
      throw source.refusal(
          "this has a cell beyond the limit of "
              + MOST_ROWS
              + " rows and "
              + MOST_COLUMNS
              + " columns. Save the sheet as CSV.");
    }
    if (row != openRow) {
      closeRow();
      openRow = row;
      String known = sheets.getLast().get(row);
      size += known == null ? BYTES_OF_A_ROW : 0;
      openCells.addAll(known == null ? List.of() : List.of(known.split("\t", -1)));
    }
    size += content.length() + Math.max(0, column + 1 - openCells.size());
    if (size > MOST_MEGABYTES << 20) {
      throw tooLarge(source);
    }
    while (openCells.size() <= column) {
      openCells.add("");
    }
    openCells.set(column, ExcelCells.text(content));
  }

  private void closeRow() {
    if (openRow >= 0) {
      sheets.getLast().put(openRow, String.join("\t", openCells));
    }
    openRow = -1;
    openCells.clear();
  }

  List<String> names() {
    return List.copyOf(names);
  }

  /** {@code format} is the name that {@code profile} prints. */
  FileFormat.Part sheet(String format, String wanted) {
    closeRow();
    int chosen = SheetChoice.choose(source, names, wanted, i -> !sheets.get(i).isEmpty());
    NavigableMap<Integer, String> rows = sheets.get(chosen);
    Places places = Places.ofSheet(source, names.get(chosen));
    return () ->
        new LineSource(format + ", " + places.part(), places) {
          @Override
          public boolean advance() {
            // Rows count from 0 here, and their numbers from 1.
            Optional<Map.Entry<Integer, String>> row =
                Optional.ofNullable(rows.ceilingEntry((int) number()));
            row.ifPresent(next -> moveTo(next.getKey() + 1, next.getValue()));
            return row.isPresent();
          }
        };
  }
}
