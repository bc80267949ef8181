package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.Leaders;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.model.file.StudyWriter;
import org.ecoplatoon.model.study.LeaderSpec;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.study.StudyFiles;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.study.warnings.SoundStudy;
import org.ecoplatoon.study.warnings.StudyCheck;
import org.ecoplatoon.tasks.study.StudyDraft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The studies that the wizards make. */
class SoundStudyTest {
  private static final Path FILE = Path.of("new.study");

  private static StudyPlan plan(String text) {
    return new StudyPlan(StudyReader.parse(text, FILE), Studies.CATALOG);
  }

  private static StudyPlan sound(Study draft) {
    return plan(new SoundStudy(Studies.CATALOG, new StudyFiles()).text(draft, FILE));
  }

  private static Study usual(StudyDraft draft) {
    return draft.study(draft.usualControllers());
  }

  /** The cautions about its input, and the warnings of its first case. */
  private static List<String> warnings(StudyPlan plan) {
    List<String> found = new ArrayList<>();
    plan.inputs().forEach(input -> input.warnings().forEach(each -> found.add(each.toString())));
    for (Replay run : Replay.ofCase(plan, 1, () -> false)) {
      assertEquals(RunResult.Status.OK, run.result().status(), run.label());
      run.warnings().forEach(each -> found.add(run.label() + " " + each.code()));
    }
    return found;
  }

  @ParameterizedTest
  @CsvSource({
    "stop-and-go, 4, 2",
    "constant, 2, 2",
    "sine, 3, 1",
    "trips, 1, 1",
    "emergency-brake, 1, 1",
    "emergency-brake, 12, 4"
  })
  void aPlatoonRunsWithoutAWarning(String profile, int followers, int cavEvery) {
    StudyPlan plan = sound(usual(new StudyDraft.Platoon(profile, followers, cavEvery)));
    assertEquals(List.of("d3pc", "deepc", "ovm-cruise", "all-human"), plan.labels());
    assertEquals("all-human", plan.copyOfStudy().getReference());
    assertEquals(List.of(), warnings(plan));
  }

  @Test
  void aMotorwayDriveGetsItsTopSpeedsAndItsTraining(@TempDir Path folder) throws IOException {
    Path speeds = folder.resolve("fast.csv");
    Files.writeString(
        speeds,
        "time_s,speed_mps\n0,27\n10,30\n20,33\n30,33\n40,33\n50,27\n60,24\n70,24\n80,27\n90,30\n");
    Study draft = usual(StudyDraft.Platoon.USUAL);
    LeaderSpec leader = StudyFactory.eINSTANCE.createLeaderSpec();
    leader.setFile(speeds.toString());
    Leaders.replaceAll(draft, leader);
    assertTrue(warnings(plan(StudyWriter.toText(draft))).contains("d3pc leader-too-fast"));

    StudyPlan plan = sound(draft);
    assertEquals(List.of(), warnings(plan));
    // The leader's mean is 28.8 m/s. A training leader also needs room below the top speeds.
    assertEquals(28.8, plan.copyOfStudy().getCollection().getLeaderSpeed(), 2);
  }

  @Test
  void aLongPlatoonIsControlledLocally() {
    StudyPlan plan = sound(usual(new StudyDraft.Platoon("sine", 300, 10)));
    assertEquals("local", settings(plan.copyOfStudy(), "deepc").get("scope"));
    assertEquals(List.of(), StudyCheck.of(plan, () -> false).findings());
  }

  @Test
  void aCorridorWithTrucksRunsWithoutAWarning() {
    StudyPlan plan = sound(usual(new StudyDraft.Corridor(600, 1, 300, 30, 20)));
    assertEquals(List.of("d3pc-road", "glosa"), plan.listeners().signals());
    assertEquals(List.of(), warnings(plan));
  }

  @Test
  void lightsAreNotAnnouncedWhereNobodyListens() {
    Study draft = StudyDraft.Corridor.USUAL.study(List.of("acc"));
    assertEquals(0, sound(draft).copyOfStudy().getSignalRange());
  }

  @Test
  void deepcHasTheWeightsOfTheQuickStart() {
    Map<String, String> made =
        settings(sound(usual(StudyDraft.Platoon.USUAL)).copyOfStudy(), "deepc");
    Map<String, String> quick = settings(Studies.quickstart().copyOfStudy(), "deepc");
    assertFalse(quick.isEmpty());
    quick.forEach((name, value) -> assertEquals(value, made.get(name), name));
  }

  private static Map<String, String> settings(Study study, String type) {
    return Elements.settings(
        study.getControllers().stream()
            .filter(each -> each.getType().equals(type))
            .findFirst()
            .orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({
    "d3pc, true, true",
    "all-human, false, false",
    "external, false, false",
    "offline-optimum, true, false",
    "road-optimum, false, false"
  })
  void onlyControllersThatCanDriveAreOffered(String id, boolean inPlatoon, boolean onCorridor) {
    assertEquals(inPlatoon, StudyDraft.Platoon.USUAL.suits(id, Studies.CATALOG));
    assertEquals(onCorridor, StudyDraft.Corridor.USUAL.suits(id, Studies.CATALOG));
  }

  @Test
  void theStepSuitsTheQuickestOfTheDrivers() {
    Study draft =
        plan("""
      <study format="1"><leader profile="constant" duration="5"/><platoon><human/></platoon>
      <controller type="all-human"/><sweep parameter="hdv1.headway" values="1.5 0.15"/></study>""")
            .copyOfStudy();
    var sound = new SoundStudy(Studies.CATALOG, new StudyFiles());
    assertEquals(0.1, plan(sound.textWithFineStep(draft, FILE, 1)).copyOfStudy().getStep());
    StudyPlan both = plan(sound.textWithFineStep(draft, FILE, 2));
    assertTrue(both.copyOfStudy().getStep() < 0.1);
    assertEquals(List.of(), Replay.ofCase(both, 2, () -> false).getFirst().warnings());
  }
}
