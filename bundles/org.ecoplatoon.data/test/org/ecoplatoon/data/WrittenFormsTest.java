package org.ecoplatoon.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.zip.ZipOutputStream;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.data.columns.SpeedUnit;
import org.ecoplatoon.data.drive.SpeedLogReader;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.InputFiles;
import org.ecoplatoon.simulation.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Random drives, written in random mixes of every supported form, must read back the same. */
@ExtendWith(Registry.class)
class WrittenFormsTest {
  private static final LocalDateTime START = LocalDateTime.of(2024, 2, 29, 23, 59, 30);

  @TempDir Path folder;

  private static <T> T any(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @Test
  void everyMixReadsBack() throws IOException {
    for (int seed = 0; seed < 600; seed++) {
      var random = new Random(Seeds.derive(seed, "forms"));
      int samples = 20 + random.nextInt(60);
      long[] millis = new long[samples];
      double[] speeds = new double[samples];
      speeds[0] = 20 * random.nextDouble();
      for (int i = 1; i < samples; i++) {
        millis[i] = millis[i - 1] + 50 * (2 + random.nextInt(30));
        speeds[i] =
            Math.max(0, speeds[i - 1] + random.nextGaussian() * (millis[i] - millis[i - 1]) / 1000);
      }
      Path file = write(random, millis, speeds);
      SpeedProfile read;
      try {
        read = SpeedLogReader.read(file, ReadOptions.NONE).profile();
      } catch (InputException refusal) {
        throw new AssertionError(
            "seed "
                + seed
                + ": "
                + refusal.getMessage()
                + "\n"
                + new String(InputFiles.start(file, 400), StandardCharsets.ISO_8859_1)
                    .replace("\0", ""));
      }
      assertEquals(samples, read.samples(), "seed " + seed);
      for (int i = 0; i < samples; i++) {
        assertEquals(millis[i] / 1000.0, read.time(i), 1e-3, "seed " + seed);
        assertEquals(speeds[i], read.speed(i), 1e-4, "seed " + seed);
      }
    }
  }

  private Path write(Random random, long[] millis, double[] speeds) throws IOException {
    String separator = any(random, List.of(",", ";", "\t", "  ", "xlsx"));
    SpeedUnit unit = any(random, List.of(SpeedUnit.values()));
    int timeStyle = random.nextInt(5);
    List<List<Object>> data = new ArrayList<>();
    for (int i = 0; i < millis.length; i++) {
      LocalDateTime moment = START.plus(Duration.ofMillis(millis[i]));
      Object time =
          switch (timeStyle) {
            case 0 -> 995 + millis[i] / 1000.0;
            case 1 -> 1_700_000_000 + millis[i] / 1000.0;
            case 2 -> 1_700_000_000_000L + millis[i];
            case 3 -> DateTimeFormatter.ISO_LOCAL_TIME.format(moment);
            default -> moment;
          };
      data.add(List.of(time, speeds[i] / unit.metresPerSecond(), i % 7));
    }
    if (random.nextInt(4) == 0) {
      data.add(3, data.get(3));
    }
    if (random.nextInt(4) == 0) {
      Collections.shuffle(data, random);
    }
    if (random.nextInt(4) == 0) {
      data.add(5, List.of());
    }
    if (random.nextInt(4) == 0 && !separator.equals("  ")) {
      data.add(7, List.of(data.getFirst().getFirst(), "", 1));
    }
    List<List<Object>> rows = header(random, unit);
    rows.addAll(data);
    Path file = folder.resolve("drive");
    if (separator.equals("xlsx")) {
      Workbooks.write(file, Map.of("Drive", rows));
      return file;
    }
    return Files.write(file, text(random, rows, separator));
  }

  private static List<List<Object>> header(Random random, SpeedUnit unit) {
    List<List<Object>> rows = new ArrayList<>();
    if (random.nextBoolean()) {
      rows.add(List.of("Fahrt \u00fcber 3 Br\u00fccken"));
      rows.add(List.of("Date", 8, 10));
    }
    if (random.nextBoolean()) {
      rows.add(List.of("# logger 2.1"));
    }
    UnaryOperator<String> spelling =
        any(
            random,
            List.<UnaryOperator<String>>of(name -> name, name -> name.toUpperCase(Locale.ROOT)));
    String time = spelling.apply(any(random, List.of("time", "Timestamp")));
    String speed = any(random, List.of("speed", "Velocity"));
    int style = random.nextInt(3);
    String stated =
        style == 0
            ? speed + "_" + unit.word()
            : style == 1 ? speed + " (" + unit.symbol() + ")" : speed;
    rows.add(List.of(time, spelling.apply(stated), "gear"));
    if (style == 2) {
      rows.add(List.of("-", unit.symbol(), "-"));
    }
    return rows;
  }

  private static byte[] text(Random random, List<List<Object>> rows, String separator) {
    boolean comma = random.nextBoolean();
    boolean thousands = random.nextInt(3) == 0;
    Function<Object, String> cell =
        value -> {
          String pattern = (thousands ? "%," : "%") + (value instanceof Double ? ".5f" : "d");
          String text =
              switch (value) {
                case Number number ->
                    String.format(comma ? Locale.GERMANY : Locale.US, pattern, number);
                case LocalDateTime moment -> DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment);
                default -> value.toString();
              };
          return text.contains(separator) ? '"' + text + '"' : text;
        };
    String end = any(random, List.of("\n", "\r\n", "\r", "\r\r\n"));
    String text =
        rows.stream()
            .map(row -> row.stream().map(cell).collect(Collectors.joining(separator)) + end)
            .collect(Collectors.joining());
    if (random.nextInt(4) == 0) {
      text += "17";
    }
    String charset =
        any(
            random,
            List.of(
                "UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1252", "windows-1250"));
    return text.getBytes(Charset.forName(charset));
  }

  @Test
  void aWorkbookWithSeveralSheetsAsksForOne() throws IOException {
    Path file = folder.resolve("a.xlsx");
    Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();
    sheets.put("Empty", List.of());
    sheets.put("Slow", List.of(List.of("t", "v_mps"), List.of(0, 1), List.of(2, 1)));
    sheets.put("Fast", List.of(List.of("t", "v_mps"), List.of(0, 9), List.of(2, 9)));
    Workbooks.write(file, sheets);
    assertTrue(
        assertThrows(InputException.class, () -> SpeedLogReader.read(file, ReadOptions.NONE))
            .getMessage()
            .contains("--sheet"));
    assertEquals(
        18, SpeedLogReader.read(file, ReadOptions.NONE.with("sheet", "fast")).profile().distance());
  }

  @Test
  void aWorkbookThatUnpacksTooFarIsRefused() throws IOException {
    Path file = folder.resolve("a.xlsx");
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      Workbooks.put(zip, "xl/sharedStrings.xml", " ".repeat(33 << 20));
    }
    assertTrue(
        assertThrows(InputException.class, () -> SpeedLogReader.read(file, ReadOptions.NONE))
            .getMessage()
            .contains("limit"));
  }
}
