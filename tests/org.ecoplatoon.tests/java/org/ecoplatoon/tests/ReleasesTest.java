package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ecoplatoon.analysis.calibration.CalibrationFolder;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.study.plugins.Contributions;
import org.ecoplatoon.tests.ReleasedFiles.Tolerance;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What each release promised, against the built product. That release's own build made the data.
 */
@org.junit.jupiter.params.ParameterizedClass
@MethodSource("org.ecoplatoon.tests.Release#all")
class ReleasesTest {
  /** Those whose runs need plug-ins or programs, and one that has a corrected result. */
  private static final String NOT_PLAIN = "plug-ins|python|sumo-.*|every-model";

  /** Listing them takes many processes, and they are the same for each release. */
  private static List<String> todaysNames;

  @org.junit.jupiter.params.Parameter Release release;
  @TempDir Path folder;

  @BeforeEach
  void copy() throws IOException {
    release.copyTo(folder);
  }

  private boolean isFirst() {
    return release.version().equals("0.1.0");
  }

  private Product run(Object... arguments) throws Exception {
    return Commands.run(folder, arguments);
  }

  private ResultFolder frozen(String name) {
    return ResultFolder.open(folder.resolve("results/" + name));
  }

  private void assertSameRows(String released, String made) throws IOException {
    for (String table : List.of("runs.csv", "vehicles.csv", "warnings.csv")) {
      Path expected = release.path("results/" + released + "/" + table);
      if (Files.exists(expected)) {
        ReleasedFiles.assertSameTable(
            expected,
            folder.resolve(made).resolve(table),
            isFirst() ? ReleasesTest::isCorrectedSinceTheFirst : Tolerance.NONE);
      }
    }
  }

  /**
   * The CACC of 0.1.0 amplified noise. Its QP solver added in another order, which can round a
   * number to its neighbour.
   */
  private static boolean isCorrectedSinceTheFirst(String row, String released, String made) {
    return row.matches("\\d+,cacc,.*")
        || row.matches("\\d+,(d3pc|d3pc-adaptive|deepc|spc|mpc),.*")
            && released.matches("-?\\d+\\.\\d{6}")
            && Math.abs(Double.parseDouble(released) - Double.parseDouble(made)) < 1.5e-6;
  }

  @Test
  void everyCommandOptionIdDefaultAndColumnIsStillThere() throws Exception {
    if (todaysNames == null) {
      Path script = Studies.ROOT.resolve("releng/releases/public-names");
      Product listed = Product.start(folder, Map.of(), script, Product.HOME).finish();
      todaysNames = listed.expect(0, "command run").out().lines().toList();
    }
    assertEquals(
        List.of(),
        release.lines("names.txt").stream().filter(name -> !todaysNames.contains(name)).toList());
  }

  @Test
  void theQuickExamplesGiveTheSameRuns() throws Exception {
    Stream<Object> script =
        Stream.of(
            Studies.ROOT.resolve("releng/releases/compare-examples"),
            Product.HOME,
            release.path(""));
    Stream<String> quick =
        isFirst()
            ? Stream.of(
                "quickstart.study", "emergency-brake.study", "ring.study", "python/python.study")
            : Stream.of("quickstart.study", "deep-lcc-fuel-braking.study");
    Product.start(folder, Map.of(), Stream.concat(script, quick).toArray())
        .finish()
        .expect(0, "quickstart.study: the same");
  }

  @Test
  void itsFoldersOpenReportAndReproduce() {
    assertAll(
        release
            .namesIn("results")
            .filter(name -> !name.matches(NOT_PLAIN + "|enough-memory"))
            .map(name -> () -> assertOpensReportsAndReproduces(name)));
  }

  private void assertOpensReportsAndReproduces(String name) throws Exception {
    ResultFolder results = frozen(name);
    assertEquals(
        release.lines("results/" + name + "/runs.csv").size() - 1,
        LoadedResult.read(results.path()).cases().size() * results.manifest().controllers().size(),
        name);
    Product report = run("report", "results/" + name);
    assertTrue(report.exitCode() <= 1, report.err());
    assertTrue(
        Files.readString(results.path().resolve("report.html")).contains("</html>")
            && Stream.of(results.path().resolve("report-files").toFile().list())
                .anyMatch(file -> file.matches("case-\\d+-speed.svg")),
        name + ": " + report.err());
    Product again = run("reproduce", "results/" + name);
    assertTrue(again.out().contains("are identical"), name + ": " + again.out() + again.err());
  }

