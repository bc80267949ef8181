package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
            .endsWith(",leader-too-fast detached,false"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"i24/2021-03-17-21h.csv", "cycles/fastsim_us06.csv"})
  void fastRecordedDrivesGetNoWarning(String drive) {
    StudyPlan plan =
        Studies.parse(
            "<leader file='"
                + Studies.shared(drive)
                + "'/><platoon maxSpeed='40'><cav/><human headway='1.9' desiredSpeed='40'/></platoon><controller type='d3pc'/><controller type='all-human'/>");
    Replay.ofCase(plan, 1, () -> false)
        .forEach(run -> assertEquals(List.of(), run.warnings(), run.label()));
  }
}
