package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

/**
 * Compares a release's files with today's. Files, columns, keys and kinds of warning may be added,
 * and sentences may be reworded. An empty file or line of the release stands for one that was not
 * kept.
 */
final class ReleasedFiles {
  private static final Pattern COMMA = Pattern.compile(",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)");
  private static final Set<String> SENTENCES = Set.of("message", "explanation");

  /** Says whether a cell of today may stand for that of the release, in the release's row. */
  interface Tolerance {
    Tolerance NONE = (row, released, made) -> false;

    boolean allows(String row, String released, String made);
  }

  private ReleasedFiles() {}

  /** A file, or each file of a folder. */
  static void assertStillWritten(Path released, Path made) throws IOException {
    try (Stream<Path> paths = Files.walk(released)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        assertSameFile(file, made.resolve(released.relativize(file)));
      }
    }
  }

  private static void assertSameFile(Path released, Path made) throws IOException {
    assertTrue(Files.exists(made), made + " is no longer written");
    if (Files.size(released) == 0) {
      return;
    }
    String name = released.getFileName().toString();
    switch (name.substring(name.lastIndexOf('.'))) {
      case ".csv" -> assertSameTable(released, made, Tolerance.NONE);
      case ".json" -> assertSameValues(name, json(released), json(made));
      case ".mat" -> assertSameVariables(released, made);
      default -> {
        Set<String> lines = Set.copyOf(Files.readAllLines(made));
        for (String line : Files.readAllLines(released)) {
          boolean isComment = line.matches("\\s*(/\\*|\\*|//|<!--|$).*");
          assertTrue(isComment || lines.contains(line), name + " lacks " + line);
        }
      }
    }
  }

  /** In every cell of every column that the release has. */
  static void assertSameTable(Path released, Path made, Tolerance tolerance) throws IOException {
    List<String> expected = Files.readAllLines(released);
    List<String> later =
        Files.readAllLines(Studies.ROOT.resolve("releng/releases/later-warnings.txt"));
    List<String> actual =
        Files.readAllLines(made).stream()
            .filter(row -> !made.endsWith("warnings.csv") || !later.contains(cells(row)[2]))
            .toList();
    assertEquals(expected.size(), actual.size(), "lines of " + released);
    List<String> header = List.of(cells(expected.getFirst()));
    List<String> columns = List.of(cells(actual.getFirst()));
    assertTrue(columns.containsAll(header), released + " had " + header + ", not " + columns);
    for (int line = 1; line < expected.size(); line++) {
      String row = expected.get(line);
      String[] before = row.isEmpty() ? new String[0] : cells(row);
      String[] now = cells(actual.get(line));
      for (int cell = 0; cell < before.length; cell++) {
        String column = header.get(cell);
        String value = now[column.equals(columns.get(cell)) ? cell : columns.indexOf(column)];
        if (column.equals("warnings")) {
          value =
              Stream.of(value.split(" "))
                  .filter(code -> !later.contains(code))
                  .collect(Collectors.joining(" "));
        }
        boolean reworded = SENTENCES.contains(column) && before[cell].isEmpty() == value.isEmpty();
        if (!before[cell].equals(value)
            && !reworded
            && !tolerance.allows(row, before[cell], value)) {
          assertEquals(before[cell], value, released + ":" + (line + 1) + ", " + column);
        }
      }
    }
  }

  private static String[] cells(String line) {
    return line.contains("\"") ? COMMA.split(line, -1) : line.split(",", -1);
  }

  private static JsonElement json(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file));
  }

  private static void assertSameValues(String place, JsonElement released, JsonElement made) {
    if (made == null && place.contains(".options.") && released.getAsString().isEmpty()) {
      // An option that was not given may be left out.
      return;
    }
    assertNotNull(made, place + " is missing");
    if (released.isJsonObject()) {
      released
          .getAsJsonObject()
          .asMap()
          .forEach(
              (key, value) ->
                  assertSameValues(place + "." + key, value, made.getAsJsonObject().get(key)));
    } else if (released.isJsonArray()) {
      assertEquals(released.getAsJsonArray().size(), made.getAsJsonArray().size(), place);
      for (int i = 0; i < released.getAsJsonArray().size(); i++) {
        assertSameValues(
            place + "." + i, released.getAsJsonArray().get(i), made.getAsJsonArray().get(i));
      }
    } else if (!place.endsWith(".version") && !released.toString().contains(" ")) {
      assertEquals(released, made, place);
    }
  }

  private static void assertSameVariables(Path released, Path made) throws IOException {
    try (MatFile before = Mat5.readFromFile(released.toFile());
        MatFile now = Mat5.readFromFile(made.toFile())) {
      for (MatFile.Entry entry : before.getEntries()) {
        assertSameNumbers(entry.getName(), entry.getValue(), now.getArray(entry.getName()));
      }
    }
  }

  private static void assertSameNumbers(String place, Array released, Array made) {
    assertEquals(released.getType(), made.getType(), place);
    if (released instanceof Struct struct) {
      for (String field : struct.getFieldNames()) {
        assertSameNumbers(place + "." + field, struct.get(field), ((Struct) made).get(field));
      }
    } else if (released instanceof Matrix matrix) {
      assertEquals(matrix.getNumRows(), made.getNumRows(), place);
      assertEquals(matrix.getNumCols(), made.getNumCols(), place);
      for (int i = 0; i < matrix.getNumElements(); i++) {
        assertEquals(matrix.getDouble(i), ((Matrix) made).getDouble(i), place);
      }
    }
  }
}
