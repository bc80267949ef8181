package org.ecoplatoon.results;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Result folders that the releases' own builds wrote. */
public final class FrozenFolders {

  private FrozenFolders() {}

  /** In place, and so only for reading. */
  public static ResultFolder open(String version, String name) {
    return ResultFolder.open(Path.of("../../tests/releases", version, "results", name));
  }

  /** Its tables, study and manifest, in a folder that a test may change. */
  public static Path copy(String version, String name, Path target) throws IOException {
    try (Stream<Path> files = Files.list(open(version, name).path())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.copy(file, target.resolve(file.getFileName()));
      }
    }
    return target;
  }

  /** Replaces the first match, of which there must be one. */
  public static void edit(Path file, String pattern, String replacement) throws IOException {
    String before = Files.readString(file);
    String after = before.replaceFirst(pattern, replacement);
    assertNotEquals(before, after);
    Files.writeString(file, after);
  }
}
