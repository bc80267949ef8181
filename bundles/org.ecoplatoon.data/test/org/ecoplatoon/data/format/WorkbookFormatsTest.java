package org.ecoplatoon.data.format;

import static org.ecoplatoon.data.format.ReadBack.assertRefused;
import static org.ecoplatoon.data.format.ReadBack.rows;
import static org.ecoplatoon.data.format.ReadBack.speeds;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.data.Registry;
import org.ecoplatoon.data.drive.SpeedLog;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Registry.class)
class WorkbookFormatsTest {
  /** Those from 164 on are spelt out in the file. */
  private static final Map<Integer, String> TIME_FORMATS =
      new TreeMap<>(
          Map.of(
              21,
              "",
              22,
              "",
              33,
              "",
              45,
              "",
              46,
              "",
              47,
              "",
              164,
              "[ss].00",
              165,
              "[$-F400]h:mm:ss\\ AM/PM",
              166,
              "mm\"m\"ss\"s\""));

  private Path file;

  /** A sheet whose first column has the format. The empty sheet before it is not asked about. */
  private record Drive(double[][] rows, int format, boolean from1904) {}

  @BeforeEach
  void name(@TempDir Path folder) {
    file = folder.resolve("a.xls");
  }

  private static Drive drive(Random random, int format) {
    double[][] rows = new double[random.nextInt(25, 50)][];
    double start = format == 22 ? 45_000.9999 : 0;
    Arrays.setAll(
        rows,
        i ->
            new double[] {
              format == 0 ? i * 0.25 : start + i * 0.25 / 86_400, 10 + random.nextInt(1000) / 1000.0
            });
    return new Drive(rows, format, random.nextBoolean());
  }

  @Test
  void everyFormatOfTimesReadsBack() throws IOException {
    var random = new Random(3);
    for (int format : Stream.concat(Stream.of(0), TIME_FORMATS.keySet().stream()).toList()) {
      for (boolean old : List.of(true, false)) {
        Drive drive = drive(random, format);
        assertReadsBack(drive, old ? xls(drive, random) : xlsx(drive));
        String first = rows(file).getFirst().getFirst();
        assertEquals(
            format == 0
                ? "0"
                : format == 22
                    ? (drive.from1904() ? "2027-03-16" : "2023-03-15")
                    : drive.from1904() ? "1904-01-01" : "1899-12-30",
            first.split(" ")[0],
            "format " + format);
      }
    }
  }

  @Test
  void webPagesAndXmlReadBack() throws IOException {
    for (int seed = 0; seed < 10; seed++) {
      var random = new Random(seed * 7919L);
      Drive drive = drive(random, 0);
      String end = random.nextBoolean() ? "</TD>" : "";
      assertReadsBack(
          drive,
          ("<html><!-- <table> --><script>'<table>'</script><table><tr><th colspan=2>Drive<th>time<th>speed<br>(m&#47;s)"
                  + lines(
                      drive,
                      (time, speed) ->
                          "<tr>"
                              + (time.equals("0") ? "<td rowspan='99' colspan=\"2\">car" : "")
                              + "<td>"
                              + time
                              + end
                              + "<TD class=x><b>"
                              + speed
                              + "</b>&nbsp;"
                              + end)
                  + "</table>")
              .getBytes(seed % 2 == 0 ? StandardCharsets.UTF_8 : StandardCharsets.UTF_16));
      BiFunction<String, String, String> row =
          (time, speed) ->
              "<Row><Cell ss:Index='2' ss:MergeAcross='1'><Data>"
                  + time
                  + "</Data><Comment><Data>7</Data></Comment></Cell><Cell"
                  + (random.nextBoolean() ? " ss:Index='4'" : "")
                  + "><Data>"
                  + speed
                  + "</Data></Cell></Row>";
      assertReadsBack(
          drive,
          ("<Workbook xmlns:ss='urn:s'><Worksheet ss:Name='A'><Table>"
                  + row.apply("time", "<B>speed</B> (m/s)")
                  + lines(drive, row)
                  + "</Table></Worksheet></Workbook>")
              .getBytes(StandardCharsets.UTF_8));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "General",
        "0.00E+00",
        "0.0\" km/h\"",
        "0.0\\ \\s",
        "0.0 m/s",
        "[Magenta]0;[Red]-0",
        "_-* #,##0_s",
        "[$-409]General",
        "@",
        "0%"
      })
  void aNumberWithAUnitIsNoTime(String code) {
    assertFalse(ExcelCells.isTimeFormat(164, code));
  }

  @Test
  void aCutWorkbookIsRefused() throws IOException {
    assertRefused(
        "cut off",
        Files.writeString(file, "<table><tr><td>t<td>v_mps<tr><td>0<td>1<tr><td>2<td>1"));
    byte[] stream = biff(drive(new Random(1), 0), new Random(1));
    assertRefused(
        "cut off",
        Files.write(file, container("Workbook", Arrays.copyOf(stream, stream.length - 4))));
    assertRefused("Excel 5 or 95", Files.write(file, container("Book", stream)));
    assertRefused("password", Files.write(file, container("EncryptedPackage", stream)));
    ReadBack.assertSurvivesDamage(Files.write(file, container("Workbook", stream)), 100);
  }

