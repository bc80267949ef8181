package org.ecoplatoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.analysis.calibration.Calibration;
import org.ecoplatoon.analysis.calibration.CalibrationFolder;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.drivers.FittedDrivers;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.Sweep;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.warnings.Finding;
import org.ecoplatoon.study.warnings.StudyCheck;
import org.ecoplatoon.ui.data.ImportWizard;
import org.ecoplatoon.ui.editor.StudyEditor;
import org.ecoplatoon.ui.workspace.Editors;
import org.junit.jupiter.api.Test;

class OwnDataTest extends WindowFixture {
  /** Runs the steps inside a wizard, and presses Finish. */
  private static void inWizard(Runnable open, Runnable steps) {
    List<Throwable> failures = new ArrayList<>();
    Display.getCurrent()
        .asyncExec(
            () -> {
              Shell dialog =
                  find(named("File").findAny().isPresent() ? "File" : "--file", Text.class)
                      .getShell();
              try {
                steps.run();
                await("Finish", () -> dialog.getDefaultButton().isEnabled());
                dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
              } catch (AssertionError failure) {
                failures.add(failure);
                dialog.close();
              }
            });
    open.run();
    assertEquals(List.of(), failures);
  }

  private static List<String> questions() {
    return Stream.of("sheet", "column", "speedUnit", "vehicle", "gaps", "gradeColumn", "smooth")
        .filter(name -> named(name).findAny().isPresent())
        .toList();
  }

  @Test
  void anImportedMotorwayDriveGivesAStudyWhoseFollowersKeepUp() throws IOException {
    Files.writeString(folder.resolve("slow.csv"), "time_s,speed\n0,18\n5,18\n");
    Files.writeString(
        folder.resolve("fast.csv"), "time_s,speed_mps,grade_pct\n0,38,2\n5,38,2\n10,38,2\n");
    inWizard(
        () -> ImportWizard.open(workbench()),
        () -> {
          type("File", "slow.csv");
          choose("speedUnit", "km/h");
          // The answer about the last file must not be applied to this one.
          type("File", "fast.csv");
          awaitText("data status", "For a level road");
          assertEquals(List.of("gradeColumn"), questions());
          find("All options", Button.class).setSelection(true);
          click("All options");
          type("to", "9,");
          awaitText("data status", "must be a number");
          assertFalse(find("File", Text.class).getShell().getDefaultButton().isEnabled());
          type("to", "9,5");
        });
    var plan = new StudyPlan(StudyReader.read(folder.resolve("fast.study")), workbench().catalog());
    assertEquals(38 * 9.5, plan.caseAt(1).scenario().leader().distance(), 1e-9);
    assertEquals(
        List.of(),
        StudyCheck.of(plan, () -> false).findings().stream()
            .map(Finding::code)
            .filter("leader-too-fast"::equals)
            .toList());
  }

  @Test
  void theImportWizardAsksThenShowsThenSetsTheLeader() throws IOException {
    Files.writeString(folder.resolve("cycles.csv"), "Time (s);town;road\n0;18;72\n5;36;90\n");
    StudyEditor editor = open(SMALL);
    inWizard(
        () -> ImportWizard.open(workbench()),
        () -> {
          type("File", "cycles.csv");
          awaitText("data status", "which column");
          assertEquals("90", find("rows", Table.class).getItem(1).getText(2));
          assertEquals(List.of("column"), questions());
          await("the columns", () -> find("column", Combo.class).getItemCount() == 3);
          find("column", Combo.class).setText("road");
          awaitText("data status", "is not stated");
          assertEquals(List.of("column", "speedUnit"), questions());
          choose("speedUnit", "km/h");
          assertArrayEquals(new double[] {20, 25}, charted("import", "leader").getYSeries(), 1e-9);
        });
    editor.doSave(null);
    assertTrue(
        Files.readString(editor.path())
            .contains("<leader file=\"cycles.csv\" speedUnit=\"kmh\" column=\"road\"/>"));
    await("the preview", () -> charted("speed", "leader").getYSeries().length == 51);
  }

