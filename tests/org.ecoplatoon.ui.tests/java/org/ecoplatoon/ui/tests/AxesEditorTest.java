package org.ecoplatoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.model.study.LeaderSpec;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.ui.editor.StudyEditor;
import org.junit.jupiter.api.Test;

/** Many leaders, variants and the reference in the study editor. */
class AxesEditorTest extends WindowFixture {
  private static final String FULL =
      """
    <?xml version="1.0" encoding="UTF-8"?>
    <study format="1" reference="humans only">
      <!-- Slow. -->
      <leader label="town" duration="10"/>
      <leader label="wave" profile="sine" duration="10"/>
      <platoon>
        <human/>
        <cav/>
        <human headway="1.2"/>
      </platoon>
      <controller label="cruise" type="ovm-cruise"/>
      <controller label="humans only" type="all-human"/>
      <sweep name="condition" role="setting" chart="min_gap_m">
        <!-- As it is. -->
        <variant label="plain"/>
        <variant label="soft" set="cruise.alpha=0.3 hdv2.headway=2 leader.town.speed=8"/>
      </sweep>
      <sweep parameter="noise" from="0.01" to="1" steps="3" spacing="log" chart="energy_kj"/>
    </study>
    """;

  private Path drive(String name, int speed) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(
        folder.resolve(name), "time_s,speed_mps\n0," + speed + "\n10," + speed + "\n");
  }

  private static void selectRow(String table, int row) {
    find(table, Table.class).setSelection(row);
    click(table);
  }

  private static void awaitLeaderAt(double speed) {
    for (String chart : List.of("leader", "speed")) {
      await(speed + " m/s in " + chart, () -> charted(chart, "leader").getYSeries()[0] == speed);
    }
  }

  private static Text last(String id) {
    find(id, Text.class);
    return (Text) named(id).toList().getLast();
  }

  private static void assertInSource(String... parts) {
    String text = source();
    Stream.of(parts).forEach(part -> assertTrue(text.contains(part), text));
  }

  @Test
  void leadersAreAddedPreviewedLabelledAndRemoved() throws Exception {
    drive("drives/a.csv", 7);
    drive("drives/b.csv", 8);
    StudyEditor editor = open(SMALL.replace("d3pc", "acc"));
    tab("Leader");
    editor.addLeaders(List.of(drive("c.csv", 9), folder.resolve("drives")));
    awaitLeaderAt(9);
    selectRow("leaders", 2);
    awaitLeaderAt(7);
    assertEquals("folder of 2 files", find("leaders", Table.class).getItem(2).getText(1));
    choose("shown leader", "b.csv");
    awaitLeaderAt(8);
    awaitText("preview status", "leader = b.csv");

    find("case", Spinner.class).setSelection(2);
    click("case");
    awaitLeaderAt(9);
    await(
        "the file's form",
        () -> named("leader.file").anyMatch(each -> ((Text) each).getText().equals("c.csv")));
    type("leader.label", "steady");
    click("Add Synthetic");
    editor.addLeaders(List.of(drive("copy.csv", 9)));
    problem("steady, copy.csv are one and the same drive");
    command(UNDO);
    tab("Sweep");
    awaitText("run count", "5 cases");
    tab("Leader");
    selectRow("leaders", 0);
    click("Remove");
    assertInSource(
        "<leader file=\"c.csv\" label=\"steady\"/>\n  <leader file=\"drives\"/>\n  <leader label=\"leader-2\"/>");
    assertFalse(source().contains("duration"));
    for (int edit = 0; edit < 4; edit++) {
      command(UNDO);
    }
    assertFalse(editor.isDirty());
  }

  @Test
  void aBadFileMarksItsOwnLeaderAndAnImportKeepsTheOthers() throws IOException {
    drive("x.csv", 7);
    drive("more/a.csv", 8);
    Files.writeString(folder.resolve("more/x.csv"), "time,speed\n0,36\n5,36\n");
    StudyEditor editor =
        open(
            SMALL
                .replace("d3pc", "acc")
                .replace("duration=\"40\"", "file='x.csv'/><leader file='more'"));
    tab("Leader");
    await(
        "the mark",
        () -> find("leaders", Table.class).getItem(1).getText(1).equals("has an error"));
    selectRow("leaders", 1);
    awaitText("leader.file message", "is not stated");
    click("Remove");
    editor.addLeaders(List.of(folder));
    LeaderSpec imported = StudyFactory.eINSTANCE.createLeaderSpec();
    imported.setFile(folder.resolve("more/a.csv").toString());
    editor.importLeader(imported);
    assertInSource("\"x.csv\"", "<leader file=\".\"/>", "\"more/a.csv\"");
  }

  @Test
  void anEditKeepsAllElseInTheFile() throws Exception {
    StudyEditor editor = open(FULL);
    List.of("Leader", "Controllers", "Settings", "Sweep").forEach(WindowFixture::tab);
    awaitText("case count", "leader (2) \u00d7 condition (2) \u00d7 noise (3)");
    awaitText("run count", "12 cases \u00d7 2 controllers = 24 runs");
    assertFalse(editor.isDirty());
    choose("way", "Named variants");
    type("sweep.steps", "4");
    command(SAVE);
    assertEquals(FULL.replace("steps=\"3\"", "steps=\"4\""), Files.readString(editor.path()));
  }

  @Test
  void variantsAreAddedCheckedAndRemoved() throws Exception {
    open(SMALL.replace("d3pc", "acc"));
    tab("Sweep");
    click("Add Variants");
    click("Add Variant");
    await("the third line", () -> named("variant.set").count() == 3);
    last("variant.label").setText("noisy");
    last("variant.set").setText("nose=0.5");
    await("the error", () -> problems().getFirst().contains("no parameter \"nose\""));
    last("variant.set").setText("noise=0.5");
    awaitText("run count", "3 cases");
    click("Remove");
    awaitText("run count", "2 cases");
    command(UNDO);
    awaitText("run count", "3 cases");
    assertInSource("<sweep name=\"condition\">", "<variant label=\"noisy\" set=\"noise=0.5\"/>");
  }

  @Test
  void anotherFormKeepsWhatItHasAPlaceFor() throws IOException {
    open(SMALL.replace("d3pc", "acc"));
    tab("Sweep");
    click("Add Axis");
    choose("sweep.spacing", "log");
    choose("sweep.role", "setting");
    type("sweep.chart", "gap");
    awaitText("sweep.chart message", "cannot be charted");
    type("sweep.chart", "min_gap_m");
    assertInSource("spacing=\"log\"");
    tab("Sweep");
    choose("way", "Random draws from bins");
    find("sweep.whole", Button.class).setSelection(true);
    click("sweep.whole");
    await(
        "the error", () -> problems().getFirst().contains("whole drivers come from a calibration"));
    choose("way", "Listed values");
    type("sweep.values", "1.1 1.9");
    choose("way", "Named variants");
    awaitText("case count", "condition (2)");
    assertInSource(
        "<sweep name=\"condition\" role=\"setting\" chart=\"min_gap_m\">",
        "<variant label=\"1.9\" set=\"hdv1.headway=1.9\"/>");
  }

  @Test
  void namesFollowTheirPartsAndUndoBringsThemBack() throws Exception {
    open(FULL);
    click("Switch");
    assertInSource("cruise.alpha=0.3 hdv1.headway=2 ");
    tab("Platoon");
    click("Switch");
    assertInSource("cruise.alpha=0.3 hdv2.headway=2 ");
    tab("Leader");
    type("leader.town.label", "city");
    tab("Controllers");
    assertEquals("humans only", find("reference", Combo.class).getText());
    choose("reference", "cruise");
    type("cruise.label", "mine");
    assertInSource(
        "reference=\"mine\"", "set=\"mine.alpha=0.3 hdv2.headway=2 leader.city.speed=8\"");
    tab("Controllers");
    click("Remove");
    assertEquals("(none)", find("reference", Combo.class).getText());
    assertInSource("<study format=\"1\">", "set=\"hdv2.headway=2 leader.city.speed=8\"");
    for (int edit = 0; edit < 6; edit++) {
      command(UNDO);
    }
    // An edit writes the text from the model, so this shows that the model is back too.
    tab("Sweep");
    type("sweep.steps", "4");
    assertEquals(FULL.replace("steps=\"3\"", "steps=\"4\""), source());
  }
}
