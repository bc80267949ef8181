package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ecoplatoon.report.Comparison;
import org.ecoplatoon.report.Headline;
import org.ecoplatoon.report.PairTable;
import org.ecoplatoon.report.Signs;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.statistics.CaseGroup;
import org.ecoplatoon.results.statistics.ControllerSummary;
import org.ecoplatoon.results.statistics.HeadToHead;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.results.writing.ResultWriter;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Slowness is no saving, and a result says what it leads with and what that costs in time. */
class LeadingEnergyTest {
  private static final String FAR_ACC =
      "<controller label='far-acc' type='acc' headway='3.5' setSpeed='40' gapGain='0.01' speedGain='0.3'/>";
  private static final String HUMANS = "<controller type='all-human'/>";

  @TempDir Path folder;

  private static StudyPlan plan(String body) {
    return Studies.parse(body, "noise='0' reference='all-human'");
  }

  private Summary run(String body) {
    return Summary.of(ResultWriter.run(plan(body), folder.resolve("a"), 1, Progress.NONE));
  }

  private static String fallingBehind(String start, int seconds) {
    return "<leader profile='constant' speed='28' duration='"
        + seconds
        + "'/><platoon maxSpeed='40' start='"
        + start
        + "'><cav/><human headway='1.1' desiredSpeed='40'/><cav/><human headway='1.9' desiredSpeed='40'/></platoon>"
        + HUMANS;
  }

  private static void assertHas(String part, String text) {
    assertTrue(text.contains(part), text);
  }

  @Test
  void fallingBehindSavesNothingButWhatTheStartCostsTheHumans() {
    Summary summary = run(fallingBehind("curve", 500) + "<controller type='d3pc'/>");
    ControllerSummary d3pc = summary.controllers().get(1);
    assertEquals(0.58, d3pc.saving(LeadingEnergy.ADJUSTED).percent(), 0.005);
    assertEquals(0.12, d3pc.saving().percent(), 0.01);
    assertHas(
        "the reference all-human has warnings in 1 run (unfair-start)",
        new Headline(summary).text());
    var pair =
        new PairTable(
            HeadToHead.of(ResultFolder.open(folder.resolve("a")), "d3pc", "all-human"),
            Signs.PLAIN);
    String finding = pair.sentence() + " " + pair.costs();
    assertHas("d3pc uses 0.11% less energy at equal speed than all-human", finding);
    assertHas("adds 0.47 points to the adjusted saving, which is 0.58%", finding);
    // A steady 28 m/s takes 704.93 kJ/km, and these humans 708.98.
    assertHas("which costs 0.57% of the energy", new Comparison(summary).toText());
  }

  @ParameterizedTest
  @ValueSource(strings = {"polynomial", "arrb"})
  void fromTheHumansOwnGapsNobodySavesBehindASteadyLeader(String model) {
    Summary summary =
        run(
            fallingBehind("human", 60)
                    .replace("headway='1.9' desiredSpeed='40'", "model='ovm' maxSpeed='40'")
                + "<controller type='d3pc'/><controller type='d3pc-adaptive'/>"
                + FAR_ACC
                + "<energy model='"
                + model
                + "'/><sweep parameter='leader.speed' values='5 30'/>");
    assertEquals(2, summary.groups().size());
    for (CaseGroup speed : summary.groups()) {
      for (ControllerSummary each : speed.controllers()) {
        assertTrue(each.saving().percent() < 0.01, each.label() + " at " + speed.setting());
      }
    }
    assertEquals(List.of(), summary.controllers().getFirst().warnings());
    assertTrue(
        summary.groups().getLast().controllers().getLast().saving(LeadingEnergy.ADJUSTED).percent()
            > 0.15);
  }

  @Test
  void theLeadersMeanSpeedIsThatOfTheMeasuredTime() {
    // Long after the brake, everyone drives 10 m/s, for 469.221 kJ/km.
    StudyPlan plan =
        plan(
            "<leader profile='emergency-brake' speed='20' lowSpeed='10' start='1' braking='2' hold='500' duration='200'/><platoon><cav/><human/></platoon><measure from='150' followers='2'/>"
                + HUMANS);
    assertEquals(469.221, Studies.finish(plan, "all-human").equalSpeedJoulesPerMetre(), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"platoon.ringLength' values='0 60", "leader.speed' values='10 0"})
  void oneCaseWithoutAMovingLeaderMakesAllLeadWithAdjustedEnergy(String sweep) {
    String body =
        "<leader profile='constant' speed='10' duration='20'/><platoon stopGap='15'><cav/><human/></platoon>"
            + HUMANS
            + "<controller type='acc'/><sweep parameter='"
            + sweep
            + "'/>";
    assertEquals(LeadingEnergy.EQUAL_SPEED, LeadingEnergy.of(plan(body).caseAt(1).scenario()));
    assertEquals(LeadingEnergy.ADJUSTED, LeadingEnergy.of(plan(body).caseAt(2).scenario()));
    String table = new Comparison(run(body)).toText();
    assertFalse(table.contains("At equal speed"), table);
    assertHas("Energy at equal speed needs a leader that moves", table);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1.0", "0.2.0"})
  void anOlderResultSaysWhyItLeadsWithAdjustedEnergy(String version) {
    Summary summary = Summary.of(ResultFolder.open(new Release(version).path("results/complete")));
    assertHas(" adjusted energy than ", new Headline(summary).text());
    assertHas("older than energy at equal speed", new Comparison(summary).toText());
  }

  @Test
  void inSumoASavingSaysWhatItCostsInTime() throws IOException {
    Path results = folder.resolve("merge");
    Results.copy(new Release("0.2.0").path("results/sumo-merge"), results);
    assertHas("That leaves out unfinished trips.", finding(results));

    // Without CAVs all runs are the same. With them, D3PC now saves energy and takes longer.
    Path runs = results.resolve("runs.csv");
    Results.edit(runs, "627.887435", "590");
    Files.write(
        runs,
        Files.readAllLines(runs).stream()
            .map(
                line ->
                    line
                        + (line.startsWith("case,")
                            ? ",metric.time-spent,metric.unfinished"
                            : line.startsWith("2,d3pc,") ? ",110,5" : ",100,2"))
            .toList());
    assertHas(
        "The saving costs time: over all vehicles that were due, with the wait to enter, a trip is 0.00 to 10.00 s longer. It leaves more trips unfinished: up to 3.0 more",
        finding(results));
  }

  private static String finding(Path results) {
    return new Headline(Summary.of(ResultFolder.open(results))).text();
  }
}
