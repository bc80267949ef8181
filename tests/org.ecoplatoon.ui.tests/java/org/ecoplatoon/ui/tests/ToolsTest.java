package org.ecoplatoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.analysis.tuning.CaseSet;
import org.ecoplatoon.analysis.tuning.SearchRange;
import org.ecoplatoon.analysis.tuning.TrafficCost;
import org.ecoplatoon.analysis.tuning.TrialRunner;
import org.ecoplatoon.analysis.tuning.Tuning;
import org.ecoplatoon.analysis.tuning.TuningLimits;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.report.FrontierReport;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.results.writing.OverwritePolicy;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.ui.tools.Tool;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.FolderEntry;
import org.ecoplatoon.ui.workspace.StudyRuns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The dialogs of the Tools menu, and the folders that they write. */
class ToolsTest extends ToolFixture {
  private static final String CRUISE =
      """
     <study format="1">
       <leader duration="20"/>
       <platoon><cav/><human headway="1.2"/></platoon>
       <controller label="ovm1" type="ovm-cruise"/>
       <controller type="acc"/>
     </study>
     """;

  private Path study(String text) throws IOException {
    return Files.writeString(folder.resolve("a.study"), text);
  }

  @Test
  void tuningWritesWhatTheSameRequestDoesWithoutAWindow() throws Exception {
    Path study = study(CRUISE);
    var plan = new StudyPlan(StudyReader.read(study), workbench().catalog());
    var tuning =
        new Tuning(
            plan,
            SearchRange.of(
                plan,
                List.of(
                    "ovm1.alpha=0.25:1.5",
                    "ovm1.beta",
                    "ovm1.stopGap",
                    "ovm1.freeGap",
                    "ovm1.maxSpeed")),
            CaseSet.forTraining(plan, 8, false),
            CaseSet.forTesting(plan, 1),
            Stream.of(2.5, 3.0)
                .map(
                    gap ->
                        new TuningLimits(gap, 0.001, Double.POSITIVE_INFINITY, TrafficCost.UNKNOWN))
                .toList(),
            LeadingEnergy.EQUAL_SPEED,
            3);
    List<Tuning.Point> points = new ArrayList<>();
    try (var runner = new TrialRunner(tuning, 1, Progress.NONE)) {
      tuning.run(runner::run, Progress.NONE, points::addAll);
    }
    FrontierReport.of(tuning, points).write(folder.resolve("expected"));
    Path out = Files.createDirectory(folder.resolve("out"));
    Files.writeString(out.resolve("frontier.csv"), "old");
    inDialog(
        "tune",
        () -> {
          type("--study", "a.study");
          toggle("acc");
          awaitStatus("Searches 5 parameters");
          type("lowest", "0,25");
          type("highest", "1,5");
          type("--max-time-gap", "2,5 3");
          type("--out", "out");
          type("--evaluations", "1,000");
          assertRefused("must be a whole number");
          type("--evaluations", "3");
          confirmSoon("Replace");
          click("start");
        });
    await("the frontier", () -> named("frontier").findAny().isPresent());
    assertEquals(
        Files.readAllLines(folder.resolve("expected/frontier.csv")).subList(0, 4),
        Files.readAllLines(out.resolve("frontier.csv")));
    tab("Table");
    assertEquals("ovm1, tuned for 2.5 s", find("figures", Table.class).getItem(1).getText(0));
    assertEquals(Optional.of(FolderEntry.Type.TUNING), FolderEntry.typeOf(out));
    assertEquals(
        Editors.page().getActiveEditor(),
        Editors.open(out.resolve("energy-against-time-gap.csv")).orElseThrow());
  }

  @Test
  void anUnfinishedTuningSaysSoAndCanBeFinished() throws Exception {
    study(CRUISE);
    inDialog(
        "tune",
        () -> {
          type("--study", "a.study");
          type("--evaluations", "2");
          awaitStatus("trials");
          click("start");
        });
    find("Open tuned.study", Button.class);
    Path out = folder.resolve("a-tuned");
    String whole = Files.readString(out.resolve("trials.csv"));
    Files.write(out.resolve("trials.csv"), whole.lines().limit(3).toList());
    Files.writeString(
        out.resolve("tuning.json"),
        Files.readString(out.resolve("tuning.json"))
            .replace("\"complete\": true", "\"complete\": false"));
    Editors.reopen(out);
    awaitText("unfinished", "UNFINISHED");
    inDialogOf(
        Executors.callable(() -> click("Finish Tuning\u2026")),
        () -> {
          awaitStatus("goes on from the 2 trials");
          click("start");
        });
    find("Open tuned.study", Button.class);
    assertEquals(whole, Files.readString(out.resolve("trials.csv")));
  }

