package org.ecoplatoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.LocatedProblem;
import org.junit.jupiter.api.Test;

class CuresInEditorTest extends WindowFixture {
  private static String study(String parts) {
    return "<study format='1'>" + parts + "<controller type='acc'/></study>";
  }

  private static final String FAST =
      "<leader profile='constant' speed='35' duration='20'/><platoon><cav/><human/></platoon>";

  private static void follow(Control link) {
    var enter = new Event();
    enter.character = SWT.CR;
    link.notifyListeners(SWT.KeyDown, enter);
  }

  private static Object focused() {
    return Display.getCurrent().getFocusControl().getData(Widgets.ID);
  }

  @Test
  void aWarningIsOneLineThatLeadsToItsFieldAndItsCureIsOneChange() throws Exception {
    var editor = open(study(FAST));
    tab("Sweep");
    awaitText("preview warnings", "warning");
    Control line = problem("\u201cDesired speed\u201d of hdv1 = 40");
    assertEquals("acc: leader too fast", ((Hyperlink) line).getText());
    assertTrue(named("problem text").findAny().isEmpty());
    follow(line);
    assertTrue(find("problem text", Label.class).getText().contains("The leader reaches 35"));
    assertEquals("hdv1.desiredSpeed", focused());

    click("problem cure");
    await("the warnings to go", () -> named("preview warnings").findAny().isEmpty());
    assertEquals("40", find("hdv1.desiredSpeed", Text.class).getText());
    tab("Controllers");
    assertEquals("40", find("acc.setSpeed", Text.class).getText());
    command(UNDO);
    assertFalse(editor.isDirty());
    assertEquals("hdv1.desiredSpeed", focused());
  }

  @Test
  void aCautionLeadsToItsFieldAndHasACure() throws Exception {
    open(
        study("<leader duration='5'/><platoon><cav/></platoon>")
            .replace("'1'", "'1' previewError='1'"));
    Control line = problem("previewError changes nothing");
    assertTrue(((Hyperlink) line).getText().contains("previewError changes nothing"));
    assertTrue(line.getSize().y >= line.computeSize(line.getSize().x, SWT.DEFAULT).y, "it is cut");
    follow(line);
    assertEquals("previewError", focused());
    click("problem cure");
    await("no problem", () -> problems().equals(List.of("No problems in the open studies.")));
  }

  @Test
  void aCureReplacesASweepOnlyAfterAsking() throws Exception {
    open(study(FAST + "<sweep parameter='acc.setSpeed' values='20 25'/>"));
    problem("leader-too-fast");
    boolean[] asked = {false};
    find("problem cure", Button.class)
        .getDisplay()
        .timerExec(
            50,
            () -> {
              asked[0] = true;
              confirmSoon("Apply");
            });

    click("problem cure");

    assertTrue(asked[0], "the click returned without a dialog");
    assertFalse(source().contains("<sweep"), source());
  }

  @Test
  void theProblemsViewAppliesTheCureOfAnError() throws Exception {
    open(study("<platoon><cav/><human desiredSpeed='90 km/h'/></platoon>"));
    await("the problem", () -> named("problem cure").findAny().isPresent());
    assertTrue(
        problems().getFirst().startsWith("\u201cDesired speed\u201d of hdv1 is"),
        problems()::toString);

    click("problem cure");

    await("no problem", () -> problems().equals(List.of("No problems in the open studies.")));
    assertTrue(source().contains("desiredSpeed=\"25\""), source());
  }

  @Test
  void aFaultInAFileIsPlacedAtTheLeaderThatNamesIt() throws Exception {
    Files.writeString(folder.resolve("a.csv"), "time_s,speed_mps\n0,10\n1,10\n2,10\n");
    Files.writeString(folder.resolve("data.csv"), "time_s,speed_mps\n0,10\n1,fast\n2,10\n");
    var editor =
        open(
            study(
                "\n<leader file='a.csv'/>\n<leader file='data.csv'/>\n<platoon><cav/></platoon>"));

    await("the problem", () -> workbench().findings().get().containsKey(editor.path()));

    var found = (LocatedProblem) workbench().findings().get().get(editor.path()).getFirst();
    assertEquals(3, found.line());
  }
}
