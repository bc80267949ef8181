package org.ecoplatoon.data.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.ecoplatoon.api.reading.DataFile;
import org.ecoplatoon.api.reading.DataReader;
import org.ecoplatoon.api.reading.FormatException;
import org.ecoplatoon.api.reading.Rows;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.Registry;
import org.ecoplatoon.data.contract.ReaderContract;
import org.ecoplatoon.data.drive.SpeedLog;
import org.ecoplatoon.data.table.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The extension point: what a reader gets from EcoPlatoon, and what becomes of its faults. */
@ExtendWith(Registry.class)
class ReadersTest {
  private static final String CASES = "../../tests/org.ecoplatoon.tests/cases/";

  @TempDir Path folder;

  /** After its mark, a line holds a car: its name, then a speed for each second. */
  public static class Wide implements DataReader {
    @Override
    public boolean recognises(DataFile file) {
      return file.startAsText().startsWith("WIDE");
    }

    @Override
    public void read(DataFile file, Rows rows) throws IOException {
      rows.columns(List.of("vehicle_id", "time_s", "speed_mps", "grade_pct"));
      List<String> lines = file.openText().lines().toList();
      for (int line = 2; line <= lines.size(); line++) {
        String[] words = lines.get(line - 1).split(" ");
        switch (words[0]) {
          case "damaged" -> throw new FormatException(line, "this is damaged. Mend it.");
          case "crash" -> throw new IllegalStateException("oops");
          case "narrow" -> rows.add(line, List.of(1));
          case "backwards" -> rows.add(1, List.of("a", 9, 9, 9));
          case "doubt" -> rows.warn("a doubt");
          default -> {
            for (int i = 1; i < words.length; i++) {
              rows.add(line, List.of(words[0], i - 1, words[i], i / 1000.0));
            }
          }
        }
      }
    }
  }

  /** Claims every file, and never ends. */
  public static final class Greedy implements DataReader {
    @Override
    public boolean recognises(DataFile file) {
      return true;
    }

    @Override
    public void read(DataFile file, Rows rows) {
      rows.columns(List.of("time_s", "speed_mps"));
      for (long line = 1; ; line++) {
        rows.add(line, List.of(line, 5.0));
      }
    }
  }

  /** Looks at a byte that not every file has. */
  public static final class Careless extends Wide {
    @Override
    public boolean recognises(DataFile file) {
      return file.startAsText().charAt(0) == 'W';
    }

    @Override
    public void read(DataFile file, Rows rows) {
      rows.columns(List.of("time_s", "speed_mps"));
      for (int second = 0; second < 3; second++) {
        rows.add(
            1,
            List.of(second, file.startAsText().charAt(20) + System.nanoTime() % 1_000_000 / 1e6));
      }
    }
  }

  @AfterEach
  void removePlugins() {
    Registry.removePlugins();
  }

  private Path wide(String lines) throws IOException {
    Registry.install("wide", Wide.class);
    return Files.writeString(folder.resolve("a.trk"), "WIDE\n" + lines.replace('|', '\n'));
  }