  @Test
  void aStressTestOpensItsWorstCase() throws Exception {
    study(CRUISE);
    inDialog(
        "stress",
        () -> {
          type("--study", "a.study");
          type("--trials", "2");
          awaitStatus("in at most 2 trials");
          click("start");
        });
    List<String> message = nextMessage();
    await("the verdict", () -> !message.isEmpty());
    assertTrue(
        message.getFirst().contains("The worst case of ovm1, without a guard, collides"),
        message.getFirst());
    assertEquals("worst.study", Editors.page().getActiveEditor().getEditorInput().getName());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tune",
        "stress",
        "calibrate",
        "identify",
        "fitEnergy",
        "timeSolvers",
        "reproduce",
        "exportTrajectories",
        "exportSplit",
        "exportController",
        "newPlugin",
        "newSumoMerge",
        "newSumoCorridor"
      })
  void everyOptionHasAFieldUnlessItIsTheTerminals(String name) throws Exception {
    inDialog(
        name,
        () -> {
          Shell dialog = find("tool status", Text.class).getShell();
          await(
              "the check", () -> !find("tool status", Text.class).getText().startsWith("Checking"));
          for (String fold : List.of("More options", "All options")) {
            named(fold).findAny().ifPresent(box -> toggle(fold));
          }
          for (Option option : Tool.named(name).task().options()) {
            boolean wanted = !option.has(Option.Trait.TERMINAL_ONLY);
            assertEquals(wanted, named(option.flag()).findAny().isPresent(), option.flag());
            assertTrue(!wanted || !option.label().isEmpty(), option.flag());
          }
          assertEquals(List.of(), ShownWords.withFlags(dialog));
          click("cancel");
        });
  }

  @Test
  void aCalibrationTakesFixedValuesAndRanges() throws Exception {
    // In the IDM's equilibrium at 10 m/s, with a top speed of 20 m/s and headways of 1 s and 2 s.
    List<String> lines = new ArrayList<>(List.of("driver,time_s,gap_m,speed_mps,leader_speed_mps"));
    for (int driver = 1; driver <= 2; driver++) {
      for (int second = 0; second <= 20; second++) {
        lines.add(
            driver + "," + second + "," + (4 + 10 * driver) / Math.sqrt(1 - 0.0625) + ",10,10");
      }
    }
    Editors.open(Files.write(folder.resolve("pairs.csv"), lines));
    inDialog(
        "calibrate",
        () -> {
          awaitStatus("Reads 2 vehicles");
          type("--set", "standstillGap=4; desiredSpeed=2000");
          assertRefused("\u201cFixed values\u201d: ");
          type("--set", "standstillGap=4; desiredSpeed=20");
          type("highest", "1,5");
          click("start");
        });
    Table drivers = find("drivers", Table.class);
    assertEquals("1.00", drivers.getItem(0).getText(1));
    assertEquals("1.50", drivers.getItem(1).getText(1));
  }

  @Test
  void tuningStartsNoProgramUnasked() throws Exception {
    study(CRUISE.replace("type=\"acc\"", "type=\"external\" program=\"python3 unasked.py\""));
    inDialog(
        "tune",
        () -> {
          type("--study", "a.study");
          assertRefused("not allowed yet: python3 unasked.py");
          find("Allow Programs\u2026", Button.class);
          click("cancel");
        });
  }

  @Test
  void aPredictorOpensWithItsErrors() throws Exception {
    Files.copy(
        ROOT.resolve("tests/releases/0.1.0/data/platoon.csv"), folder.resolve("platoon.csv"));
    inDialog(
        "identify",
        () -> {
          type("--file", "platoon.csv");
          type("--automated", "9");
          assertRefused("\u201cAutomated followers\u201d: the followers are numbered from 1 to 4");
          type("--automated", "");
          type("--past", "4");
          type("--horizon", "10");
          click("start");
        });
    awaitText("finding", "Looking 1.00 s ahead");
    assertEquals(10, charted("gap error", "model").getYSeries().length);
    assertEquals(
        Editors.page().getActiveEditor(),
        Editors.open(folder.resolve("platoon-predictor/M.csv")).orElseThrow());
  }

  @Test
  void aResultIsExportedAndReproduced() throws Exception {
    Path result = folder.resolve("result");
    StudyRuns.run(
        new StudyPlan(StudyReader.read(study(CRUISE)), workbench().catalog()),
        result,
        OverwritePolicy.REFUSE,
        Progress.NONE);
    Editors.open(result);
    find("Export Trajectories\u2026", Button.class);
    List<String> exported = nextMessage();
    inDialog(
        "exportTrajectories",
        () -> {
          choose("--format", "CSV (.csv)");
          type("--out", "result/runs.csv");
          assertRefused("part of a result");
          type("--out", "");
          click("start");
        });
    await("the export", () -> !exported.isEmpty());
    List<String> lines = Files.readAllLines(folder.resolve("result-trajectories.csv"));
    assertEquals(1 + 2 * 201, lines.size());
    assertTrue(lines.getLast().startsWith("1,acc,20.0"), lines.getLast());

    List<String> split = nextMessage();
    inDialog(
        "exportSplit",
        () -> {
          awaitStatus("of 2 runs");
          choose("--baseline", "acc");
          awaitStatus("the saving on acc");
          click("start");
        });
    await("the split", () -> !split.isEmpty());
    assertTrue(Files.readAllLines(folder.resolve("result-why.csv")).get(1).startsWith("1,acc,"));

    Path runs = result.resolve("runs.csv");
    Files.writeString(runs, Files.readString(runs).replaceFirst(",ok,", ",ok,99999"));
    List<String> refusal = nextMessage();
    inDialog("exportTrajectories", () -> click("start"));
    await("the refusal", () -> !refusal.isEmpty());
    assertTrue(refusal.getFirst().contains("\u201cRuns that differ now\u201d"), refusal.getFirst());

    List<String> verdict = nextMessage();
    inDialog(
        "reproduce",
        () -> {
          type("--result", "result");
          click("start");
        });
    await("the verdict", () -> !verdict.isEmpty());
    assertTrue(verdict.getFirst().contains("NOT reproduced"), verdict.getFirst());
  }

  @Test
  void aControllerIsExportedAsC() throws Exception {
    Editors.open(study(CRUISE.replace("type=\"acc\"", "label=\"My MPC\" type=\"mpc\"")));
    List<String> exported = nextMessage();
    inDialog(
        "exportController",
        () -> {
          assertRefused("\"ovm1\" cannot be exported");
          choose("--controller", "My MPC");
          type("--case", "2");
          assertRefused("\u201cCase\u201d is 2, but a.study has only 1 case");
          type("--case", "");
          toggle("--single");
          awaitStatus("In single precision");
          click("start");
        });
    await("the export", () -> !exported.isEmpty());
    assertTrue(exported.getFirst().contains("Wrote my_mpc_controller.c"), exported.getFirst());
    String header = Files.readString(folder.resolve("my_mpc-c/my_mpc_controller.h"));
    assertTrue(header.contains("#define MY_MPC_SINGLE 1"), header);
    assertEquals(1 + 200, Files.readAllLines(folder.resolve("my_mpc-c/run.csv")).size());
  }

  @Test
  void aStoppedBenchmarkWritesNothing() throws Exception {
    inDialog(
        "timeSolvers",
        () -> {
          click("start");
          workbench().runs().cancel();
        });
    await("the stop", () -> workbench().runs().state().get().text().equals("Stopped."));
    assertFalse(Files.exists(folder.resolve("results-bench")));
  }

  @Test
  void aPluginProjectNeedsAnEmptyFolder() throws Exception {
    study(CRUISE);
    inDialog(
        "newPlugin",
        () -> {
          type("--out", ".");
          assertRefused("not empty");
          type("--out", "My Idea");
          awaitStatus("plug-in my-idea");
          click("cancel");
        });
  }
}
