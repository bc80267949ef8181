package org.ecoplatoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.ecoplatoon.ui.editor.StudyEditor;
import org.ecoplatoon.ui.help.HelpTopics;
import org.ecoplatoon.ui.memory.Drafts;
import org.ecoplatoon.ui.widgets.Tone;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.Examples;
import org.ecoplatoon.ui.workspace.WorkbenchState;
import org.junit.jupiter.api.Test;

/** What lies around the editors: commands, the Files view, Welcome, recovery and colours. */
class WindowShellTest extends WindowFixture {
  private static final String SHORT =
      "<study format=\"1\"><leader duration=\"20\"/><platoon><cav/></platoon><controller type=\"acc\"/></study>\n";
  private static final String EDITED = SHORT.replace("20", "21");

  private static boolean isEnabled(String command) {
    settle();
    return PlatformUI.getWorkbench()
        .getService(ICommandService.class)
        .getCommand(command)
        .isEnabled();
  }

  private static void select(String name) {
    Editors.showView("files");
    Tree tree = find("files", Tree.class);
    Supplier<Optional<TreeItem>> item =
        () ->
            Arrays.stream(tree.getItems()).filter(each -> each.getText().equals(name)).findFirst();
    await(name, () -> item.get().isPresent());
    tree.setSelection(item.get().orElseThrow());
    click("files");
  }

  /** It never waits, since waiting here would keep the dialog from opening. */
  private static void answerSoon(String name) {
    if (named("new name").findAny().isEmpty()) {
      Display.getCurrent().timerExec(50, () -> answerSoon(name));
      return;
    }
    type("new name", name);
    confirmSoon("OK");
  }

  @Test
  void anEditedStudyFollowsItsFile() throws Exception {
    assertFalse(isEnabled("org.ecoplatoon.ui.run"));
    StudyEditor editor = open(SHORT);
    assertTrue(isEnabled("org.ecoplatoon.ui.run"));
    assertFalse(isEnabled("org.ecoplatoon.ui.stop"));
    tab("Source");
    assertEquals("docs/study-format.md", new HelpTopics().of(Editors.shell(), editor));
    find("source", StyledText.class).setText(EDITED);
    await("the edit", editor::isDirty);
    select("a.study");
    answerSoon("b");
    command("org.eclipse.ui.edit.rename");
    Path renamed = folder.resolve("b.study");
    assertEquals(renamed, editor.path());
    assertEquals(SHORT, Files.readString(renamed));
    assertEquals(EDITED, workbench().drafts().find(renamed).orElseThrow().text());
    assertEquals(Optional.empty(), workbench().drafts().find(folder.resolve("a.study")));
    assertEquals(renamed, workbench().recent().refresh().getFirst());
    select("b.study");
    confirmSoon("Delete");
    command("org.eclipse.ui.edit.delete");
    assertEquals(List.of(), Editors.all());
    assertEquals(Optional.empty(), workbench().drafts().find(renamed));
    assertArrayEquals(new String[0], folder.toFile().list());
  }

  @Test
  void recoveredEditsDoNotReplaceAFileThatChangedMeanwhile() throws Exception {
    String theirs = SHORT.replace("20", "22");
    Path file = Files.writeString(folder.resolve("a.study"), theirs);
    MemoryTest.crashWith(
        WorkbenchState.stateFolder(),
        new Drafts.Draft(file, SHORT.getBytes(StandardCharsets.UTF_8), EDITED));
    assertEquals(1, workbench().drafts().recover(warning -> fail(warning)).size());
    assertTrue(Editors.openRecovered(file).orElseThrow().isDirty());
    assertEquals(EDITED, source());
    awaitText("banner", "Another program");
    assertEquals(theirs, Files.readString(file));
    click("Reload");
    assertEquals(theirs, source());
    assertEquals(Optional.empty(), workbench().drafts().find(file));
  }

  @Test
  void welcomeShowsItsStartAndGivesAFreshCopy() throws IOException {
    for (int i = 0; i < 9; i++) {
      workbench()
          .recent()
          .add(Files.createFile(folder.resolve(i + "-a-very-long-name-".repeat(4) + ".csv")));
    }
    Path mine = Files.writeString(folder.resolve("ring.study"), "mine");
    Editors.page().closeAllEditors(false);
    Editors.openWelcome();
    Composite frame = find("welcome", Composite.class).getParent().getParent();
    for (String seen : List.of("Open the Quick Start", "A merge in SUMO")) {
      Control control = find(seen, Control.class);
      Point corner = frame.toControl(control.toDisplay(control.getSize()));
      assertTrue(frame.getClientArea().contains(corner), seen + " needs no scrolling");
    }
    assertEquals(0, named("fresh corridor").count());
    var enter = new Event();
    enter.character = '\r';
    find("fresh ring", Hyperlink.class).notifyListeners(SWT.KeyDown, enter);
    assertEquals(Examples.text("ring"), Files.readString(folder.resolve("ring-2.study")));
    assertEquals("mine", Files.readString(mine));
  }

  /** The contrast of 4.5 is what WCAG 2 asks of text. */
  @Test
  void allTextIsReadableOnAllGroundsInBothThemes() {
    for (Color theme : List.of(new Color(255, 255, 255), new Color(45, 45, 45))) {
      for (Tone text : List.of(Tone.TEXT, Tone.HINT, Tone.ERROR, Tone.LINK, Tone.LITERAL)) {
        for (Tone ground : List.of(Tone.PAGE, Tone.BAND, Tone.NOTICE, Tone.ERROR_BAND)) {
          double ratio = (luminance(text.on(theme)) + 0.05) / (luminance(ground.on(theme)) + 0.05);
          assertTrue(Math.max(ratio, 1 / ratio) >= 4.5, text + " on " + ground + " in " + theme);
        }
      }
    }
  }

  private static double luminance(int rgb) {
    DoubleUnaryOperator linear =
        level -> level <= 0.04045 ? level / 12.92 : Math.pow((level + 0.055) / 1.055, 2.4);
    return 0.2126 * linear.applyAsDouble((rgb >> 16) / 255.0)
        + 0.7152 * linear.applyAsDouble((rgb >> 8 & 255) / 255.0)
        + 0.0722 * linear.applyAsDouble((rgb & 255) / 255.0);
  }

  @Test
  void helpOpensAtThePageOfTheTab() throws Exception {
    open(SMALL);
    tab("Sweep");
    command("org.ecoplatoon.ui.helpHere");
    Shell help =
        Arrays.stream(Editors.shell().getShells())
            .filter(each -> each.getText().equals("EcoPlatoon Manual"))
            .findFirst()
            .orElseThrow();
    try {
      await(
          "the section on sweeps",
          () ->
              visible(help)
                  .anyMatch(
                      each ->
                          each instanceof Browser web
                                  && web.getUrl().endsWith("workbench.html#sweeps")
                              || each instanceof StyledText plain
                                  && Math.abs(
                                          plain.getLineAtOffset(plain.getText().indexOf("Sweeps\n"))
                                              - plain.getTopIndex())
                                      <= 2));
    } finally {
      help.dispose();
    }
  }
}
