package org.ecoplatoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.ui.chart.PlotView;
import org.ecoplatoon.ui.editor.StudyEditor;
import org.junit.jupiter.api.Test;

/** Typing into the study editor's forms, and what they show of it. */
class FormsTest extends WindowFixture {
  private static final String QUICK =
      """
   <study format="1">
     <leader duration="10"/>
     <platoon><cav/><human headway="1.2"/><human/></platoon>
     <controller type="acc"/>
     <controller label="ovm1" type="ovm-cruise"/>
   </study>
   """;

  /** A character at a time, as a keyboard does, and then on to something else. */
  private static void keyIn(String id, String text) {
    Text field = find(id, Text.class);
    IntStream.rangeClosed(1, text.length()).forEach(end -> field.setText(text.substring(0, end)));
    field.notifyListeners(SWT.FocusOut, new Event());
    settle();
  }

  private static String shown(String id) {
    return find(id, Text.class).getText();
  }

  private static String shownTab() {
    return find("tabs", CTabFolder.class).getSelection().getText().strip();
  }

  private static void onCars(int type, int x, int y, int stateMask) {
    var event = new Event();
    event.x = x;
    event.y = y;
    event.button = 1;
    event.stateMask = stateMask;
    find("platoon", Canvas.class).notifyListeners(type, event);
    settle();
  }

  @Test
  void aDecimalCommaIsTakenAndAPrefixIsNot() throws Exception {
    StudyEditor editor = open(QUICK);
    keyIn("platoon.maxCommand", "1,5");
    assertEquals("1.5", shown("platoon.maxCommand"));
    command(SAVE);
    String saved = Files.readString(editor.path());
    assertTrue(saved.contains("maxCommand=\"1.5\""), saved);

    keyIn("platoon.maxCommand", "2x");
    click("select all humans");
    awaitText("platoon.maxCommand message", "\"2x\"");
    assertEquals("2x", shown("platoon.maxCommand"));
    assertEquals(saved, source());
    assertTrue(editor.isDirty());
    for (Runnable refused : List.<Runnable>of(() -> editor.doSave(null), editor::run)) {
      confirmSoon("OK");
      refused.run();
    }
    assertEquals("Platoon", shownTab());
    assertTrue(editor.isDirty());
    assertFalse(Files.exists(folder.resolve("a-results")));
    command(UNDO);
    assertEquals("1.5", shown("platoon.maxCommand"));
    assertFalse(editor.isDirty());
  }

  @Test
  void sweepsTakeCommasAndTheirParametersAreFound() throws Exception {
    StudyEditor editor =
        open(
            QUICK.replace(
                "</study>",
                "<sweep parameter='noise' values='1'/><sweep name='c'><variant label='a'/></sweep></study>"));
    tab("Sweep");
    keyIn("sweep.values", "0,5 1,5");
    keyIn("variant.set", "hdv1.headway=1,7");
    Button search = find("Find Parameter\u2026", Button.class);
    Display.getCurrent()
        .asyncExec(
            () -> {
              type("parameter query", "TIME constant command");
              confirmSoon("OK");
            });
    search.notifyListeners(SWT.Selection, new Event());
    assertTrue(source().contains("parameter=\"platoon.actuatorLag\" values=\"0.5 1.5\""), source());
    assertTrue(source().contains("set=\"hdv1.headway=1.7\""), source());
    tab("Sweep");
    keyIn("variant.set", "nose=1");
    confirmSoon("Save Anyway");
    editor.doSave(null);
    assertFalse(editor.isDirty());
  }

  @Test
  void aSlippingClickMovesNoCarAndAllCanBeReached() throws Exception {
    StudyEditor editor = open(QUICK.replace("<human/>", "<human/>".repeat(77) + "<cav/>"));
    Canvas cars = find("platoon", Canvas.class);
    var frame = (ScrolledComposite) cars.getParent();
    await("the scroll bar", () -> frame.getVerticalBar().isVisible());
    int x = cars.getSize().x / 2;
    for (int y = 60; y < frame.getSize().y; y += 47) {
      onCars(SWT.MouseDown, x, y, 0);
      onCars(SWT.MouseMove, x + 3, y + 3, SWT.BUTTON1);
      onCars(SWT.MouseUp, x + 3, y + 3, SWT.BUTTON1);
    }
    assertFalse(editor.isDirty());
    assertEquals(0, frame.getOrigin().y);

    onCars(SWT.MouseDown, x, 10, 0);
    onCars(SWT.MouseMove, 0, cars.getSize().y - 1, SWT.BUTTON1);
    onCars(SWT.MouseUp, 0, cars.getSize().y - 1, SWT.BUTTON1);
    assertEquals(cars.getSize().y - frame.getClientArea().height, frame.getOrigin().y);
    assertTrue(source().replaceAll("\\s", "").contains("<cav/><human/></platoon>"), source());
  }

