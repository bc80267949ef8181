package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");
  private static final Pattern NAMED_PAGE = Pattern.compile("(docs/[\\w-]+\\.md)#?([\\w-]*)");
  private static final Pattern BUILT = Pattern.compile("[/\\\\](target|bin|build|\\.\\w+)[/\\\\]");

  @TempDir Path folder;

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Studies.ROOT.resolve("docs"))) {
      return docs.filter(file -> file.toString().endsWith(".md")).sorted().toList();
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(
            line -> line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  /** An anchor that two headings share would lead to the first alone. */
  private static boolean exists(Path page, String anchor) throws IOException {
    return Files.exists(page)
        && (anchor.isEmpty() || Collections.frequency(anchors(page), anchor) == 1);
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    List<Path> pages = new ArrayList<>(pages());
    Stream.of("README.md", "NOTICE.md", "python/README.md")
        .forEach(name -> pages.add(Studies.ROOT.resolve(name)));
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!exists(target, link.group(2))) {
          broken.add(page.getFileName() + ": " + link.group());
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  @Test
  void everyPageThatTheSourcesNameExists() throws IOException {
    List<String> broken = new ArrayList<>();
    int mentions = 0;
    for (Path file : sources()) {
      String text = Files.readString(file, StandardCharsets.ISO_8859_1);
      for (MatchResult page : NAMED_PAGE.matcher(text).results().toList()) {
        mentions++;
        if (!exists(Studies.ROOT.resolve(page.group(1)), page.group(2))) {
          broken.add(Studies.ROOT.relativize(file) + ": " + page.group());
        }
      }
    }
    assertTrue(mentions > 0, "no source was searched");
    assertEquals(List.of(), broken);
  }

  private static List<Path> sources() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String top : List.of("bundles", "examples", "product", "python", "releng")) {
      try (Stream<Path> all = Files.walk(Studies.ROOT.resolve(top))) {
        all.filter(file -> !BUILT.matcher(Studies.ROOT.relativize(file).toString()).find())
            .filter(Files::isRegularFile)
            .forEach(files::add);
      }
    }
    return files;
  }

  @Test
  void theContentsListEveryPageOnce() throws IOException {
    List<Path> listed =
        Pattern.compile("(?m)^\\| \\[[^]]+]\\((docs/[^)]+)\\) \\|")
            .matcher(Files.readString(Studies.ROOT.resolve("README.md")))
            .results()
            .map(row -> Studies.ROOT.resolve(row.group(1)))
            .sorted()
            .toList();
    assertEquals(pages(), listed);
  }

  @Test
  void theManualHasTheDeclaredParameters() throws Exception {
    String tables =
        Commands.run(folder, "list", "--markdown").expect(0, "| `horizon` | 40 |").out();
    assertTrue(
        Files.readString(Studies.ROOT.resolve("docs/models.md")).endsWith(tables),
        "run releng/update-models");
  }
}
