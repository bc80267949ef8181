package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.ecoplatoon.analysis.calibration.Calibration;
import org.ecoplatoon.analysis.calibration.CalibrationFolder;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.report.CalibrationReport;
import org.ecoplatoon.report.TrajectoryExport;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.checking.CheckedReplay;
import org.ecoplatoon.results.writing.ResultWriter;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Calibrations as they are written, which records the version of a bundle. */
class CalibrationFolderTest {
  @TempDir Path folder;

  /** Runs a study, and exports its first run as the trajectory command does. */
  private Path log(StudyPlan plan) throws IOException {
    ResultFolder results = ResultWriter.run(plan, folder.resolve("driven"), 1, Progress.NONE);
    new TrajectoryExport(plan, List.of(1), List.of(0), TrajectoryExport.Format.CSV, false)
        .write(
            folder.resolve("log.csv"),
            new CheckedReplay(results, plan, CheckedReplay.IfDifferent.REFUSE),
            1,
            Progress.NONE);
    return folder.resolve("log.csv");
  }

  private Path logOf(String platoon) throws IOException {
    return log(
        Studies.parse(
            "<leader duration='120'/><platoon>"
                + platoon
                + "</platoon><controller type='ovm-cruise'/>"));
  }

  private CalibrationFolder calibrate(Path file, String model, String... unknowns) {
    var calibration =
        Calibration.of(
            file, ReadOptions.NONE, Studies.CATALOG, model, List.of(unknowns), Map.of(), 10);
    return CalibrationFolder.write(calibration, folder.resolve("calibration"), Progress.NONE);
  }

  @Test
  void recoversHeadways() throws IOException {
    CalibrationFolder found =
        calibrate(
            logOf("<human headway='0.55'/><human headway='1.37'/><human headway='3.2'/>"),
            "idm",
            "headway");
    assertArrayEquals(
        new double[] {0.55, 1.37, 3.2},
        found.drivers().stream().mapToDouble(row -> row.values()[0]).toArray(),
        1e-3);
    CalibrationFolder.Gaps gaps = found.gaps("3");
    assertEquals(1201, gaps.measured().length);
    assertArrayEquals(gaps.measured(), gaps.fitted(), 0.005);
  }

  @Test
  void progressIsReportedFromTheStartAndAStopWritesNothing() throws IOException {
    var calibration =
        Calibration.of(
            logOf("<human/><human/>"),
            ReadOptions.NONE,
            Studies.CATALOG,
            "idm",
            List.of("headway"),
            Map.of(),
            10);
    List<Double> shares = new ArrayList<>();
    CalibrationFolder.write(
        calibration, folder.resolve("a"), (done, all) -> shares.add(done / all));
    assertEquals(List.of(0.0, 1.0), List.of(shares.getFirst(), shares.getLast()));
    Progress stopping =
        new Progress() {
          private boolean begun;

          @Override
          public void report(double done, long all) {
            begun = true;
          }

          @Override
          public boolean isCancelled() {
            return begun;
          }
        };
    assertThrows(
        CancellationException.class,
        () -> CalibrationFolder.write(calibration, folder.resolve("b"), stopping));
    assertTrue(Files.notExists(folder.resolve("b")));
  }

  @Test
  void theColumnsHaveHeadingsInWords() {
    assertEquals(
        List.of("Desired speed (m/s)", "Alpha (1/s)", "Deceleration (m/s\u00b2)", "Exponent"),
        Stream.of("desiredSpeed_mps", "alpha_per_s", "deceleration_mps2", "exponent")
            .map(CalibrationFolder::heading)
            .toList());
  }

  @Test
  void theFolderKeepsSeveralParametersInTheirOrder() throws IOException {
    Path file = logOf("<human headway='1.1' standstillGap='3.5'/><cav/>");
    CalibrationFolder.Row found =
        calibrate(file, "idm", "standstillGap", "headway").drivers().getFirst();
    assertArrayEquals(new double[] {3.5, 1.1}, found.values(), 0.01);
    assertEquals(0, found.gapRmse(), 0.01);
  }

  @Test
  void theFolderKeepsTheFlagOfAFitAtTheEndOfItsRange() throws IOException {
    CalibrationFolder found =
        calibrate(logOf("<human headway='3'/><cav/>"), "idm", "headway=0.5:2");
    assertTrue(found.drivers().getFirst().atBound());
    String causeAndCure = "a value ended at an end of its range. Widen the range";
    assertTrue(found.allWarnings().toString().contains(causeAndCure));
    assertTrue(
        Files.readString(found.path().resolve(CalibrationFolder.MANIFEST)).contains(causeAndCure));
    assertTrue(
        Files.readString(found.path().resolve(CalibrationFolder.TABLE)).contains("at-bound"));
  }

  /** The values are those of an independent NumPy implementation. */
  @Test
  void i80DriversMeetTheReferenceAndFillThePapersBins() {
    CalibrationFolder found = calibrate(Studies.shared("ngsim/i80_pairs.csv"), "idm", "headway");
    assertArrayEquals(
        new double[] {1.94, 1.06, 0.90, 0.74, 0.54},
        found.drivers().stream().limit(5).mapToDouble(row -> row.values()[0]).toArray(),
        0.03);
    assertEquals(List.of("headway_s"), found.columns(), "no driver calls for a top speed");
    List<List<String>> rows = new CalibrationReport(found).rows();
    assertArrayEquals(
        new double[] {0.60, 1.26, 2.64},
        rows.get(1).stream().skip(1).mapToDouble(Double::parseDouble).toArray(),
        0.03);
    assertEquals(1.43, Double.parseDouble(rows.get(2).get(2)), 0.03);
    assertEquals(
        576,
        Studies.plan("paper", overrides -> overrides.drawDriversFrom("", found.path())).cases());
  }
}
