package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoplatoon.analysis.calibration.Calibration;
import org.ecoplatoon.analysis.calibration.CalibrationFolder;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.drive.SpeedLogReader;
import org.ecoplatoon.data.platoon.PlatoonLogReader;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.report.FloatingCarData;
import org.ecoplatoon.simulation.PlatoonLog;
import org.ecoplatoon.simulation.RunRecord;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.Track;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Small files in the layouts of other tools, and EcoPlatoon's own export, have known right values.
 */
class TrajectorySetsTest {
  private static final Path CASES = Studies.ROOT.resolve("tests/org.ecoplatoon.tests/cases");

  @TempDir Path folder;

  private static void assertDrive(String name, Map<String, String> options, double... expected) {
    SpeedProfile drive =
        SpeedLogReader.read(CASES.resolve(name), new ReadOptions(options)).profile();
    assertArrayEquals(
        expected, new double[] {drive.duration(), drive.distance(), drive.maxSpeed()}, 0.03, name);
  }

  /** By driver, to a hundredth of a second. */
  private Map<String, String> headways(Path file) {
    var calibration =
        Calibration.of(
            file, ReadOptions.NONE, Studies.CATALOG, "idm", List.of("headway"), Map.of(), 10);
    return CalibrationFolder.write(
            calibration, folder.resolve(file.getFileName() + ".fit"), Progress.NONE)
        .drivers()
        .stream()
        .collect(
            Collectors.toMap(
                CalibrationFolder.Row::driver, row -> Decimals.format(row.values()[0], 2)));
  }

  @Test
  void floatingCarDataComponentsAndPositionsNeedNoOption() {
    Stream.of("fcd.xml", "components.csv", "positions.fzp")
        .forEach(name -> assertDrive(name, Map.of(), 20, 250, 15));
  }

  @Test
  void framesAreCountedForEachVehicleAndNeverAsSeconds() {
    assertDrive(
        "frames.csv",
        Map.of("column", "xVelocity", "speedUnit", "mps", "vehicle", "2", "sampleTime", "0.04"),
        12,
        182.6,
        16.44);
    assertDrive("frames.csv", Map.of("vehicle", "2", "frameRate", "25"), 12, 182.6, 16.44);
    String question =
        assertThrows(
                InputException.class,
                () ->
                    assertDrive(
                        "frames.csv",
                        Map.of(
                            "column",
                            "xVelocity",
                            "speedUnit",
                            "mps",
                            "vehicle",
                            "2",
                            "timeColumn",
                            "frame")))
            .getMessage();
    assertTrue(question.contains("--frame-rate"), question);
  }

  @Test
  void theCarsOfOpenAccKeepTheirNumbers() {
    assertEquals(Map.of("3", "1.00", "4", "2.00"), headways(CASES.resolve("openacc-from-2.csv")));
    assertEquals(Map.of("2", "1.00", "5", "2.00"), headways(CASES.resolve("openacc-hole.csv")));
    PlatoonLog behindThree =
        PlatoonLogReader.read(
                CASES.resolve("openacc-from-2.csv"), ReadOptions.NONE.with("vehicle", "3"), 0)
            .log();
    assertEquals(22.287, behindThree.gaps().getFirst().resample(1, 1)[0], 1e-9);
  }

  @Test
  void exportedFloatingCarDataReadsBack() throws IOException {
    StudyPlan plan =
        Studies.parse(
            "<leader duration='40'/><platoon><human headway='0.9'/><human headway='1.7'/></platoon><controller type='ovm-cruise'/>");
    Scenario scenario = plan.caseAt(1).scenario();
    var trajectory = new RunRecord(scenario);
    Studies.run(plan, plan.labels().getFirst(), trajectory);
    Path file = folder.resolve("run.xml");
    try (Writer xml = Files.newBufferedWriter(file)) {
      FloatingCarData.write(scenario, trajectory, xml);
    }
    assertEquals(Map.of("HDV1", "0.90", "HDV2", "1.70"), headways(file));
    PlatoonLogReader.Result platoon = PlatoonLogReader.read(file, ReadOptions.NONE, 0);
    assertEquals(List.of(), platoon.warnings());
    int steps = trajectory.instants() - 1;
    assertArrayEquals(
        trajectory.column(trajectory.tracks().getLast(), Track::gap),
        platoon.log().gaps().getLast().resample(scenario.timeStep(), steps),
        1e-3);
    assertArrayEquals(
        trajectory.column(trajectory.leader().orElseThrow(), Track::speed),
        SpeedLogReader.read(file, ReadOptions.NONE.with("vehicle", "Leader"))
            .profile()
            .resample(scenario.timeStep(), steps),
        1e-4);
  }
}
