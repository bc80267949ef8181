package org.ecoplatoon.ui.help;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManualIndexTest {
  private static final ManualIndex INDEX = new ManualIndex();

  /** Each section that should win stands behind a rival, since ties keep the order of the pages. */
  private static final Map<String, String> SMALL_MANUAL =
      Map.of(
          Manual.CONTENTS,
          "# Manual\n\nSee [Basics](docs/basics.md) and [SUMO](docs/sumo.md).",
          "docs/basics.md",
          """
      # Basics
      ## Questions
      How do I do it? What do I do, and how? A scenario is a file.
      ## Charts
      A heat map is one chart. A heat map has colours, and each heat map has a scale.
      ## Roads
      Each merge has a length.
      ## Control of local roads
      Lights are set here.
      ## Making a scenario
      Name its files.
      """,
          "docs/sumo.md",
          """
      # SUMO
      ## Making a scenario
      Name its files, and give the ramp with `--merge-length`.
      ## Heat maps
      They show two settings.
      ## Local control
      Each vehicle decides for itself.
      """);

  @ParameterizedTest
  @CsvSource({
    "how do I make a SUMO scenario?, docs/sumo.md#making-a-scenario",
    "HEAT MAP, docs/sumo.md#heat-maps",
    "local contr, docs/sumo.md#local-control",
    "--merge-length, docs/sumo.md#making-a-scenario"
  })
  void theSectionOnATopicComesFirst(String query, String topic) {
    var index =
        new ManualIndex(
            name ->
                Optional.ofNullable(SMALL_MANUAL.get(name)).map(Parser.builder().build()::parse));
    assertEquals(topic, index.search(query).hits().getFirst().section().topic());
  }

  @Test
  void theTitleOfAPageOfTheRealManualFindsThatPage() {
    List<ManualIndex.Section> tops =
        INDEX.sections().stream().filter(each -> each.heading().equals(each.page())).toList();
    assertFalse(tops.isEmpty());
    for (ManualIndex.Section top : tops) {
      String page = top.topic().replaceFirst("#.*", "#");
      assertTrue(
          INDEX.search(top.heading()).hits().stream()
              .anyMatch(hit -> hit.section().topic().startsWith(page)),
          page);
    }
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
