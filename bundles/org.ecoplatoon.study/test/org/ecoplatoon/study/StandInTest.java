package org.ecoplatoon.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.ecoplatoon.fixtures.StudyDocuments;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.ParameterPath;
import org.ecoplatoon.model.file.Overrides;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.file.StudyWriter;
import org.ecoplatoon.simulation.Simulation;
import org.junit.jupiter.api.Test;

class StandInTest {
  private static StudyDocument study(String vehicles, String... assignments) {
    StudyDocument document =
        StudyDocuments.parse(
            "<leader profile='sine' duration='30'/><platoon start='equilibrium'>"
                + vehicles
                + "</platoon><controller type='all-human'/><controller type='ovm-cruise'/>");
    for (String assignment : assignments) {
      new Overrides(document, StudyDocuments.CATALOG)
          .set("--set", assignment.split("=")[0], assignment.split("=")[1]);
    }
    return document;
  }

  private static double energy(StudyDocument document, int controller) {
    Case one = new StudyPlan(document, StudyDocuments.CATALOG).caseAt(1);
    return Simulation.run(
            one.scenario(), one.controllers().get(controller), (state, fellBack) -> {})
        .metrics()
        .energyJoules();
  }

  private static String text(StudyDocument document) {
    return StudyWriter.toText(document.study()).replaceAll("\\s*\n\\s*", "");
  }

  @Test
  void aStandInDrivesAsTheSameHumanWould() {
    double humans = energy(study("<human model='ovm' alpha='0.4'/><human/>"), 0);
    assertEquals(humans, energy(study("<cav><human model='ovm' alpha='0.4'/></cav><human/>"), 0));
    assertNotEquals(humans, energy(study("<cav/><human/>"), 0));
  }

  @Test
  void aStandInLeavesTheControllersRunsAlone() {
    assertEquals(
        energy(study("<cav/><human/>"), 1),
        energy(study("<cav><human headway='2.5'/></cav><human/>"), 1));
  }

  @Test
  void anEmptyStandInIsWritten() {
    assertTrue(text(study("<cav><human/></cav><cav/>")).contains("<cav><human/></cav><cav/>"));
  }

  @Test
  void humansIncludeStandIns() {
    String text = text(study("<cav><human/></cav><human/>", "humans.headway=2", "hdv1.headway=1"));
    assertTrue(text.contains("<cav><human headway=\"2\"/></cav><human headway=\"1\"/>"), text);
  }

  @Test
  void settingOneValueKeepsTheRestOfTheBorrowedDriver() {
    String text = text(study("<cav/><human model='ovm' beta='1'/>", "CAV1.human.alpha=0.4"));
    assertTrue(
        text.contains(
            "<cav><human model=\"ovm\" beta=\"1\" alpha=\"0.4\"/></cav><human model=\"ovm\" beta=\"1\"/>"),
        text);
  }

  @Test
  void errorsNameTheStandIn() {
    String message =
        study("<cav><human headway='-1'/></cav>")
            .problems(StudyDocuments.CATALOG)
            .getFirst()
            .message()
            .toString();
    assertTrue(message.startsWith("cav1.human.headway is"), message);
    message =
        assertThrows(
                InputException.class,
                () ->
                    ParameterPath.resolve(
                        study("<cav/>").study(), StudyDocuments.CATALOG, "cav1.human.headway"))
            .getMessage();
    assertTrue(message.contains("<cav><human/></cav>"), message);
  }
}
