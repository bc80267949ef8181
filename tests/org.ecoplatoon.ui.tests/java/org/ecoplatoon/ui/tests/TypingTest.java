package org.ecoplatoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.handlers.IHandlerService;
import org.ecoplatoon.ui.widgets.FieldLabels;
import org.ecoplatoon.ui.workspace.Editors;
import org.junit.jupiter.api.Test;

/** What is typed or pasted reaches the field that it was meant for, and then the tools. */
class TypingTest extends ToolFixture {
  private static final String STUDY =
      """
      <study format="1">
        <leader duration="5"/>
        <platoon><cav/><human headway="1.2"/></platoon>
        <controller type="mpc" horizon="5"/>
        <sweep parameter="hdv1.desiredSpeed" values="25"/>
      </study>
      """;

  private static void typeAtTheFocus(String keys) {
    var field = (Text) Display.getCurrent().getFocusControl();
    field.selectAll();
    field.insert(keys);
    settle();
  }

  private static void paste(String id, String copied) {
    var clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(new Object[] {copied}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
    type(id, "");
    Text field = find(id, Text.class);
    field.paste();
    await("the pasted text", () -> !field.getText().isEmpty());
  }

  @Test
  void aClickRightAfterUndoOrRedoKeepsTheFocus() throws Exception {
    open(STUDY);
    IHandlerService commands =
        Editors.page().getWorkbenchWindow().getService(IHandlerService.class);
    for (String step : List.of(UNDO, REDO)) {
      type("hdv1.headway", "1.5");
      if (step.equals(REDO)) {
        command(UNDO);
      }
      Text other = find("hdv1.standstillGap", Text.class);
      // No event is handled between the two, as when the click is waiting already.
      commands.executeCommand(step, null);
      other.setFocus();
      settle();
      typeAtTheFocus(step.equals(UNDO) ? "3" : "4");
      assertEquals(step.equals(UNDO) ? "3" : "4", other.getText());
      assertEquals(step.equals(UNDO) ? "1.2" : "1.5", find("hdv1.headway", Text.class).getText());
    }
  }

  @Test
  void aFormThatIsBuiltAnewKeepsTheFocus() throws Exception {
    open(STUDY);
    Text before = find("platoon.maxCommand", Text.class);
    Combo model = find("hdv1.model", Combo.class);
    model.select(model.indexOf("ovm"));
    model.notifyListeners(SWT.Selection, new Event());
    before.setFocus();
    await("the new form", before::isDisposed);
    typeAtTheFocus("3");
    assertTrue(source().contains("maxCommand=\"3\""), source());
  }

  @Test
  void theEndOfARunWaitsForAPauseInTheTyping() throws Exception {
    open(STUDY);
    Text field = find("hdv1.headway", Text.class);
    var worked = new AtomicBoolean();
    var shown = new AtomicBoolean();
    workbench()
        .runs()
        .perform(
            "run",
            FieldLabels.general(),
            progress -> {
              worked.set(true);
              return () -> shown.set(true);
            });
    var key = new Event();
    key.character = '1';
    int[] keysAfterTheWork = {0};
    field.notifyListeners(SWT.KeyDown, key);
    await(
        "more keys",
        () -> {
          field.notifyListeners(SWT.KeyDown, key);
          return worked.get() && ++keysAfterTheWork[0] > 20;
        });
    assertFalse(shown.get());
    await("the outcome", shown::get);
  }

  @Test
  void aPastedColumnIsAListAndNeverOneNumber() throws Exception {
    open(STUDY);
    paste("hdv1.headway", "1,4\r\n");
    assertEquals("1.4", find("hdv1.headway", Text.class).getText());
    tab("Sweep");
    paste("sweep.values", "20,5\r\n25\r\n30,25\r\n");
    assertEquals("20.5 25 30.25", find("sweep.values", Text.class).getText());
    awaitText("run count", "3 cases");
    tab("Settings");
    paste("seed", "1\n200\n");
    awaitText("seed message", "It takes one value");
    assertFalse(source().contains("1200"), source());
  }

  @Test
  void aToolTakesTheUnsavedEditsAsRunDoes() throws Exception {
    var editor = open(STUDY);
    tab("Leader");
    type("leader.duration", "7s7");
    inDialog(
        "exportController",
        () -> {
          assertRefused("correct this in its editor first");
          click("cancel");
        });
    type("leader.duration", "7");
    List<String> exported = nextMessage();
    inDialog(
        "exportController",
        () -> {
          awaitStatus("This includes the unsaved edits of a.study.");
          click("start");
        });
    await("the export", () -> !exported.isEmpty());
    assertEquals(1 + 70, Files.readAllLines(folder.resolve("mpc-c/run.csv")).size());
    assertTrue(editor.isDirty());
    assertEquals(STUDY, Files.readString(editor.path()));
  }
}
