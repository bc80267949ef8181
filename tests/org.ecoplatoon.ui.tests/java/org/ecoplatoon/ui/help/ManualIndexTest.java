package org.ecoplatoon.ui.help;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManualIndexTest {
  private static final ManualIndex INDEX = new ManualIndex();

  @ParameterizedTest
  @CsvSource({
    "how do I make a SUMO scenario?, docs/sumo.md#making-a-scenario",
    "HEAT MAP, docs/charts.md#heat-maps",
    "local contr, docs/long-platoons.md#local-control",
    "--merge-length, docs/sumo.md#making-a-scenario"
  })
  void theSectionOnATopicComesFirst(String query, String topic) {
    assertEquals(topic, INDEX.search(query).hits().getFirst().section().topic());
  }

  @Test
  void aSnippetShowsTheWord() {
    List<ManualIndex.Hit> hits = INDEX.search("netconvert").hits();
    assertFalse(hits.isEmpty());
    hits.forEach(hit -> assertTrue(hit.snippet().contains("netconvert"), hit.snippet()));
  }

  @Test
  void aWordIsFoundFromItsStartOrInAName() {
    assertEquals(
        List.of("Share", "shares"),
        INDEX
            .search("share")
            .words()
            .matcher("cavShare timeshare shares")
            .results()
            .map(found -> found.group())
            .toList());
  }

  @Test
  void whatNoSectionHasIsSaid() {
    assertEquals(List.of(), INDEX.search("xylophone").hits());
    assertEquals(List.of(), INDEX.search("\\ [(*").hits());
    ManualIndex.Found partly = INDEX.search("xylophone netconvert");
    assertFalse(partly.hasAllWords() || partly.hits().isEmpty());
  }

  /** The web view jumps by the ids in the HTML, which another library writes. */
  @Test
  void everyHeadingOfEveryPageCanBeFound(@TempDir Path folder) throws IOException {
    new Manual(folder).write(Manual.CONTENTS);
    try (Stream<Path> pages = Files.list(Path.of("../../docs"))) {
      for (Path page : pages.filter(each -> each.toString().endsWith(".md")).toList()) {
        String name = "docs/" + page.getFileName();
        assertEquals(
            Pattern.compile("<h\\d id=\"([^\"]*)")
                .matcher(Files.readString(folder.resolve(name.replace(".md", ".html"))))
                .results()
                .map(id -> name + "#" + id.group(1))
                .toList(),
            INDEX.sections().stream()
                .map(ManualIndex.Section::topic)
                .filter(topic -> topic.startsWith(name))
                .toList());
      }
    }
  }
}