  @Test
  void aRingHasNoLeaderInFront() throws Exception {
    open(QUICK.replace("<platoon><cav/>", "<platoon ringLength='90'><human headway='3'/><cav/>"));
    awaitText("ring", "4 vehicles, on which HDV1 follows HDV3");
    // The second place from the right, which on an open road is the first follower's.
    onCars(SWT.MouseDown, find("platoon", Canvas.class).getSize().x / 2 + 10, 30, 0);
    find("Give It Its Own Driver", Button.class);
  }

  @Test
  void thePreviewGoesStaleAtOnceAndKeepsThePreviousRun() throws Exception {
    open(QUICK);
    awaitText("preview status", "Up to date");
    double[] before = charted("gap", "acc").getYSeries();
    TableItem acc = find("preview figures", Table.class).getItem(0);
    double timeGap = Double.parseDouble(acc.getText(3).replace(" s", ""));
    tab("Controllers");
    PlotView gap = view("gap");
    find("acc.headway", Text.class).setText("2.5");
    assertTrue(gap.plot().title().startsWith("Out of date"));

    awaitText("preview status", "Up to date");
    assertArrayEquals(before, charted("gap", "previous run, acc").getYSeries());
    assertEquals(
        1,
        view("gap").plot().series().stream()
            .filter(each -> each.name().equals("previous run"))
            .count());
    assertEquals(
        Double.parseDouble(acc.getText(3).replace(" s", "")) - timeGap,
        Double.parseDouble(acc.getText(4)),
        0.011);
    assertEquals("none", find("preview figures", Table.class).getItem(1).getText(2));
  }

  @Test
  void undoAndRedoShowWhatTheyChange() throws Exception {
    open(QUICK);
    tab("Controllers");
    find("controllers", Table.class).setSelection(1);
    click("controllers");
    keyIn("ovm1.alpha", "0.3");
    click("Remove");
    tab("Settings");
    command(UNDO);
    assertEquals("Controllers", shownTab());
    assertEquals("0.3", shown("ovm1.alpha"));
    command(UNDO);
    find("controllers", Table.class).setSelection(0);
    click("controllers");
    tab("Platoon");
    command(REDO);
    assertEquals("0.3", shown("ovm1.alpha"));

    tab("Source");
    command("org.eclipse.ui.edit.findReplace");
    type("find", "<CONTROLLER");
    click("Next");
    awaitText("matches", "2 of 2");
    assertEquals("<controller", find("source", StyledText.class).getSelectionText());
  }

  @Test
  void severalDriversAreEditedResetAndFolded() throws Exception {
    open(QUICK.replace("<human/>", "<human exponent='3'/>"));
    awaitText("hdv1.desiredSpeed label", "Desired speed");
    assertEquals(0, named("hdv1.exponent").count());
    click("select all humans");
    await("both drivers", () -> find("hdv1.headway", Text.class).getMessage().equals("mixed"));
    assertEquals(0, named("hdv1.maxBraking").count());
    keyIn("hdv1.headway", "2");
    var press = new Event();
    press.button = 1;
    find("hdv1.exponent reset", Label.class).notifyListeners(SWT.MouseUp, press);
    click("human more");
    keyIn("hdv1.maxBraking", "8");
    assertTrue(
        source()
            .replaceAll("\\s*\n\\s*", "")
            .contains("<human headway=\"2\" maxBraking=\"8\"/>".repeat(2)),
        source());
  }

  @Test
  void whatWholeDriversReplaceShowsAsSwept() throws Exception {
    Files.writeString(
        folder.resolve("fitted.csv"), "driver,headway_s,desiredSpeed_mps\n1,1.2,20\n2,1.8,22\n");
    open(
        QUICK.replace(
            "</study>",
            "<sweep parameter='hdv1.headway' file='fitted.csv' whole='true' from='1' to='2' bins='2'/></study>"));
    awaitText("hdv1.desiredSpeed message", "Set by a sweep");
    assertFalse(find("hdv1.desiredSpeed", Text.class).isEnabled());
    assertTrue(find("hdv1.standstillGap", Text.class).isEnabled());
  }
}
