package org.ecoplatoon.data.format;

import java.io.IOException;
import org.ecoplatoon.data.source.ByteSource;
import org.ecoplatoon.input.Wording;

/** Excel's "XML Spreadsheet 2003", which is often exported under a name that ends in .xls. */
public final class XmlSpreadsheetFormat extends HeldWorkbookFormat {
  public XmlSpreadsheetFormat() {
    super("XML Spreadsheet", "an XML Spreadsheet");
  }

  @Override
  public boolean recognises(ByteSource source) {
    return XmlElements.root(source).equals("Workbook");
  }

  @Override
  HeldWorkbook read(ByteSource source) throws IOException {
    var workbook = new HeldWorkbook(source);
    try (var xml = new XmlElements(source)) {
      int row = -1;
      int column = -1;
      int merged = 0;
      while (xml.advance()) {
        if (!xml.isStart()) {
          continue;
        }
        switch (xml.name()) {
          case "Worksheet" -> {
            workbook.startSheet(xml.attribute("Name"));
            row = -1;
            merged = 0;
          }
          case "Row" -> {
            row = number(xml, "Index", row + 2) - 1;
            column = -1;
            merged = 0;
          }
          case "Cell" -> {
            column = number(xml, "Index", column + merged + 2) - 1;
            merged = number(xml, "MergeAcross", 0);
          }
          case "Data" -> workbook.put(row, column, content(xml));
          case "Comment" -> content(xml);
          default -> {
            // Styles, widths and options.
          }
        }
      }
    }
    return workbook;
  }

  private static int number(XmlElements xml, String attribute, int otherwise) {
    String value = xml.attribute(attribute);
    if (!value.matches("\\d{0,7}")) {
      throw xml.at(
          attribute
              + " is "
              + Wording.quote(value)
              + ", which is no position in a sheet. Export the file again.");
    }
    return value.isEmpty() ? otherwise : Integer.parseInt(value);
  }

  /** Reads to the end of the element. Formatted text has elements within it. */
  private static String content(XmlElements xml) throws IOException {
    var content = new StringBuilder();
    for (int depth = 1; depth > 0 && xml.advance(); depth += xml.isStart() ? 1 : -1) {
      if (content.length() <= LineSource.LONGEST) {
        content.append(' ').append(xml.text());
      }
    }
    return content.toString().replaceAll(" +", " ").strip();
  }
}
