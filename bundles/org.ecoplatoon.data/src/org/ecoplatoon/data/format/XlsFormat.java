package org.ecoplatoon.data.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.ecoplatoon.data.source.ByteSource;
import org.ecoplatoon.input.InputException;

/** Excel's workbooks of 1997 to 2003. */
public final class XlsFormat extends HeldWorkbookFormat {
  private static final String SAVE_AGAIN =
      "Open it in a spreadsheet program, and save it as xlsx or CSV";

  public XlsFormat() {
    super("xls", "an xls workbook");
  }

  /** Other documents of Office start alike. */
  @Override
  public boolean recognises(ByteSource source) {
    return source.has(0, "\u00d0\u00cf\u0011\u00e0\u00a1\u00b1\u001a\u00e1");
  }

  @Override
  HeldWorkbook read(ByteSource source) throws IOException {
    byte[] bytes = allBytes(source);
    // The library's log would otherwise complain on the terminal that it has no destination.
    System.getProperties().putIfAbsent("log4j2.statusLoggerLevel", "OFF");
    System.getProperties().putIfAbsent("log4j2.simplelogLevel", "OFF");
    try (var container = new POIFSFileSystem(new ByteArrayInputStream(bytes));
        InputStream stream =
            container.createDocumentInputStream(workbookEntry(source, container.getRoot()))) {
      var sheets = new XlsRecords(source);
      var records = new RecordFactoryInputStream(stream, false);
      for (var record = records.nextRecord(); record != null; record = records.nextRecord()) {
        sheets.accept(record);
      }
      return sheets.finish();
    } catch (EncryptedDocumentException locked) {
      throw locked(source);
    } catch (IOException | RuntimeException fault) {
      throw fault instanceof InputException refusal
          ? refusal
          : source.refusal(
              "this xls workbook is damaged or cut off, or written in an unusual way. "
                  + SAVE_AGAIN
                  + ".");
    }
  }

  private static InputException locked(ByteSource source) {
    return source.refusal(
        "this workbook is protected by a password. " + SAVE_AGAIN + " without one.");
  }

  private static String workbookEntry(ByteSource source, DirectoryNode root) {
    Set<String> names = root.getEntryNames();
    if (names.contains("EncryptedPackage")) {
      throw locked(source);
    }
    return names.stream()
        .filter("Workbook"::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                source.refusal(
                    names.stream().anyMatch("Book"::equalsIgnoreCase)
                        ? "this is a workbook of Excel 5 or 95, which EcoPlatoon does not read. "
                            + SAVE_AGAIN
                            + "."
                        : "this is a document of Microsoft Office, but no workbook. Save its table as xlsx or CSV."));
  }
}
