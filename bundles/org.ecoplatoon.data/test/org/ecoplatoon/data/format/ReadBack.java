package org.ecoplatoon.data.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.drive.SpeedLog;
import org.ecoplatoon.data.drive.SpeedLogReader;
import org.ecoplatoon.data.table.Table;
import org.ecoplatoon.input.InputException;

/** Reads the files that the tests of formats write. */
final class ReadBack {
  private ReadBack() {}

  /** {@code options} are pairs such as "sheet=2". */
  static Map<String, String> options(String... options) {
    return Stream.of(options)
        .map(each -> each.split("=", 2))
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
  }

  static List<List<String>> rows(Path file, String... options) {
    List<List<String>> rows = new ArrayList<>();
    Table.open(file, new ReadOptions(options(options)))
        .forEachRow((line, row) -> rows.add(row.cells()), warning -> fail(warning.toString()));
    return rows;
  }

  /** An empty cell is NaN. */
  static double[][] numbers(Path file, String... options) {
    return rows(file, options).stream()
        .map(
            row ->
                row.stream()
                    .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                    .toArray())
        .toArray(double[][]::new);
  }

  static SpeedLog speeds(Path file, String... options) {
    return SpeedLogReader.read(file, new ReadOptions(options(options)));
  }

  static void assertRefused(String expected, Path file, String... options) {
    String message = assertThrows(InputException.class, () -> speeds(file, options)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  /** From 10 to 15 m/s in 20 s. */
  static void assertIsTheCycle(SpeedLog log) {
    assertArrayEquals(
        new double[] {20, 250, 15},
        new double[] {log.profile().duration(), log.profile().distance(), log.profile().maxSpeed()},
        1e-9);
    assertEquals(List.of(), log.warnings());
  }

  /** The rows of that cycle. */
  static double[][] cycle() {
    return IntStream.rangeClosed(0, 20)
        .mapToObj(time -> new double[] {time, 10 + time / 4.0})
        .toArray(double[][]::new);
  }

  static double[][] transposed(double[][] rows) {
    return IntStream.range(0, rows[0].length)
        .mapToObj(column -> Stream.of(rows).mapToDouble(row -> row[column]).toArray())
        .toArray(double[][]::new);
  }

  static double[][] column(double[][] rows, int column) {
    return Stream.of(rows).map(row -> new double[] {row[column]}).toArray(double[][]::new);
  }

  /**
   * Changes a few bytes, or cuts the file off. Whatever comes of it must be a table or an error in
   * words.
   */
  static void assertSurvivesDamage(Path file, int trials) throws IOException {
    byte[] whole = Files.readAllBytes(file);
    var random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < trials; trial++) {
      byte[] bytes =
          Arrays.copyOf(whole, trial % 4 == 0 ? random.nextInt(1, whole.length) : whole.length);
      for (int i = 0; i < trial % 4; i++) {
        bytes[random.nextInt(bytes.length)] =
            (byte) (random.nextBoolean() ? 0x7f : random.nextInt());
      }
      Files.write(file, bytes);
      try {
        Table.open(file).forEachRow((line, row) -> {}, warning -> {});
      } catch (InputException refusal) {
        assertTrue(refusal.getMessage().startsWith(file.toString()), refusal.getMessage());
        refused++;
      }
    }
    assertTrue(refused > trials / 8, refused + " were refused");
  }
}
