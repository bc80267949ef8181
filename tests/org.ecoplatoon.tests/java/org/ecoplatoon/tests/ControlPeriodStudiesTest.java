package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.results.writing.ResultWriter;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.run.Replay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlPeriodStudiesTest {
  private static final String PLATOON =
      "<platoon><cav/><human headway='1.2'/><cav/><human headway='1.8'/></platoon>";

  @TempDir Path folder;

  /** At a step of 0.1 s it saves 5.29%, and at 0.05 s without a period 1.25%. */
  @ParameterizedTest
  @CsvSource({"0.05", "0.025"})
  void d3pcKeepsItsSavingAtAFinerStep(double step) {
    StudyPlan plan =
        Studies.parse(
            "<leader profile='stop-and-go' duration='120'/>"
                + PLATOON
                + "<controller type='all-human'/><controller type='d3pc' controlPeriod='0.1'/>",
            "measurementDelay='0.25' step='" + step + "'");
    assertEquals(5.3, Studies.savingOn(plan, "d3pc", "all-human"), 0.2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.25|step='0.1'|is 0.25 s, which is no whole number of steps of 0.1 s. Write 0.2 or 0.3",
        "0.1|step='1'|is 0.1 s, which is no whole number of steps of 1 s. Write 1, or",
        "0.5|preview='0.3'|is 0.5 s, so the preview of 0.3 s would tell this controller nothing"
      })
  void aPeriodThatCannotWorkIsRefused(String period, String attributes, String words) {
    String body = PLATOON + "<controller type='d3pc' controlPeriod='" + period + "'/>";
    String message =
        assertThrows(InputException.class, () -> Studies.parse(body, attributes)).getMessage();
    assertTrue(message.contains("test.study:2: d3pc.controlPeriod " + words), message);
  }

  @Test
  void aProgramIsToldItsPeriodAndAskedOnceInEach() throws Exception {
    Path script =
        Files.writeString(
            folder.resolve("law.py"),
            """
            import sys
            print(sys.stdin.readline(), file=sys.stderr)
            print('ready', flush=True)
            for line in sys.stdin:
                print('asked', file=sys.stderr)
                print(0, flush=True)
            """);
    StudyPlan plan =
        Studies.parse(
            "<leader duration='2'/><platoon><cav/></platoon><controller type='external'"
                + " controlPeriod='0.5' program='python3 \""
                + script
                + "\"'/>");
    RunResult result = Replay.ofCase(plan.allowingPrograms(), 1, () -> false).getFirst().result();
    assertTrue(result.log().contains("step=0.5 "), result.log());
    assertEquals(4, result.log().lines().filter("asked"::equals).count(), result.log());
  }

  @Test
  void theChartOfErrorsShowsAPredictorFarFromItsTrainingSpeed() throws Exception {
    StudyPlan plan =
        Studies.parse(
            """
            <leader profile="sine" duration="20"/>
            <platoon maxSpeed="38">
              <cav/><human headway="1.5" desiredSpeed="36"/><cav/><human headway="1.8" desiredSpeed="38"/>
            </platoon>
            <controller type="d3pc" controlPeriod="0.1"/>
            <sweep parameter="leader.speed" values="24 10"/>
            """,
            "step='0.05'");
    ResultWriter.run(plan, folder.resolve("a"), 1, Progress.NONE);
    double far = oneStepError(1);
    double near = oneStepError(2);
    assertTrue(far > 3 * near, far + " and " + near);
    Commands.run(folder, "figure", "a", "--chart", "speed", "--grey", "--out", "b.csv")
        .expect(2, "applies only to a picture");
  }

  private double oneStepError(int number) throws Exception {
    String file = number + ".csv";
    Commands.run(
            folder,
            "figure",
            "a",
            "--chart",
            "prediction-error-speed",
            "--case",
            number,
            "--out",
            file)
        .expect(0, "the leader's unknown future");
    List<String> rows = Files.readAllLines(folder.resolve(file));
    assertEquals("series,Time ahead (s),RMS error (m/s)", rows.getFirst());
    assertEquals(1 + 2 * 40, rows.size());
    assertTrue(rows.get(1).startsWith("d3pc,0.1"), rows.get(1));
    return Double.parseDouble(rows.get(1).split(",")[2]);
  }
}
