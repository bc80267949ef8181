package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.model.file.Overrides;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Replay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WarningsTest {
  @TempDir Path folder;

  private Product run(String arguments) throws Exception {
    return Commands.run(folder, (Object[]) arguments.split(" "));
  }

  @Test
  void runTrajectoryAndTuneAllSayThatThePlatoonFallsBehind() throws Exception {
    Files.writeString(
        folder.resolve("my.study"),
        "<study format='1'><leader profile='constant' speed='35' duration='60'/><platoon><cav/><human/></platoon><controller type='acc'/></study>");
    String before = run("run my.study --out results").expect(0, "detached").err();
    assertTrue(before.startsWith("warning: leader-too-fast (acc)"), before);
    assertTrue(
        Files.readString(folder.resolve("results/runs.csv"))
            .contains(",leader-too-fast detached,"));

    Product trajectory = run("trajectory results").expect(0, "warning: detached (acc)");
    assertFalse(trajectory.out().contains("detached"));

    run("tune my.study --search acc.headway --training-cases 1 --evaluations 2 --max-guard-share 1 --out tuned")
        .expect(0, "! acc at none, in the test: detached");
    assertTrue(
        Files.readAllLines(folder.resolve("tuned/frontier.csv"))
            .getLast()
            .contains(",leader-too-fast detached,false"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"i24/2021-03-17-21h.csv", "cycles/fastsim_us06.csv"})
  void fastRecordedDrivesGetNoWarning(String drive) {
    StudyPlan plan =
        Studies.parse(
            "<leader file='"
                + Studies.shared(drive)
                + "'/><platoon start='human' maxSpeed='40'><cav/><human headway='1.9' desiredSpeed='40'/></platoon><controller type='d3pc'/><controller type='all-human'/>");
    Replay.ofCase(plan, 1, () -> false)
        .forEach(run -> assertEquals(List.of(), run.warnings(), run.label()));
  }

  @Test
  void aCureCanBePastedWhereASweepSetsTheSameParameter() throws Exception {
    Files.writeString(
        folder.resolve("a.study"),
        "<study format='1' measurementDelay='0.25'><leader profile='sine'/><platoon><cav/><human/></platoon><controller label='my-law' type='d3pc'/>"
            + "<sweep parameter='step' values='0.1 0.05'/></study>");
    String said = run("validate a.study").expect(0, "fine-step").err().replaceAll("\\s+", " ");
    Matcher cure = Pattern.compile("rounded-delay .*? as given, use (--set .*?)\\. ").matcher(said);
    assertTrue(cure.find(), said);
    assertEquals("", run("validate a.study " + cure.group(1)).expect(0, "").err());
  }

  /** D3PC comes last. */
  private static StudyDocument study(double noise, String drive, String platoon) {
    return StudyReader.parse(
        "<study format='1' noise='"
            + noise
            + "'><leader file='"
            + Studies.shared(drive)
            + "'/>"
            + platoon
            + "<controller type='all-human'/><controller type='d3pc'/></study>",
        Path.of("test.study"));
  }

  private static List<Replay> runs(StudyDocument study) {
    return Replay.ofCase(new StudyPlan(study, Studies.CATALOG), 1, () -> false);
  }

  private static Message warning(StudyDocument study, String code) {
    return runs(study).getLast().warnings().stream()
        .filter(each -> each.code().equals(code))
        .findFirst()
        .orElseThrow()
        .message();
  }

  /** In percent, at equal speed. The cure must leave D3PC no warning. */
  private static double savingAfterCure(StudyDocument study, Message warning) {
    new Overrides(study, Studies.CATALOG).apply(warning.cures().getFirst());
    List<Replay> runs = runs(study);
    assertEquals(List.of(), runs.getLast().warnings());
    return 100
        * (1
            - runs.getLast().result().metrics().equalSpeedJoulesPerMetre()
                / runs.getFirst().result().metrics().equalSpeedJoulesPerMetre());
  }

  /** It loses 1.1% before the cure. */
  @Test
  void aSurgeNamesTheTrainingSpeed() {
    String platoon =
        "<platoon maxSpeed='38'><cav/><human headway='1.5' desiredSpeed='36.1111'/><cav/><human headway='1.8' desiredSpeed='38'/></platoon>";
    StudyDocument study = study(0.1, "i24/2021-03-22-22h.csv", platoon);
    Message warning = warning(study, "surging");
    assertTrue(
        warning
            .toString()
            .matches(".*40.7 m/s.*at most 33.7 m/s.*trained at 10 m/s.*leaderSpeed=25.*"),
        warning::toString);
    assertEquals(0.26, savingAfterCure(study, warning), 0.1);
  }

  /** It loses 4.2% before the cure, and 5.1% with the higher bandWeight that 0.2.0 offered. */
  @Test
  void noiseIsNamedAsWhatDrivesACavOutOfItsBand() {
    String platoon =
        "<platoon maxSpeed='40'><cav/><human headway='1.1' desiredSpeed='40'/><cav/><human headway='1.9' desiredSpeed='40'/></platoon>";
    StudyDocument study = study(0.5, "i24/2021-03-17-21h.csv", platoon);
    Message warning = warning(study, "outside-band");
    assertTrue(warning.toString().contains("too-noisy"), warning::toString);
    double saving = savingAfterCure(study, warning);
    assertTrue(saving > 0, "it saves " + saving);
  }

  /** It loses 13% before the cure. */
  @Test
  void noiseInTrainingAndInTheRunIsCuredByDenoising() {
    String platoon = "<platoon><cav/><human headway='1.1'/><cav/><human headway='1.9'/></platoon>";
    StudyDocument study = study(0.5, "ngsim/i80_lead_360s.csv", platoon);
    double saving = savingAfterCure(study, warning(study, "too-noisy"));
    assertTrue(saving >= 4, "it saves " + saving);
  }
}
