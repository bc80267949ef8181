package org.ecoplatoon.data;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the least of an xlsx file. A cell is a number, a text, or a date and time. */
final class Workbooks {
  private static final String MAIN =
      " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private Workbooks() {}

  static void write(Path file, Map<String, List<List<Object>>> sheets) throws IOException {
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      var names = new StringBuilder();
      var links = new StringBuilder();
      int number = 0;
      for (Map.Entry<String, List<List<Object>>> sheet : sheets.entrySet()) {
        number++;
        names.append(
            "<sheet name='"
                + sheet.getKey()
                + "' sheetId='"
                + number
                + "' r:id='r"
                + number
                + "'/>");
        links.append(
            "<Relationship Id='r"
                + number
                + "' Type='"
                + RELATIONS
                + "/worksheet' Target='worksheets/sheet"
                + number
                + ".xml'/>");
        put(
            zip,
            "xl/worksheets/sheet" + number + ".xml",
            "<worksheet"
                + MAIN
                + "><sheetData>"
                + rows(sheet.getValue())
                + "</sheetData></worksheet>");
      }
      String type = "ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.";
      put(
          zip,
          "[Content_Types].xml",
          "<Types><Override PartName='/xl/workbook.xml' "
              + type
              + "sheet.main+xml'/><Override PartName='/xl/styles.xml' "
              + type
              + "styles+xml'/></Types>");
      put(
          zip,
          "xl/workbook.xml",
          "<workbook"
              + MAIN
              + " xmlns:r='"
              + RELATIONS
              + "'><sheets>"
              + names
              + "</sheets></workbook>");
      put(zip, "xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
      put(
          zip,
          "xl/styles.xml",
          "<styleSheet"
              + MAIN
              + "><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>");
    }
  }

  static void put(ZipOutputStream zip, String name, String content) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(content.getBytes(StandardCharsets.UTF_8));
  }

  private static String rows(List<List<Object>> rows) {
    var xml = new StringBuilder();
    for (int row = 0; row < rows.size(); row++) {
      xml.append("<row r='" + (row + 1) + "'>");
      for (int column = 0; column < rows.get(row).size(); column++) {
        xml.append("<c r='" + (char) ('A' + column) + (row + 1) + "'");
        xml.append(
            switch (rows.get(row).get(column)) {
              case Number number -> "><v>" + number + "</v></c>";
              case LocalDateTime time ->
                  " s='1'><v>"
                      + (25_569 + time.toInstant(ZoneOffset.UTC).toEpochMilli() / 864e5)
                      + "</v></c>";
              case Object text -> " t='inlineStr'><is><t>" + text + "</t></is></c>";
            });
      }
      xml.append("</row>");
    }
    return xml.toString();
  }
}