  private static Readers.Declared reader(String id) {
    return Readers.declared().stream()
        .filter(each -> each.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aPluginsRowsAreATableLikeAnyOther() throws IOException {
    Path file = wide("a" + " 3".repeat(2000) + "|doubt|b 10 12 14 16");
    Path packed =
        Files.write(
            folder.resolve("a.gz"), gzip(Files.readString(file).getBytes(StandardCharsets.UTF_16)));
    SpeedLog log = ReadBack.speeds(packed, "vehicle=b", "from=1");
    assertEquals(28, log.profile().distance());
    // Each of the rows that share a line keeps its own grade.
    assertArrayEquals(
        new double[] {2e-5, 4e-5},
        new double[] {log.profile().grade(0), log.profile().grade(2)},
        1e-12);
    assertEquals("a doubt", log.warnings().getFirst().toString());
    assertTrue(
        log.understanding()
            .contains("read by the reader \"wide\" of the plug-in org.example.wide"));
    assertEquals(Optional.of("org.example.wide"), Readers.pluginOf(packed, ReadOptions.NONE));
    assertEquals(Optional.empty(), Readers.pluginOf(Path.of(CASES, "fcd.xml"), ReadOptions.NONE));
    assertTrue(Readers.endings().containsAll(List.of(".csv", ".xlsx", ".trk")));
  }

  private static byte[] gzip(byte[] content) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var packer = new GZIPOutputStream(bytes)) {
      packer.write(content);
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a 1 2|b 1 2||a 1 x 3; a.trk:5: \"x\" is not a number",
        "a 1 2|damaged; a.trk:3: this is damaged. Mend it.",
        "a 1 2|crash; the reader \"wide\" of the plug-in org.example.wide failed with java.lang.IllegalStateException: oops, in",
        "narrow; gave 1 cell for line 2, but named 4 columns",
        "a 1 2|backwards; gave line 1, but lines count from 1 and never decrease",
        "doubt; this holds no samples"
      })
  void aFaultNamesItsLineOrItsReader(String lines, String expected) throws IOException {
    ReadBack.assertRefused(expected, wide(lines), "vehicle=a");
  }

  @Test
  void aReaderIsStoppedAfterTheFirstRows() throws IOException {
    Registry.install("greedy", Greedy.class);
    assertEquals(
        400, Table.open(Files.writeString(folder.resolve("a.csv"), "x")).firstRows().count());
  }

  @Test
  void twoReadersOfOneFileAreRefused() throws IOException {
    Registry.install("greedy", Greedy.class);
    ReadBack.assertRefused("Load only one of them.", wide("a 1 2"));
  }

  @Test
  void aReaderThatCannotBeLoadedLeavesOtherFilesReadable() {
    Registry.install("text", String.class);
    Registry.install("fcd", Greedy.class);
    ReadBack.assertIsTheCycle(ReadBack.speeds(Path.of("test/files/cycle.xls")));
  }

  private static List<String> brokenRules(String id, Path sample) throws IOException {
    return ReaderContract.check(reader(id), Optional.of(sample.toUri().toURL())).entrySet().stream()
        .filter(rule -> !rule.getValue().isEmpty())
        .map(rule -> rule.getKey() + (reader(id).isPlugin() ? "" : ": " + rule.getValue()))
        .toList();
  }

  @Test
  void theContractTellsASoundPluginFromACarelessOne() throws IOException {
    Path sample = wide("a 1 2 3 4 5 6|b 3 4 5 6 7 8");
    assertEquals(List.of(), brokenRules("wide", sample));
    Registry.removePlugins();
    Registry.install("careless", Careless.class);
    assertEquals(
        List.of("other files left alone", "determinism", "a damaged file"),
        brokenRules("careless", sample));
  }

  /** A sample without a folder is written here. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "xlsx|test/files/minutes-seconds.xlsx",
        "xls|test/files/cycle.xls",
        "xml-spreadsheet|<Workbook><Worksheet><Row><Cell><Data>t</Data></Cell><Cell><Data>v_mps</Data></Cell></Row><Row><Cell><Data>0</Data></Cell><Cell><Data>1</Data></Cell></Row><Row><Cell><Data>2</Data></Cell><Cell><Data>1</Data></Cell></Row></Worksheet></Workbook>",
        "html|<table><tr><th>t<th>v_mps<tr><td>0<td>1<tr><td>2<td>1</table>",
        "mat|test/files/cycle.mat",
        "numpy|test/files/numpy-structured.npy",
        "modelica|" + CASES + "modelica.txt",
        "fcd|" + CASES + "fcd.xml",
        "gpx|test/files/sparse.gpx",
        "vissim|" + CASES + "positions.fzp"
      })
  void theBuiltInReadersKeepTheContract(String id, String sample) throws IOException {
    Path file =
        sample.startsWith("<")
            ? Files.writeString(folder.resolve("a.xls"), sample)
            : Path.of(sample);
    assertEquals(List.of(), brokenRules(id, file));
  }
}
