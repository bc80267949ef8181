package org.ecoplatoon.data.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.eclipse.jdt.annotation.Nullable;
import org.ecoplatoon.data.source.Archive;
import org.ecoplatoon.data.source.ByteSource;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;

/** One sheet of an xlsx workbook as tab-separated lines, so that one reader serves both. */
final class SheetLines extends LineSource {
  private static final int MOST_MEGABYTES = 256;

  /** Unlike the rows, a workbook's texts and styles are all held in memory. */
  private static final int MOST_HELD_MEGABYTES = 32;

  private final ByteSource file;
  private final ReadableWorkbook workbook;

  private final Iterator<Row> rows;
  private final Map<Integer, Boolean> timeFormats = new HashMap<>();

  private SheetLines(ByteSource file, ReadableWorkbook workbook, Sheet sheet) throws IOException {
    super("sheet " + Wording.quote(sheet.getName()), Places.ofSheet(file, sheet.getName()));
    this.file = file;
    this.workbook = workbook;
    rows = sheet.openStream().iterator();
  }

  /** {@code sheet} is a name, a number from 1, or empty for the only sheet with content. */
  static SheetLines open(ByteSource file, String sheet) throws IOException {
    ReadableWorkbook workbook = workbook(file);
    try {
      List<Sheet> sheets = workbook.getSheets().toList();
      List<String> names = sheets.stream().map(Sheet::getName).toList();
      return new SheetLines(
          file,
          workbook,
          sheets.get(SheetChoice.choose(file, names, sheet, i -> hasContent(sheets.get(i)))));
    } catch (IOException | RuntimeException fault) {
      workbook.close();
      throw fault instanceof InputException refusal ? refusal : damaged(file);
    }
  }

  static List<String> sheetNames(ByteSource file) throws IOException {
    try (ReadableWorkbook workbook = workbook(file)) {
      return workbook.getSheets().map(Sheet::getName).toList();
    }
  }

  private static ReadableWorkbook workbook(ByteSource file) throws IOException {
    try {
      // The library fails if it is to read the formats of a workbook without any.
      var options =
          new ReadingOptions(
              Archive.of(file).orElseThrow().names().stream()
                  .anyMatch(name -> name.matches("(?i).*styles.*\\.xml")),
              false);
      if (file.packing().isEmpty()) {
        return new ReadableWorkbook(file.file().toFile(), options);
      }
      try (InputStream bytes = file.open()) {
        return new ReadableWorkbook(bytes, options);
      }
    } catch (IOException | RuntimeException fault) {
      throw fault instanceof InputException refusal ? refusal : damaged(file);
    }
  }

  private static InputException damaged(ByteSource file) {
    return file.refusal(
        "this xlsx workbook is damaged, or written in an unusual way. Open it in a spreadsheet program, and save it as xlsx or CSV.");
  }

  /** Unpacks it once without keeping anything, since the sizes that a zip file states may lie. */
  static void requireModest(ByteSource file) {
    long[] left = {(long) MOST_MEGABYTES << 20};
    try {
      Archive.of(file)
          .orElseThrow()
          .forEachInZip(
              (name, content) -> {
                boolean held = name.matches("(?i).*(sharedStrings|styles|workbook)\\.xml");
                long allowed = held ? Math.min(left[0], MOST_HELD_MEGABYTES << 20) : left[0];
                long size = IOUtils.skip(content, allowed + 1);
                if (size > allowed) {
                  throw file.refusal(
                      "unpacked, this workbook is larger than the limit of "
                          + MOST_MEGABYTES
                          + " MB, or has more than "
                          + MOST_HELD_MEGABYTES
                          + " MB of text. Save the sheet as CSV.");
                }
                left[0] -= size;
              });
    } catch (IOException fault) {
      throw damaged(file);
    }
  }

  /** Rows whose cells are only formatted do not count. */
  private static boolean hasContent(Sheet sheet) {
    try (Stream<Row> all = sheet.openStream()) {
      return all.anyMatch(
          row ->
              IntStream.range(0, row.getCellCount())
                  .anyMatch(i -> !content(row.getCell(i)).isBlank()));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  @Override
  public boolean advance() {
    try {
      if (!rows.hasNext()) {
        return false;
      }
      Row row = rows.next();
      // Rows need not state their numbers.
      moveTo(
          Math.max(number() + 1, row.getRowNum()),
          IntStream.range(0, row.getCellCount())
              .mapToObj(i -> render(row.getCell(i)))
              .collect(Collectors.joining("\t")));
      return true;
    } catch (RuntimeException fault) {
      throw fault instanceof InputException refusal ? refusal : damaged(file);
    }
  }

  private String render(@Nullable Cell cell) {
    if (cell == null || !(cell.getValue() instanceof BigDecimal value)) {
      return ExcelCells.text(content(cell));
    }
    boolean isTime =
        timeFormats.computeIfAbsent(
            Objects.requireNonNullElse(cell.getDataFormatId(), 0),
            id -> ExcelCells.isTimeFormat(id, Objects.toString(cell.getDataFormatString(), "")));
    return ExcelCells.number(value.doubleValue(), isTime, workbook.isDate1904());
  }

  private static String content(@Nullable Cell cell) {
    return cell == null
        ? ""
        : Objects.toString(
            cell.getType() == CellType.ERROR ? cell.getRawValue() : cell.getValue(), "");
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }
}
