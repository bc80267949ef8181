package org.ecoplatoon.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What one release's own build left in tests/releases. */
record Release(String version) {
  private static final Path ALL = Studies.ROOT.resolve("tests/releases");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");
  private static final String SHARED = "SHARED/";

  static Stream<Release> all() {
    return Stream.of(ALL.toFile().list()).sorted().map(Release::new);
  }

  /** The arguments in a line of a list. Skips the test if they name data that is absent. */
  static List<String> words(String line) {
    return WORD.matcher(line)
        .results()
        .map(word -> word.group(1) == null ? word.group() : word.group(1))
        .map(
            word ->
                word.startsWith(SHARED)
                    ? Studies.shared(word.substring(SHARED.length())).toString()
                    : word)
        .toList();
  }

  /** Not to be written to. */
  Path path(String name) {
    return ALL.resolve(version).resolve(name);
  }

  /** Without comments. None if this release has no such file. */
  List<String> lines(String name) {
    try {
      return Files.exists(path(name))
          ? Files.readAllLines(path(name)).stream().filter(line -> !line.startsWith("#")).toList()
          : List.of();
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  /** The names in a folder. None if this release has no such folder. */
  Stream<String> namesIn(String folder) {
    return Stream.ofNullable(path(folder).toFile().list()).flatMap(Stream::of).sorted();
  }

  /** All but the outputs, which the commands are to write again. */
  Path copyTo(Path folder) throws IOException {
    for (String name : namesIn("").filter(name -> !name.equals("outputs")).toList()) {
      Results.copy(path(name), folder.resolve(name));
    }
    Files.createDirectory(folder.resolve("outputs"));
    return folder;
  }

  @Override
  public String toString() {
    return version;
  }
}
