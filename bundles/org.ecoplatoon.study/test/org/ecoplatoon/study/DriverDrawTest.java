package org.ecoplatoon.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ecoplatoon.fixtures.StudyDocuments;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies that draw their drivers from a calibration. */
class DriverDrawTest {
  private static final String TABLE =
      """
      driver,headway_s,gap_rmse_m,desiredSpeed_mps,duration_s,at_bound,warnings
      ann,1.2000,0.1,31.0000,60,0,
      bo,1.8000,0.2,36.0000,60,0,
      cy,2.5000,9.0,42.0000,60,0,poor-fit
      """;

  @TempDir Path folder;

  private void calibration(String table, String model, String fixed) throws IOException {
    Files.writeString(folder.resolve("calibration.csv"), table);
    Files.writeString(
        folder.resolve("calibration.json"),
        "{\"model\":\"" + model + "\",\"fixed\":{" + fixed + "}}");
  }

  private StudyPlan plan(String human, String sweep) {
    return plan(human, sweep, 1);
  }

  private StudyPlan plan(String human, String sweep, int seed) {
    StudyDocument document =
        StudyDocuments.parse(
            "<leader duration='20'/><platoon><cav/><human "
                + human
                + "/></platoon><controller type='ovm-cruise'/><sweep parameter='hdv1.headway' from='1' bins='1' file='"
                + folder
                + "' "
                + sweep
                + "/>");
    document.study().setSeed(seed);
    return new StudyPlan(document, StudyDocuments.CATALOG);
  }

  private static String warnings(StudyPlan plan) {
    return Message.join("\n", plan.inputs().getLast().warnings()).toString();
  }

  private static Map<String, String> driverOf(StudyPlan plan, int number) {
    Study one =
        plan.sweep().apply(plan.copyOfStudy(), plan.catalog(), plan.sweep().values(number - 1));
    return Map.copyOf(Elements.settings(Elements.humans(one).getFirst()));
  }

  @Test
  void wholeDriversBringTheirOwnAndTheFixedValues() throws IOException {
    calibration(TABLE, "idm", "\"standstillGap\":\"3\"");
    StudyPlan plan = plan("", "to='2' draws='2' whole='true'");
    assertEquals(
        Map.of("headway", "1.2", "desiredSpeed", "31", "standstillGap", "3"), driverOf(plan, 1));
    assertEquals(
        Map.of("headway", "1.8", "desiredSpeed", "36", "standstillGap", "3"), driverOf(plan, 2));
    assertEquals("", warnings(plan));
  }

  @Test
  void aPoorFitIsNamedOnlyIfItIsDrawn() throws IOException {
    calibration(TABLE, "idm", "");
    assertTrue(
        warnings(plan("", "to='2.5' draws='3' whole='true'"))
            .contains("1 driver (cy) marked poor-fit"));
    assertTrue(warnings(plan("", "to='3' draws='3'")).contains("1 driver (cy) marked poor-fit"));
    assertFalse(warnings(plan("", "to='2' draws='2'")).contains("poor-fit"));
  }

  @Test
  void headwaysAloneSayWhatTheyLeaveBehind() throws IOException {
    calibration(TABLE, "idm", "\"standstillGap\":\"3.0\"");
    StudyPlan plan = plan("", "to='2' draws='2'");
    assertEquals(Map.of("headway", "1.8"), driverOf(plan, 2));
    assertTrue(
        warnings(plan)
            .contains("only headway is drawn, although the drivers also have desiredSpeed_mps"));
    assertTrue(warnings(plan).contains("fitted with standstillGap=3.0"));
    assertFalse(warnings(plan("standstillGap='3'", "to='2' draws='2'")).contains("standstillGap"));
  }

  @Test
  void headwaysThatAreAllThatWasFittedNeedNoWarning() throws IOException {
    calibration("driver,headway_s,gap_rmse_m\n1,1.2,0.5\n2,1.4,0.5\n", "idm", "");
    assertEquals("", warnings(plan("", "to='2' draws='2'")));
  }

  @Test
  void anotherModelIsNamedForHeadwaysAndRefusedForWholeDrivers() throws IOException {
    calibration(TABLE, "krauss", "");
    assertTrue(warnings(plan("", "to='2' draws='2'")).contains("Set hdv1.model"));
    assertTrue(
        String.valueOf(
                assertThrows(InputException.class, () -> plan("", "to='2' draws='2' whole='true'"))
                    .getMessage())
            .contains("Set hdv1.model"));
  }

  @Test
  void valuesOfTheStudyThatDriversReplaceAreNamed() throws IOException {
    calibration(TABLE, "idm", "");
    assertTrue(
        warnings(plan("desiredSpeed='40'", "to='2' draws='2' whole='true'"))
            .contains("the study's hdv1.desiredSpeed"));
  }

  @Test
  void eachOfTwoDriversWithOneHeadwayCanBeDrawn() throws IOException {
    calibration("driver,headway_s,desiredSpeed_mps\n1,1.5,30\n2,1.5,40\n", "idm", "");
    assertEquals(
        Set.of("30", "40"),
        IntStream.rangeClosed(1, 8)
            .mapToObj(
                seed ->
                    driverOf(plan("", "to='2' draws='1' whole='true'", seed), 1)
                        .getOrDefault("desiredSpeed", ""))
            .collect(Collectors.toSet()));
  }
}