  private void assertReadsBack(Drive drive, byte[] bytes) throws IOException {
    SpeedLog log = speeds(Files.write(file, bytes));
    assertEquals(List.of(), log.warnings());
    assertEquals((drive.rows().length - 1) * 0.25, log.profile().duration(), 1e-9);
    assertArrayEquals(
        Stream.of(drive.rows()).mapToDouble(row -> row[1]).toArray(),
        rows(file).stream().mapToDouble(row -> Double.parseDouble(row.getLast())).toArray());
  }

  private static String lines(Drive drive, BiFunction<String, String, String> line) {
    return Stream.of(drive.rows())
        .map(row -> line.apply(Decimals.format(row[0]), Decimals.format(row[1])))
        .collect(Collectors.joining("\n"));
  }

  private static byte[] xlsx(Drive drive) throws IOException {
    String code = TIME_FORMATS.getOrDefault(drive.format(), "");
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>",
            "xl/workbook.xml",
            "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><workbookPr date1904='"
                + drive.from1904()
                + "'/><sheets><sheet name='Empty' r:id='a'/><sheet name='Drive' r:id='b'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Target='a.xml'/><Relationship Id='b' Target='b.xml'/></Relationships>",
            "xl/styles.xml",
            "<styleSheet>"
                + (code.isEmpty()
                    ? ""
                    : "<numFmt numFmtId='" + drive.format() + "' formatCode='" + code + "'/>")
                + "<cellXfs><xf numFmtId='0'/><xf numFmtId='"
                + drive.format()
                + "'/></cellXfs></styleSheet>",
            "xl/a.xml",
            "<worksheet><sheetData><row><c s='1'/></row></sheetData></worksheet>",
            "xl/b.xml",
            "<worksheet><sheetData><row><c t='inlineStr'><is><t>time</t></is></c><c t='inlineStr'><is><t>v_mps</t></is></c></row>"
                + lines(
                    drive,
                    (time, speed) ->
                        "<row><c s='1'><v>" + time + "</v></c><c><v>" + speed + "</v></c></row>")
                + "</sheetData></worksheet>");
    return Packing.zip(
        parts.entrySet().stream()
            .collect(
                Collectors.toMap(
                    Map.Entry::getKey, part -> part.getValue().getBytes(StandardCharsets.UTF_8))));
  }

  private static byte[] xls(Drive drive, Random random) throws IOException {
    return container("Workbook", biff(drive, random));
  }

  /**
   * The records of BIFF8, from the format's description. Cells come in any order, and some are
   * formulas.
   */
  private static byte[] biff(Drive drive, Random random) {
    String code = TIME_FORMATS.getOrDefault(drive.format(), "");
    List<byte[]> cells =
        new ArrayList<>(
            List.of(record(0x204, 0, 0, 0, 4, "time"), record(0x204, 0, 1, 0, 5, "v_mps")));
    for (int row = 0; row < drive.rows().length; row++) {
      cells.add(record(0x203, row + 1, 0, 1, drive.rows()[row][0]));
      cells.add(
          random.nextBoolean()
              ? record(0x203, row + 1, 1, 0, drive.rows()[row][1])
              : record(6, row + 1, 1, 0, drive.rows()[row][1], 0, 0, 0, 0));
    }
    Collections.shuffle(cells, random);
    IntFunction<byte[]> start = kind -> record(0x809, 0x600, kind, 0, 0, 0, 0, 0, 0);
    IntFunction<byte[]> style = format -> record(0xe0, 0, format, 0, 0, 0, 0, 0, 0, 0, 0);
    byte[] end = record(10);
    byte[] chart = MatBytes.joined(start.apply(0x20), record(0x203, 3, 1, 0, 99.0), end);
    return MatBytes.joined(
        start.apply(5),
        record(0x22, drive.from1904() ? 1 : 0),
        code.isEmpty() ? new byte[0] : record(0x41e, drive.format(), code.length(), code),
        style.apply(0),
        style.apply(drive.format()),
        record(0x85, 1, 0, 0, (byte) 5, "Empty"),
        record(0x85, 2, 0, 0, (byte) 5, "Drive"),
        end,
        start.apply(0x10),
        end,
        start.apply(0x10),
        MatBytes.joined(cells.toArray(byte[][]::new)),
        chart,
        end);
  }

  /** An integer takes two bytes, and a text follows a flag for single-byte characters. */
  private static byte[] record(int id, Object... fields) {
    ByteBuffer bytes = ByteBuffer.allocate(100).order(ByteOrder.LITTLE_ENDIAN).putInt(id);
    for (Object field : fields) {
      switch (field) {
        case Integer whole -> bytes.putShort(whole.shortValue());
        case Byte small -> bytes.put(small);
        case Double number -> bytes.putDouble(number);
        default -> bytes.put((byte) 0).put(field.toString().getBytes(StandardCharsets.ISO_8859_1));
      }
    }
    return Arrays.copyOf(
        bytes.putShort(2, (short) (bytes.position() - 4)).array(), bytes.position());
  }

  private static byte[] container(String name, byte[] stream) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var container = new POIFSFileSystem()) {
      container.createDocument(new ByteArrayInputStream(stream), name);
      container.writeFilesystem(bytes);
    }
    return bytes.toByteArray();
  }
}
