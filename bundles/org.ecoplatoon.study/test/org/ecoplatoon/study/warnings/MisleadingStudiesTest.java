package org.ecoplatoon.study.warnings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ecoplatoon.fixtures.StudyDocuments;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.study.run.CaseResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MisleadingStudiesTest {
  private static final String PLATOON =
      "<platoon><cav/><human headway='1.2'/><cav/><human headway='1.8'/></platoon>";

  /** These studies start on the curve, whose cost to human drivers is not their subject. */
  private static List<String> codes(CaseResult result) {
    return result.warnings().stream()
        .map(run -> run.stream().filter(each -> !each.code().equals("unfair-start")).toList())
        .map(Warning::codes)
        .toList();
  }

  private static double energy(CaseResult result, int controller) {
    return result.runs().get(controller).metrics().adjustedJoulesPerMetre();
  }

  /** From 20 m/s up to 32, which it holds for three minutes. */
  private static String motorway(Path folder) throws IOException {
    var rows = new StringBuilder("time_s,speed_mps\n");
    for (int time = 0; time <= 240; time += 5) {
      rows.append(time).append(',').append(Math.clamp(14 + 0.3 * time, 20, 32)).append('\n');
    }
    return "<leader file='" + Files.writeString(folder.resolve("motorway.csv"), rows) + "'/>";
  }

  @Test
  void aMotorwayLeaderLeavesEveryoneBehindUntilThreeSpeedsAreRaised(@TempDir Path folder)
      throws IOException {
    Trial trial =
        Trial.of(
            motorway(folder)
                + PLATOON
                + "<controller type='d3pc'/><controller type='ovm-cruise'/><controller type='all-human'/>",
            "");
    String advice = Message.join("\n", trial.check().messages()).toString();
    assertTrue(
        advice.contains(
            "--set humans.desiredSpeed=36 --set ovm-cruise.maxSpeed=36 --set platoon.maxSpeed=36"),
        advice);
    CaseResult before = trial.run(1);
    codes(before).forEach(each -> assertTrue(each.matches("leader-too-fast .*detached.*"), each));
    assertEquals(995, before.runs().getFirst().metrics().maxGap(), 1);
    assertEquals(1410, before.runs().getLast().metrics().maxGap(), 1);

    trial.check().findings().forEach(each -> trial.follow(each.message()));
    CaseResult after = trial.run(1);
    assertEquals(List.of("", "", ""), codes(after));
    assertEquals(0.2, 100 * (1 - energy(after, 0) / energy(after, 2)), 0.05);
  }

  @Test
  void onlyTheCaseWithTheCoarseStepIsFlagged() {
    Trial trial =
        Trial.of(
            "<leader profile='trips' duration='300'/>"
                + PLATOON
                + "<controller type='ovm-cruise'/><controller type='all-human'/><sweep parameter='step' values='0.01 1'/>",
            "noise=0");
    assertEquals(
        List.of("coarse-step 1 2", "coarse-step 1 2"),
        trial.check().findings().stream()
            .map(each -> each.code() + " " + each.runs() + " " + each.worstCase())
            .toList());
    CaseResult fine = trial.run(1);
    CaseResult coarse = trial.run(2);
    assertEquals(List.of("", ""), codes(fine));
    codes(coarse).forEach(each -> assertTrue(each.startsWith("coarse-step"), each));
    assertEquals(1.17, energy(coarse, 1) / energy(fine, 1), 0.01);
  }

  @Test
  void tenCaccCarsCanStartAtTheirOwnGap() {
    Trial trial =
        Trial.of(
            "<leader profile='constant' speed='20' duration='60'/><platoon>"
                + "<cav/>".repeat(10)
                + "</platoon><controller type='cacc'/>",
            "noise=0 guard.enabled=false");
    Message advice = Trial.advice(trial.warnings(), "far-start");
    assertTrue(
        advice.toString().contains("starts 23.2 m behind the vehicle ahead, but wants 14.0 m"),
        advice::toString);
    trial.follow(advice);
    CaseResult cured = trial.run(1);
    assertEquals(List.of(""), codes(cured));
    assertEquals(14, cured.runs().getFirst().metrics().minGap(), 1e-6);
  }

  @Test
  void centralD3pcNeedsMoreDataToBeatFifteenHumans() {
    Trial trial =
        Trial.of(
            "<leader profile='stop-and-go' duration='120'/><platoon cavShare='0.2'>"
                + "<human/>".repeat(15)
                + "</platoon><controller type='d3pc'/><controller type='all-human'/>",
            "");
    CaseResult before = trial.run(1);
    assertEquals("", codes(before).getLast());
    assertTrue(energy(before, 0) > energy(before, 1));
    trial.follow(Trial.advice(before.warnings().getFirst(), "too-little-data"));
    CaseResult after = trial.run(1);
    assertEquals(List.of("", ""), codes(after));
    assertTrue(energy(after, 0) < energy(after, 1));
  }

  @Test
  void theQuickStartHasNoWarning() {
    var trial = new Trial(StudyDocuments.example("quickstart"));
    assertEquals(List.of(), trial.check().messages());
    assertEquals(List.of("", "", "", "", ""), codes(trial.run(1)));
  }

  @Test
  void thePapersStudyFlagsOnlyDeepc() {
    StudyDocument paper = StudyDocuments.example("paper", "hdv1.headway=1.2", "hdv2.headway=1.8");
    List<String> codes = codes(new Trial(paper).run(1));
    assertEquals(List.of("", "saved-by-ideal-guard detached outside-band", "", ""), codes);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "leader.speed=0 leader.amplitude=0",
        "leader.speed=33 humans.desiredSpeed=40 platoon.maxSpeed=40 ovm-cruise.maxSpeed=40",
        "leader.speed=22 leader.amplitude=4",
        "leader.period=3",
        "platoon.ringLength=100",
        "humans.accelerationNoise=2",
        "measurementDelay=0.3 platoon.actuatorLag=0.2 humans.reactionDelay=0.3"
      })
  void soundStudiesGetNoWarning(String assignments) {
    Trial trial =
        Trial.of(
            "<leader profile='sine' duration='60'/>"
                + PLATOON
                + "<controller type='d3pc'/><controller type='ovm-cruise'/><controller type='all-human'/>",
            assignments);
    assertEquals(List.of("", "", ""), codes(trial.run(1)));
  }

  @Test
  void aControllerThatOftenFindsNoCommandIsFlagged() {
    List<Warning> warnings =
        Trial.of(
                "<leader profile='constant' duration='60'/>"
                    + PLATOON
                    + "<controller type='unreliable'/>",
                "")
            .warnings();
    assertEquals("fallback-driven", Warning.codes(warnings));
    assertEquals(0.5, warnings.getFirst().severity(), 1e-9);
  }

  @Test
  void aPluginThatThrowsWhenAskedStillRuns() {
    CaseResult result =
        Trial.of(
                "<leader profile='constant' duration='5'/>"
                    + PLATOON
                    + "<controller type='unreliable' fails='true'/>",
                "")
            .run(1);
    assertEquals(RunResult.Status.OK, result.runs().getFirst().status());
    assertTrue(
        Trial.advice(result.warnings().getFirst(), "unchecked").toString().contains("no idea"));
  }
}
