package org.ecoplatoon.ui.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TabTitlesTest {
  private static List<String> titles(String... names) {
    List<Path> open = Stream.of(names).map(Path::of).toList();
    return open.stream().map(file -> TabTitles.of(file, open)).toList();
  }

  @Test
  void aLongNameKeepsBothEnds() {
    assertEquals(
        List.of(
            "a.study", "three-lights-a\u2026trucks-results", "three-lights-a\u2026ucks-results-2"),
        titles(
            "/a.study",
            "/three-lights-at-rush-hour-with-trucks-results",
            "/three-lights-at-rush-hour-with-trucks-results-2"));
  }

  @Test
  void namesThatDifferInTheMiddleKeepThatToo() {
    assertEquals(
        List.of(
            "three-lights-at-1\u2026and-many-trucks.x", "three-lights-at-2\u2026and-many-trucks.x"),
        titles(
            "/three-lights-at-10-with-cars-and-many-trucks.x",
            "/three-lights-at-20-with-cars-and-many-trucks.x"));
  }

  @Test
  void namesakesGetTheFolderInWhichTheyDiffer() {
    assertEquals(
        List.of("a.study (old/x)", "a.study (new/x)", "a.study (y)", "b.study"),
        titles("/old/x/a.study", "/new/x/a.study", "/new/y/a.study", "/new/y/b.study"));
  }
}
