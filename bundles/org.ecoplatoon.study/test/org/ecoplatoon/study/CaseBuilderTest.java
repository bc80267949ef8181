package org.ecoplatoon.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.fixtures.StudyDocuments;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.simulation.DataCollection;
import org.ecoplatoon.simulation.DrivingConditions;
import org.ecoplatoon.simulation.Follower;
import org.ecoplatoon.simulation.GapLaw;
import org.ecoplatoon.simulation.RunRecord;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.Simulation;
import org.junit.jupiter.api.Test;

/** How a study's attributes reach the scenario. */
class CaseBuilderTest {
  private static Case firstCase(StudyDocument document) {
    return new StudyPlan(document, StudyDocuments.CATALOG).caseAt(1);
  }

  @Test
  void conditionsReachTheScenario() {
    Scenario scenario =
        firstCase(
                StudyDocuments.example(
                    "ring",
                    "step=0.05",
                    "noise=0.02",
                    "platoon.actuatorLag=0.4",
                    "measurementDelay=0.3",
                    "dropouts=0.2",
                    "guard.enabled=false"))
            .scenario();

    assertEquals(new DrivingConditions(260, 0.4, 0.3, 0.2, 300), scenario.platoon().conditions());
    assertEquals(0.05, scenario.timeStep());
    assertEquals(0.02, scenario.noise());
    assertFalse(scenario.guard().enabled());
  }

  @Test
  void theTrainingDriveReachesTheScenario() {
    Scenario scenario =
        firstCase(
                StudyDocuments.example(
                    "paper", "collection.samples=300", "collection.leaderKick=0.5"))
            .scenario();

    assertEquals(
        new DataCollection(
            300, 10, 0.7, 0.1, 0.5, new GapLaw(0.2, 0.6, 2, 1.7), 1, OptionalDouble.empty()),
        scenario.collection());
  }

  @Test
  void aHumansImperfectionsAndEarlierHeadwayReachTheScenario() {
    Scenario scenario =
        firstCase(
                StudyDocuments.parse(
                    "<platoon><human headway='2' earlierHeadway='1' changeTime='50' reactionDelay='0.5'"
                        + " accelerationNoise='0.3'/></platoon><controller type='all-human'/>"))
            .scenario();
    var human = (Follower.Human) scenario.platoon().followers().getFirst();

    assertEquals("HDV1", human.name());
    assertEquals(0.5, human.delay());
    assertEquals(0.3, human.noise());
    assertEquals("1", human.at(49.9).model().settings().asText().get("headway"));
    assertEquals("2", human.at(50).model().settings().asText().get("headway"));
  }

  @Test
  void allHumanSettlesAtTheGapOfTheDriverBehind() {
    Case first =
        firstCase(
            StudyDocuments.parse(
                "<leader profile='constant'/><platoon><cav/><human headway='2.5'/></platoon>"
                    + "<controller type='all-human'/>"));
    var record = new RunRecord(first.scenario());
    RunResult result = Simulation.run(first.scenario(), first.controllers().getFirst(), record);

    assertEquals(RunResult.Status.OK, result.status(), result.message());
    assertEquals(
        27 / Math.sqrt(1 - 0.0256), record.tracks().getFirst().gap(record.instants() - 1), 1e-6);
  }

  @Test
  void aShareAutomatesEvenly() {
    PlatoonLayout layout =
        firstCase(StudyDocuments.example("cav-share", "platoon.cavShare=0.25"))
            .scenario()
            .platoon()
            .layout();
    assertEquals(List.of(0, 4), IntStream.range(0, 8).filter(layout::isAutomated).boxed().toList());
  }
}
