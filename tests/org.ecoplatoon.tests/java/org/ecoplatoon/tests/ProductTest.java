package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.ResultFile;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.statistics.ControllerSummary;
import org.ecoplatoon.results.statistics.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProductTest {
  private static final Path QUICKSTART = Studies.example("quickstart");

  @TempDir Path folder;

  private Product run(Object... arguments) throws Exception {
    return Product.run(folder, "", arguments);
  }

  @Test
  void quickStartPrintsTheComparisonAndKeepsEarlierResults() throws Exception {
    Product first = Product.runAsShipped(folder, "", "run", QUICKSTART, "--out", "my results");
    assertEquals(0, first.exitCode(), first.err());
    assertTrue(
        first
            .out()
            .matches("(?s)d3pc, the best of 4 controllers, uses .* than all-human .*synthetic.*"),
        first.out());
    List<String> printed = (first.out() + first.err()).lines().toList();
    assertTrue(
        printed.size() <= 25 && printed.stream().allMatch(line -> line.length() <= 100),
        first.out());
    assertFalse(first.out().contains("!"), first.out());
    assertTrue(first.err().contains("Results are in my results."), first.err());
    assertFalse(first.err().toLowerCase(Locale.ROOT).contains("warning"), first.err());
    assertEquals(
        Commands.run(folder, "run", "my results", "--resume", "--full")
            .expect(0, "\nAdjusted, kJ/km")
            .out(),
        Commands.run(folder, "report", "my results").out());

    Product again = Commands.run(folder, "run", QUICKSTART, "--out", "my results");
    assertEquals(2, again.exitCode());
    assertTrue(again.err().contains("--overwrite"));

    List<String> trajectory =
        run("trajectory", "my results", "--controller", "all-human").out().lines().toList();
    assertEquals(3602, trajectory.size());
    double leastGap =
        trajectory.stream()
            .skip(1)
            .map(line -> line.split(","))
            .flatMapToDouble(
                cells -> IntStream.of(3, 7, 11, 15).mapToDouble(i -> Double.parseDouble(cells[i])))
            .min()
            .orElseThrow();
    String[] row = Files.readAllLines(folder.resolve("my results/runs.csv")).getLast().split(",");
    assertEquals(Double.parseDouble(row[6]), leastGap);
  }

  @Test
  void resultsDoNotDependOnJobsLocaleOrKernels() throws Exception {
    List<String> options = List.of("", "-Duser.language=de -Decoplatoon.kernels=plain");
    for (int i = 0; i < 2; i++) {
      Product product =
          Product.runAsShipped(
              folder,
              options.get(i),
              "run",
              Studies.example("paper"),
              "--out",
              i,
              "--jobs",
              1 + 3 * i,
              "--set",
              "hdv2.headway=1.1",
              "--set",
              "leader.duration=30");
      assertEquals(0, product.exitCode(), product.err());
    }
    assertEquals(97, Files.readAllLines(folder.resolve("0/runs.csv")).size());
    for (String name : List.of("runs.csv", "vehicles.csv", "result.json", "resolved.study")) {
      assertEquals(
          -1, Files.mismatch(folder.resolve("0/" + name), folder.resolve("1/" + name)), name);
    }
  }

  @Test
  void usesVectorKernelsQuietlyAndCanDoWithout() throws Exception {
    Product usual = Product.runAsShipped(folder, "", "--version");
    assertTrue(usual.out().contains("Kernels: vector"), usual.out());
    assertEquals("", usual.err());
    Product bare = Product.runWithoutScript(folder, "--version");
    assertTrue(bare.out().contains("Kernels: plain"), bare.out() + bare.err());
  }

  @Test
  void aFailedStartNamesALogThatStillExists() throws Exception {
    Product failed =
        Product.start(
                folder,
                Map.of("JAVA_OPTS", "-Declipse.application=absent", "TMPDIR", folder.toString()),
                Product.SCRIPT,
                "list")
            .finish()
            .expect(13, "error: EcoPlatoon could not start.");
    assertEquals(1, failed.err().lines().count());
    Path log = Path.of(failed.err().strip().replaceFirst(".* The log (.*) says why.", "$1"));
    assertTrue(Files.readString(log).contains("\"absent\" could not be found"));
  }

  @Test
  void validateTakesTheTrustOptionOfRun() throws Exception {
    Commands.run(
            folder,
            "validate",
            Studies.ROOT.resolve("examples/python/python.study"),
            "--allow-programs")
        .expect(0, "The study is valid");
  }

  @Test
  void collisionsShowInTheSummaryAndTheExitCode() throws Exception {
    Product product =
        run(
            "run",
            Studies.PAPER_CASE,
            "--out",
            "a",
            "--controllers",
            "ovm1,ovm-cruise",
            "--headways",
            "1,2",
            "--set",
            "guard.enabled=false",
            "--set",
            "ovm1.alpha=0",
            "--set",
            "ovm1.beta=0",
            "--set",
            "leader.profile=emergency-brake");
    assertEquals(1, product.exitCode(), product.err());
    assertTrue(product.out().contains("Case 1, collision: CAV1 at"), product.out());
    assertTrue(Files.readString(folder.resolve("a/runs.csv")).contains("1,ovm1,collision,"));
  }

  @ParameterizedTest
  @CsvSource({
    "--noise, -1, must be a number from 0 to 5",
    "--lead, -data, it does not exist",
    "--controllers, d3cp, Did you mean \"d3pc\"?",
    "--job, 1, --jobs"
  })
  void badInputGetsAMessageAndNoFolder(String option, String value, String expected)
      throws Exception {
    // Equinox would take -data as its own, so that needs a real start.
    Object[] arguments = {"run", QUICKSTART, "--out", "a", option, value};
    Product product = value.equals("-data") ? run(arguments) : Commands.run(folder, arguments);
    assertEquals(2, product.exitCode());
    assertTrue(
        product.err().startsWith("error: ") && product.err().contains(expected), product.err());
    assertFalse(product.err().contains("\tat "));
    assertEquals("", product.out());
    assertFalse(Files.exists(folder.resolve("a")));
  }

  @Test
  void profileAndListPrintJson() throws Exception {
    Files.writeString(folder.resolve("log.csv"), "time,speed\n0,36\n10,72\n");
    JsonObject profile =
        JsonParser.parseString(
                Commands.run(folder, "profile", "log.csv", "--speed-unit", "kmh", "--json").out())
            .getAsJsonObject();
    assertEquals(10, profile.get("duration_s").getAsDouble());
    assertEquals(150, profile.get("distance_m").getAsDouble());
    assertEquals(20, profile.get("max_speed_mps").getAsDouble());
    List<String> ids =
        JsonParser.parseString(Commands.run(folder, "list", "--json").out())
            .getAsJsonArray()
            .asList()
            .stream()
            .map(each -> each.getAsJsonObject().get("id").getAsString())
            .toList();
    assertEquals(Studies.CATALOG.entries().stream().map(Catalog.Entry::id).toList(), ids);
  }

  @Test
  void runsControllersBuiltAgainstTheApiAlone() throws Exception {
    var build =
        new ProcessBuilder(
            Studies.ROOT.resolve("examples/plugin/build").toString(),
            Product.HOME.toString(),
            folder.resolve("plugins").toString());
    build.environment().put("JAVA_HOME", System.getProperty("java.home"));
    assertEquals(0, build.inheritIO().start().waitFor());
    Product product =
        run(
            "run",
            Studies.PAPER_CASE,
            "--out",
            "a",
            "--plugins",
            "plugins",
            "--controllers",
            "time-gap,gentle-d3pc",
            "--set",
            "time-gap.headway=2.5");
    assertEquals(0, product.exitCode(), product.err());
    ControllerSummary mine =
        Summary.of(ResultFolder.open(folder.resolve("a"))).controllers().getFirst();
    assertEquals(2.5 + 2 / 9.02, mine.mean(BuiltInMetric.TIME_GAP), 0.05);
    assertTheJerkLimitHoldsAndIsNotExported();
    assertTheExamplesDriveOnARoad();
  }

  private void assertTheJerkLimitHoldsAndIsNotExported() throws Exception {
    run("trajectory", "a", "--plugins", "plugins", "--controller", "gentle-d3pc", "--out", "a.csv")
        .expect(0, "");
    List<Double> accelerations = column("a.csv", "cav1_acceleration_mps2");
    double jerk =
        IntStream.range(1, accelerations.size())
            .mapToDouble(
                step -> Math.abs(accelerations.get(step) - accelerations.get(step - 1)) / 0.1)
            .max()
            .orElseThrow();
    assertEquals(1, jerk, 0.01);
    run(
            "export",
            "a/resolved.study",
            "--plugins",
            "plugins",
            "--controller",
            "gentle-d3pc",
            "--out",
            "c")
        .expect(2, "adds terms to the eco-driving problem");
  }

  private void assertTheExamplesDriveOnARoad() throws Exception {
    Files.writeString(
        folder.resolve("road.study"),
        """
        <study format="1" step="0.2" signalRange="300">
          <road length="500" speedLimit="14" arrivals="0" duration="70">
            <light position="300" cycle="70" green="25" offset="35"/>
          </road>
          <platoon cavShare="1"><human/></platoon>
          <controller type="all-human"/>
          <controller type="glide-to-green"/>
          <controller type="d3pc-road"/>
          <controller type="gentle-road" maxJerk="0.1"/>
        </study>
        """);
    run("run", "road.study", "--plugins", "plugins", "--out", "road").expect(0, "");
    assertEquals(List.of(1.0, 0.0), column("road/runs.csv", "metric.stops").subList(0, 2));
    assertEquals(List.of(0.0, 0.0, 0.0, 0.0), column("road/runs.csv", "fallback_steps"));
    List<Double> energies = column("road/runs.csv", "energy_kj");
    assertNotEquals(energies.get(2), energies.get(3));
  }

  private List<Double> column(String file, String name) {
    List<Double> cells = new ArrayList<>();
    ResultFile.forEachRow(folder.resolve(file), row -> cells.add(row.number(name)));
    return cells;
  }
}
