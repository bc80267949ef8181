package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoplatoon.analysis.calibration.CalibrationFolder;
import org.ecoplatoon.report.page.Report;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.checking.Agreement;
import org.ecoplatoon.results.checking.Reproduction;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.plugins.Contributions;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.run.ReplayCache;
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
@MethodSource("releases")
class ReleasesTest {
  private static final Path RELEASES = Studies.ROOT.resolve("tests/releases");

  @org.junit.jupiter.params.Parameter String version;
  @TempDir Path scratch;
  private Path folder;

  static String[] releases() {
    return RELEASES.toFile().list();
  }

  @BeforeEach
  void copy() throws IOException {
    folder = Results.copy(RELEASES.resolve(version), scratch.resolve("release"));
  }

  private Product run(Object... arguments) throws Exception {
    return Commands.run(folder, arguments);
  }

  private ResultFolder frozen(String name) {
    return ResultFolder.open(folder.resolve("results/" + name));
  }

  /** In every cell of every column that the release has. */
  private void assertSameRows(String released, String made) throws IOException {
    assertSameRows(released, made, row -> true);
  }

  private void assertSameRows(String released, String made, Predicate<String> compared)
      throws IOException {
    for (String table : List.of("runs.csv", "vehicles.csv")) {
      List<String> expected =
          Files.readAllLines(RELEASES.resolve(version + "/results/" + released + "/" + table));
      List<String> actual = Files.readAllLines(folder.resolve(made).resolve(table));
      List<String> columns = List.of(actual.getFirst().split(","));
      List<Integer> places =
          Stream.of(expected.getFirst().split(",")).map(columns::indexOf).toList();
      assertSameButForTheSolver(
          expected.stream().filter(compared).toList(),
          actual.stream()
              .filter(compared)
              .map(line -> line.split(",", -1))
              .map(cells -> places.stream().map(i -> cells[i]).collect(Collectors.joining(",")))
              .toList());
    }
  }

  /** A QP solver that adds in another order can round a number to its neighbour, and no more. */
  private static void assertSameButForTheSolver(List<String> expected, List<String> actual) {
    assertEquals(expected.size(), actual.size());
    for (int row = 0; row < expected.size(); row++) {
      String[] released = expected.get(row).split(",", -1);
      String[] made = actual.get(row).split(",", -1);
      boolean solved = expected.get(row).matches("\\d+,(d3pc|d3pc-adaptive|deepc|spc|mpc),.*");
      for (int cell = 0; cell < released.length; cell++) {
        if (solved && released[cell].matches("-?\\d+\\.\\d{6}")) {
          assertEquals(
              Double.parseDouble(released[cell]),
              Double.parseDouble(made[cell]),
              1.5e-6,
              actual.get(row));
        } else {
          assertEquals(released[cell], made[cell], actual.get(row));
        }
      }
    }
  }

  @Test
  void everyCommandOptionIdDefaultAndColumnIsStillThere() throws Exception {
    List<String> now =
        Product.start(folder, Map.of(), Studies.ROOT.resolve("releng/public-names"), Product.HOME)
            .finish()
            .expect(0, "command run")
            .out()
            .lines()
            .toList();
    assertEquals(
        List.of(),
        Files.readAllLines(folder.resolve("names.txt")).stream()
            .filter(name -> !now.contains(name))
            .toList());
  }

  @Test
  void theQuickExamplesGiveTheSameRuns() throws Exception {
    Product.start(
            folder,
            Map.of(),
            Studies.ROOT.resolve("releng/compare-examples"),
            Product.HOME,
            folder,
            "quickstart.study",
            "emergency-brake.study",
            "ring.study",
            "python/python.study")
        .finish()
        .expect(0, "python.study: the same");
  }

  @ParameterizedTest
  @ValueSource(strings = {"complete", "incomplete", "shard", "every-element", "out-of-memory"})
  void aFolderOpensReportsAndReproduces(String name) throws IOException {
    ResultFolder results = frozen(name);
    StudyPlan plan = results.plan(Studies.CATALOG);
    assertEquals(
        Files.readAllLines(results.path().resolve("runs.csv")).size() - 1,
        LoadedResult.read(results.path()).cases().size() * plan.labels().size());
    List<String> warnings = new ArrayList<>();
    assertTrue(
        new Report(results).write(() -> new ReplayCache(plan), Progress.NONE, warnings::add));
    assertEquals(List.of(), warnings);
    Reproduction again = Reproduction.of(results, plan, 2, Progress.NONE);
    assertEquals(Agreement.IDENTICAL, again.differences().agreement(), again.toText());
  }

  /** The CACC of 0.1.0 amplified noise, so its rows are the only ones that may differ. */
  @Test
  void everyModelButACorrectedOneGivesTheSameRuns() throws Exception {
    boolean corrected = version.equals("0.1.0");
    run("run", "results/every-model/resolved.study", "--out", "again").expect(0, "");
    assertSameRows("every-model", "again", row -> !(corrected && row.matches("\\d+,cacc,.*")));
    ResultFolder results = frozen("every-model");
    assertEquals(20, LoadedResult.read(results.path()).cases().size());
    assertEquals(
        corrected,
        Reproduction.of(results, results.plan(Studies.CATALOG), 2, Progress.NONE)
            .toText()
            .contains("cacc has been corrected"));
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
        List.of(version + ": 1-" + finished),
        manifest.earlierVersions().stream()
            .map(each -> each.version() + ": " + each.cases())
            .toList());
  }

  @Test
  void aShardMergesWithOneOfToday() throws Exception {
    run("run", "studies/sweep.study", "--shard", "2/2", "--out", "second").expect(0, "");
    run("merge", "results/shard", "second", "--out", "merged")
        .expect(0, "Cases 1-14 were finished under EcoPlatoon " + version);
    assertSameRows("complete", "merged");

    Results.editCell(frozen("shard").path().resolve("runs.csv"), 2, "min_gap_m", gap -> "1.000000");
    run("merge", "results/shard", "second", "--out", "mixed")
        .expect(2, "ecoplatoon run results/shard --overwrite");
    assertFalse(Files.exists(folder.resolve("mixed")));
  }

  @Test
  void runsThatRanOutOfMemoryAreRunAgain() throws Exception {
    assertEquals(List.of(2), frozen("out-of-memory").casesOutOfMemory());
    run("run", "results/out-of-memory", "--resume")
        .expect(0, "1 case again that ran out of memory");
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
    Path results = frozen("plug-ins").path();
    String figure = Files.readString(results.resolve("report-files/case-3-gap.svg"));
    run("report", results).expect(0, "keeps its earlier figures");
    assertEquals(figure, Files.readString(results.resolve("report-files/case-3-gap.svg")));
    assertTrue(Files.readString(results.resolve("report.html")).contains(figure));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Import-Package: org.ecoplatoon.api;version=\"[1.0,1.1)\"",
        "Require-Bundle: org.ecoplatoon.api;bundle-version=\"[0.1,0.2)\""
      })
  void aPluginWithANarrowRangeLoadsToo(String header) throws Exception {
    Path jar = folder.resolve("plugins/old-driver.jar");
    try (var files = java.nio.file.FileSystems.newFileSystem(jar)) {
      Files.write(
          files.getPath("META-INF/MANIFEST.MF"),
          List.of(
              "Manifest-Version: 1.0",
              "Bundle-ManifestVersion: 2",
              "Bundle-SymbolicName: narrow;singleton:=true",
              header));
    }
    run("check-plugin", jar).expect(0, "car-following model old-driver");
  }
}
