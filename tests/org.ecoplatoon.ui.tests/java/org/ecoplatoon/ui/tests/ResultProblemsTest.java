package org.ecoplatoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.ui.widgets.FieldLabels;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.Editors;
import org.junit.jupiter.api.Test;

/** An older release has stored its warnings in the terminal's words, and the window has its own. */
class ResultProblemsTest extends WindowFixture {
  private Path warnedResult() throws IOException {
    Path copy = Files.createDirectory(folder.resolve("warned"));
    try (Stream<Path> files = Files.list(ROOT.resolve("tests/releases/0.2.0/results/warned"))) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(file.getFileName()));
      }
    }
    return copy;
  }

  private static boolean shows(String part) {
    return ShownWords.of(Editors.shell()).anyMatch(text -> text.contains(part));
  }

  @Test
  void aStoredWarningIsCuredInTheStudyBesideTheResult() throws Exception {
    Path result = warnedResult();
    Files.copy(result.resolve(ResultFolder.STUDY), folder.resolve("warned.study"));
    Editors.open(result);
    problem("use \u201cDesired speed\u201d of hdv1 = 34");
    click("problem cure");
    assertEquals("34", find("hdv1.desiredSpeed", Text.class).getText());
    assertEquals("warned.study", Editors.page().getActiveEditor().getEditorInput().getName());
    command(UNDO);
    assertFalse(Editors.page().getActiveEditor().isDirty());
  }

  @Test
  void noStoredFlagIsShownAndTheResultsOwnCopyIsNeverEdited() throws Exception {
    Path result = warnedResult();
    Path runs = result.resolve(ResultFolder.RUNS);
    Files.writeString(
        runs,
        Files.readString(runs)
            .replaceFirst(",acc,ok,", ",acc,collision,")
            .replaceFirst(",true,,", ",true,\"It hung. If it is only slow, raise --timeout.\","));
    Editors.open(result);
    problem("rounded-delay");
    assertTrue(named("problem cure").findAny().isEmpty());
    click("Show Details");
    tab("Runs");
    assertTrue(shows("with a longer time limit"));
    assertEquals(List.of(), ShownWords.withFlags(Editors.shell()));

    Label planted = Widgets.label(Editors.shell(), "Try --set step=1.");
    assertEquals(List.of("Try --set step=1."), ShownWords.withFlags(Editors.shell()));
    planted.dispose();

    String stored =
        "Set --speed-column (in a study: speedColumn). Try --set \"a b.c\"=1 --set d=2.";
    assertEquals(
        "Set \u201cSpeed column\u201d. Try \"a b.c\"=1 and d=2.",
        FieldLabels.general().word(stored));

    assertEquals(
        "Run them again: open " + result + ", and choose Resume.",
        FieldLabels.general().word("Run them again: " + ResultFolder.open(result).resumeCommand()));
  }

  @Test
  void aSumoNetworkOpensAsAMapAndNotAsSpeeds() {
    Editors.open(ROOT.resolve("examples/sumo/merge.net.xml"));
    awaitText("file kind", "A SUMO network");
    assertEquals(List.of(1L, 0L), List.of(named("map").count(), named("data status").count()));
  }
}