  @Test
  void aCalibrationShowsItsHistogramAndEachFit() throws IOException {
    // Two drivers in the IDM's equilibrium at 10 m/s, with headways of 1 s and 2 s.
    List<String> lines = new ArrayList<>(List.of("driver,time_s,gap_m,speed_mps,leader_speed_mps"));
    for (int driver = 1; driver <= 2; driver++) {
      for (int second = 0; second <= 20; second++) {
        lines.add(
            driver + "," + second + "," + (2 + 10 * driver) / Math.sqrt(1 - 0.0256) + ",10,10");
      }
    }
    Path file = Files.write(folder.resolve("pairs.csv"), lines);
    Editors.open(file);
    Button calibrate = find("Calibrate Drivers\u2026", Button.class);
    inWizard(() -> calibrate.notifyListeners(SWT.Selection, new Event()), () -> {});
    Table drivers = find("drivers", Table.class);
    assertEquals("2.00", drivers.getItem(1).getText(1));
    assertArrayEquals(
        new double[] {1, 0, 0, 0, 0, 1}, view("histogram").plot().series().getFirst().y());
    drivers.select(1);
    click("drivers");
    await("the second fit", () -> charted("fit", "measured").getYSeries()[0] > 20);
    assertArrayEquals(
        charted("fit", "measured").getYSeries(), charted("fit", "fitted").getYSeries(), 0.005);
  }

  @Test
  void aNewStudyDrawsAsManyWholeDriversAsAskedFor() throws IOException {
    // In equilibrium at 10 m/s, but the gaps of the third jump about.
    List<String> lines = new ArrayList<>(List.of("driver,time_s,gap_m,speed_mps,leader_speed_mps"));
    for (int driver = 1; driver <= 3; driver++) {
      for (int second = 0; second <= 20; second++) {
        double jump = driver == 3 ? second / 3 % 2 * 30 : 0;
        lines.add(driver + "," + second + "," + (2 + 10 * driver + jump) + ",10,10");
      }
    }
    Path pairs = Files.write(folder.resolve("pairs.csv"), lines);
    Catalog catalog = workbench().catalog();
    Path fitted = folder.resolve("fitted");
    CalibrationFolder.write(
        Calibration.of(
            pairs,
            ReadOptions.NONE,
            catalog,
            "idm-plus",
            List.of("headway"),
            Map.of("desiredSpeed", "33"),
            10),
        fitted,
        Progress.NONE);
    Path table = fitted.resolve(CalibrationFolder.TABLE);
    Editors.open(fitted);

    awaitText("warnings", "poor-fit for 1 driver (3): the model misses the recorded gaps. Check");
    assertEquals("", find("drivers", Table.class).getItem(0).getText(3));
    assertTrue(find("drivers", Table.class).getItem(2).getText(3).contains("poor-fit"));
    // The column with the codes that the text names is in sight, and the text names no other.
    assertEquals(3, find("drivers", Table.class).getColumnOrder()[1]);
    assertFalse(find("warnings", Label.class).getText().contains("column"));
    awaitText("study size", "9 cases, 45 runs");
    find("Drivers to draw", Spinner.class).setSelection(2);
    awaitText("study size", "4 cases, 20 runs");
    find("Drivers to draw", Spinner.class).setSelection(3);
    // The draw now has the poor fit, which the user must accept.
    List<String> asked = new ArrayList<>();
    Button create = find("New Study with These Drivers", Button.class);
    Display.getCurrent()
        .asyncExec(
            () -> {
              Arrays.stream(Display.getCurrent().getShells())
                  .flatMap(WindowFixture::visible)
                  .filter(Label.class::isInstance)
                  .forEach(each -> asked.add(((Label) each).getText()));
              confirmSoon("Create Study");
            });
    create.notifyListeners(SWT.Selection, new Event());
    assertTrue(
        asked.stream().anyMatch(each -> each.contains("includes 1 driver (3) marked poor-fit")));

    var editor = (StudyEditor) Editors.page().getActiveEditor();
    var plan = new StudyPlan(StudyReader.read(editor.path()), catalog);
    assertEquals(45, plan.runs());
    assertEquals("all-human", plan.copyOfStudy().getReference());
    Sweep.Dimension second = plan.sweep().dimensions().getLast();
    String headway = second.values().getFirst();
    assertEquals(
        Map.of("hdv2.headway", headway, "hdv2.desiredSpeed", "33"), second.variants().get(headway));
    assertTrue(
        FittedDrivers.read(table).drivers().stream()
            .anyMatch(each -> each.values().containsValue(headway)));
  }
}
