package org.ecoplatoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.ecoplatoon.model.ContributionKind;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.plugins.Contributions;
import org.ecoplatoon.ui.editor.StudyEditor;
import org.ecoplatoon.ui.views.NewStudyWizard;
import org.ecoplatoon.ui.workspace.Editors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyEditorTest extends WindowFixture {

  @Test
  void oneClickFromTheWelcomePageGivesAChart() throws IOException {
    Editors.openWelcome();
    click("Open the Quick Start");
    assertEquals(3601, charted("speed", "d3pc").getYSeries().length);
    assertEquals(
        -1,
        Files.mismatch(
            ROOT.resolve("examples/quickstart.study"), folder.resolve("quickstart.study")));
    Tree files = find("files", Tree.class);
    await(
        "the navigator",
        () -> files.getItemCount() == 1 && files.getItem(0).getText().equals("quickstart.study"));
  }

  @Test
  void editPreviewUndoRedoAndSave() throws Exception {
    StudyEditor editor = open(SMALL);
    choose("Preview", awaitVehicle("HDV1"));
    double before = charted("gap", "ovm1").getYSeries()[0];
    type("hdv1.headway", "2");
    assertTrue(editor.isDirty());
    await("the preview", () -> charted("gap", "ovm1").getYSeries()[0] != before);
    double speed = charted("speed", "leader").getYSeries()[0];
    assertEquals(
        (2 + 2 * speed) / Math.sqrt(1 - Math.pow(speed / 25, 4)),
        charted("gap", "ovm1").getYSeries()[0],
        1e-9);

    command(UNDO);
    assertEquals("1.2", find("hdv1.headway", Text.class).getText());
    assertFalse(editor.isDirty());
    command(REDO);
    command(SAVE);
    assertFalse(editor.isDirty());
    assertTrue(Files.readString(editor.path()).contains("<human headway=\"2\"/>"));
  }

  private static String awaitVehicle(String name) {
    await(name, () -> find("Preview", Combo.class).indexOf(name) >= 0);
    return name;
  }

  @Test
  void savingAnUneditedStudyChangesNoByte() throws Exception {
    byte[] bytes =
        ("<!-- \u00e9 -->\r\n\r\n" + SMALL.replace('"', '\'').replace("1.2", "1.20"))
            .getBytes(StandardCharsets.UTF_16);
    var editor =
        (StudyEditor) Editors.open(Files.write(folder.resolve("odd.study"), bytes)).orElseThrow();
    for (String title :
        List.of("Leader", "Controllers", "Sweep", "Settings", "Source", "Platoon")) {
      tab(title);
    }
    assertFalse(editor.isDirty());
    click("Add CAV");
    command(UNDO);
    editor.doSave(null);
    editor.saveAs(folder.resolve("copy.study"));
    assertArrayEquals(bytes, Files.readAllBytes(folder.resolve("odd.study")));
    assertArrayEquals(bytes, Files.readAllBytes(folder.resolve("copy.study")));
    assertEquals("copy.study", editor.getPartName());
  }

  @Test
  void vehiclesAreAddedMovedAndSwitched() throws IOException {
    open(SMALL);
    click("Add CAV");
    click("Ahead \u2192");
    click("Switch");
    choose("hdv1.model", "ovm");
    type("hdv1.alpha", "0.7");
    assertTrue(
        source()
            .replaceAll("\\s*\n\\s*", "")
            .contains("<cav/><human model=\"ovm\" alpha=\"0.7\"/><human headway=\"1.2\"/>"),
        source());
  }

  @Test
  void sweepsCountTheirRunsAndFollowARenamedController() throws IOException {
    open(SMALL);
    tab("Sweep");
    click("Add Axis");
    awaitText("run count", "5 cases \u00d7 2 controllers = 10 runs");
    find("sweep.parameter", Combo.class).setText("d3pc.powerWeight");
    tab("Controllers");
    type("d3pc.label", "mine");
    assertTrue(source().contains("parameter=\"mine.powerWeight\""), source());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"99|from 0 to 5", "1,000|can be read in two ways"})
  void errorsShowAtTheFieldAndInProblems(String typed, String message) throws IOException {
    open(SMALL);
    tab("Settings");
    type("noise", typed);
    awaitText("noise message", message);
    assertTrue(problems().getFirst().contains(message));
    type("noise", "0.1");
    await("the problem to go", () -> problems().getFirst().startsWith("No problems"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"<platoon", "<platoon speeed='1'>"})
  void aBrokenFileOpensAsTextAndIsKept(String fault) throws Exception {
    String broken = SMALL.replace("<platoon>", fault);
    StudyEditor editor = open(broken);
    awaitText("source error", "Line 3: ");
    tab("Platoon");
    assertEquals(0, named("Add CAV").count());
    editor.doSave(null);
    assertEquals(broken, Files.readString(editor.path()));

    tab("Source");
    find("source", StyledText.class).setText(SMALL);
    tab("Platoon");
    assertEquals(401, charted("speed", "d3pc").getYSeries().length);
    command(UNDO);
    assertEquals(broken, source());
  }

  @Test
  void anOutsideChangeReloadsUnlessItWouldLoseAnEdit() throws IOException {
    StudyEditor editor = open(SMALL);
    Files.writeString(editor.path(), SMALL.replace("1.2", "1.7"));
    await("the reload", () -> find("hdv1.headway", Text.class).getText().equals("1.7"));
    assertFalse(editor.isDirty());

    type("hdv1.headway", "2.5");
    Files.writeString(editor.path(), SMALL.replace("1.2", "0.9"));
    awaitText("banner", "Another program");
    assertEquals("2.5", find("hdv1.headway", Text.class).getText());
    click("Reload");
    await("the reload", () -> find("hdv1.headway", Text.class).getText().equals("0.9"));
  }

  @Test
  void aLeaderFromAFileAsksForItsUnitAndSurvivesSaveAs() throws IOException {
    Files.writeString(folder.resolve("drive.csv"), "time,speed\n0,36\n5,54\n");
    StudyEditor editor = open(SMALL.replace("duration=\"40\"", "file=\"drive.csv\""));
    tab("Leader");
    awaitText("leader.file message", "is not stated");
    choose("leader.speedUnit", "kmh");
    assertArrayEquals(new double[] {10, 15}, charted("leader", "leader").getYSeries(), 1e-9);
    Path moved = Files.createDirectory(folder.resolve("elsewhere")).resolve("b.study");
    editor.saveAs(moved);
    assertTrue(
        new StudyPlan(StudyReader.read(moved), workbench().catalog())
            .leaderLogs().values().stream().findFirst().isPresent());
  }

  @Test
  void theWizardMakesAStudyThatRuns() {
    Display.getCurrent()
        .asyncExec(
            () -> {
              type("File name", "mine");
              find("Followers", Spinner.class).setSelection(3);
              find("Followers", Spinner.class).notifyListeners(SWT.Modify, new Event());
              find("File name", Text.class)
                  .getShell()
                  .getDefaultButton()
                  .notifyListeners(SWT.Selection, new Event());
            });
    NewStudyWizard.open(workbench());
    awaitVehicle("CAV2");
    assertArrayEquals(
        new String[] {"CAV1", "HDV1", "CAV2"}, find("Preview", Combo.class).getItems());
    assertTrue(Files.exists(folder.resolve("mine.study")));
  }

  @Test
  void contributionsAreListedWithBundleAndParameters() {
    Editors.showView("contributions");
    TreeItem d3pc =
        find("contributions", Tree.class)
            .getItem(0)
            .getItem(workbench().catalog().ids(ContributionKind.CONTROLLER).indexOf("d3pc"));
    assertEquals(
        "org.ecoplatoon.control.predictive " + Contributions.productVersion(), d3pc.getText(2));
    assertEquals("a whole number from 1 to 200 steps", d3pc.getItem(0).getText(2));
    Editors.page().hideView(Editors.page().findView("org.ecoplatoon.ui.contributions"));
  }

  @Test
  void undoActsOnTheActiveStudyOnly() throws Exception {
    StudyEditor first = open(SMALL);
    type("hdv1.headway", "2");
    var second =
        (StudyEditor)
            Editors.open(Files.writeString(folder.resolve("b.study"), SMALL)).orElseThrow();
    type("hdv1.headway", "3");
    Editors.open(first.path());
    command(UNDO);
    assertFalse(first.isDirty());
    assertTrue(second.isDirty());
  }

  @Test
  void thePreviewWarnsBeforeARun() throws Exception {
    open(
        "<study format='1'><leader profile='constant' speed='35' duration='60'/><platoon><cav/><human/></platoon><controller type='acc'/></study>");
    problem("\u201cSet speed\u201d of acc = 40");
    problem("detached (acc)");
  }
}
