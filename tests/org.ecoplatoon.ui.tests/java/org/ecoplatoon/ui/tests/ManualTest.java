package org.ecoplatoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.ecoplatoon.ui.help.HelpTopics;
import org.ecoplatoon.ui.help.HelpWindow;
import org.ecoplatoon.ui.help.Manual;
import org.ecoplatoon.ui.workspace.Editors;
import org.junit.jupiter.api.Test;

/** The manual as F1 shows it. */
class ManualTest extends WindowFixture {
  private static void assertExists(URI target) throws IOException {
    Path file = Path.of(URI.create(target.toString().replaceFirst("#.*", "")));
    assertTrue(Files.exists(file), target.toString());
    assertTrue(
        target.getFragment() == null
            || Files.readString(file).contains(" id=\"" + target.getFragment() + "\""),
        target.toString());
  }

  @Test
  void everyTopicLinkAndImageExists() throws IOException {
    var manual = new Manual(folder);
    for (String topic : new HelpTopics().all().values()) {
      assertExists(manual.write(topic));
    }
    List<Path> pages = new ArrayList<>(List.of(folder.resolve("README.html")));
    for (String name :
        WindowFixture.ROOT.resolve("docs").toFile().list((in, each) -> each.endsWith(".md"))) {
      pages.add(folder.resolve("docs/" + name.replace(".md", ".html")));
    }
    for (Path page : pages) {
      String html = Files.readString(page);
      assertFalse(html.contains("(see docs/"), page + " links to a page that the bundle lacks");
      for (String link :
          Pattern.compile("<(?:a|img|link) [^>]*?(?:href|src)=\"(?!https?:)([^\"]+)")
              .matcher(html)
              .results()
              .map(found -> found.group(1))
              .toList()) {
        assertExists(page.toUri().resolve(link));
      }
    }
    String workbench = Files.readString(folder.resolve("docs/workbench.html"));
    assertTrue(workbench.contains("<table>") && workbench.contains("<img src=\"images/"));
  }

  @Test
  void theContentsShowTheGroupsAndOpenTheirPages() {
    HelpWindow.show(Editors.shell(), "docs/data.md#calibration");
    Shell help =
        Arrays.stream(Editors.shell().getShells())
            .filter(each -> each.getText().equals("EcoPlatoon Manual"))
            .findFirst()
            .orElseThrow();
    try {
      Tree contents =
          visible(help)
              .filter(Tree.class::isInstance)
              .map(Tree.class::cast)
              .findAny()
              .orElseThrow();
      assertEquals(
          List.of("Start", "Guides", "Extending", "Reference", "Science", "Developing"),
          Arrays.stream(contents.getItems()).map(TreeItem::getText).toList());
      await(
          "the mark on the page that is shown",
          () ->
              contents.getSelectionCount() == 1
                  && contents.getSelection()[0].getText().equals("Your own data"));

      var choice = new Event();
      choice.item = contents.getItem(4).getItem(0);
      contents.notifyListeners(SWT.Selection, choice);
      await(
          "the page on the method",
          () ->
              visible(help)
                  .anyMatch(
                      each ->
                          each instanceof Browser web && web.getUrl().endsWith("method.html")
                              || each instanceof StyledText plain
                                  && plain.getText().startsWith("Method\n")));
    } finally {
      help.dispose();
    }
  }

  @Test
  void everyPartHasATopic() {
    Set<String> keys = new HelpTopics().all().keySet();
    List<String> parts =
        Stream.of("editors", "views")
            .flatMap(
                point ->
                    Arrays.stream(
                        Platform.getExtensionRegistry()
                            .getConfigurationElementsFor("org.eclipse.ui." + point)))
            .filter(part -> part.getContributor().getName().equals("org.ecoplatoon.ui"))
            .map(part -> part.getAttribute("id").replace("org.ecoplatoon.ui.", ""))
            .sorted()
            .toList();
    assertEquals(parts, keys.stream().filter(key -> !key.contains("/")).toList());
  }
}
