package org.ecoplatoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.junit.jupiter.api.Test;

class CuresInEditorTest extends WindowFixture {
  private static String study(String parts) {
    return "<study format='1'>" + parts + "<controller type='acc'/></study>";
  }

  private static final String FAST =
      "<leader profile='constant' speed='35' duration='20'/><platoon><cav/><human/></platoon>";

  @Test
  void aWarningNamesFieldsAndItsCureIsOneChange() throws Exception {
    var editor = open(study(FAST));
    awaitText("preview warnings", "\u201cDesired speed\u201d of hdv1 = 40");
    assertFalse(find("preview warnings", Label.class).getText().contains("--"));

    click("apply cure");

    await("the warning to go", () -> named("preview warnings").findAny().isEmpty());
    assertTrue(source().contains("setSpeed=\"40\""), source());
    command(UNDO);
    assertFalse(editor.isDirty());
  }

  @Test
  void aCureReplacesASweepOnlyAfterAsking() throws Exception {
    open(study(FAST + "<sweep parameter='acc.setSpeed' values='20 25'/>"));
    awaitText("preview warnings", "leader-too-fast");
    boolean[] asked = {false};
    find("apply cure", Link.class)
        .getDisplay()
        .timerExec(
            50,
            () -> {
              asked[0] = true;
              confirmSoon("Apply");
            });

    click("apply cure");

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

    assertEquals(3, workbench().findings().get().get(editor.path()).getFirst().line());
  }
}