  @Test
  void everyModelButACorrectedOneGivesTheSameRuns() throws Exception {
    run("run", "results/every-model/resolved.study", "--out", "again").expect(0, "");
    assertSameRows("every-model", "again");
    String verdict = run("reproduce", "results/every-model").out();
    assertTrue(verdict.contains(isFirst() ? "cacc has been corrected" : "are identical"), verdict);
  }

  @ParameterizedTest
  @ValueSource(strings = {"results/incomplete", "studies/sweep.study"})
  void anIncompleteFolderResumesAndRecordsBothVersions(String source) throws Exception {
    int finished = frozen("incomplete").wholeCases();
    run("run", source, "--out", "results/incomplete", "--resume").expect(0, "They agree");
    assertSameRows("complete", "results/incomplete");
    Manifest manifest = frozen("incomplete").manifest();
    assertEquals(Contributions.productVersion(), manifest.version());
    assertEquals(
        List.of(release + ": 1-" + finished),
        manifest.earlierVersions().stream()
            .map(each -> each.version() + ": " + each.cases())
            .toList());
  }

  @Test
  void aShardMergesWithOneOfToday() throws Exception {
    run("run", "studies/sweep.study", "--shard", "2/2", "--out", "second").expect(0, "");
    run("merge", "results/shard", "second", "--out", "merged")
        .expect(0, "Cases 1-14 were finished under EcoPlatoon " + release);
    assertSameRows("complete", "merged");

    Results.editCell(frozen("shard").path().resolve("runs.csv"), 2, "min_gap_m", gap -> "1.000000");
    run("merge", "results/shard", "second", "--out", "mixed")
        .expect(2, "ecoplatoon run results/shard --overwrite");
    assertFalse(Files.exists(folder.resolve("mixed")));
  }

  @Test
  void runsThatRanOutOfMemoryAreRunAgain() throws Exception {
    // Later releases stop at such a run, in place of recording it as failed.
    assertEquals(isFirst() ? List.of(2) : List.of(), frozen("out-of-memory").casesOutOfMemory());
    run("run", "results/out-of-memory", "--resume")
        .expect(0, isFirst() ? "1 case again that ran out of memory" : "");
    assertSameRows("enough-memory", "results/out-of-memory");
    assertTrue(frozen("out-of-memory").isFinished());
  }

  @Test
  void theStudyWithEveryElementAndItsCalibrationGiveTheSameRuns() throws Exception {
    run("run", "studies/every-element.study", "--out", "again").expect(0, "");
    assertSameRows("every-element", "again");
    CalibrationFolder calibration = CalibrationFolder.read(folder.resolve("calibration"));
    assertArrayEquals(
        new double[] {1.1, 1.3, 1.7, 1.9},
        calibration.drivers().stream().mapToDouble(each -> each.values()[0]).toArray(),
        0.02);
    assertEquals(401, calibration.gaps(calibration.drivers().getFirst().driver()).times().length);
    run("calibrate", "data/platoon.csv", "--out", "fitted").expect(0, "");
    assertEquals(
        -1,
        Files.mismatch(
            folder.resolve("calibration/calibration.csv"),
            folder.resolve("fitted/calibration.csv")));
  }

  @Test
  void pluginsLoadAndGiveTheSameNumbers() throws Exception {
    run("run", "studies/plug-ins.study", "--plugins", "plugins", "--out", "again").expect(0, "");
    assertSameRows("plug-ins", "again");
    run("reproduce", "results/plug-ins", "--plugins", "results/plug-ins/used-plugins")
        .expect(0, "are identical");
  }

  @Test
  void aReportWithoutThePluginsKeepsItsFigures() throws Exception {
    Path results = frozen(isFirst() ? "plug-ins" : "python").path();
    Path file = results.resolve("report-files/case-" + (isFirst() ? 3 : 1) + "-gap.svg");
    String figure = Files.readString(file);
    run("report", results).expect(0, "keeps its earlier figures");
    assertEquals(figure, Files.readString(file));
    assertTrue(Files.readString(results.resolve("report.html")).contains(figure));
  }
}
