package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoplatoon.analysis.tuning.SearchRange;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.ResultFile;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.statistics.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TuneTest {
  @TempDir Path folder;

  private Product tune(String controllers, String options) throws Exception {
    Files.writeString(
        folder.resolve("my.study"),
        "<study format='1'><leader duration='60'/><platoon><cav/><human/></platoon>"
            + controllers
            + "<sweep parameter='hdv1.headway' values='1 1.5 2'/></study>");
    return Commands.run(
        folder, (Object[]) ("tune my.study --training-cases 2 " + options).split(" "));
  }

  private List<Map<String, String>> frontier(String out) {
    List<Map<String, String>> rows = new ArrayList<>();
    ResultFile.forEachRow(
        folder.resolve(out + "/frontier.csv"),
        row ->
            rows.add(
                Stream.of(
                        "controller",
                        "search",
                        "training_mean_time_gap_s",
                        "training_energy_adjusted_kj_per_km",
                        "test_energy_adjusted_kj_per_km",
                        "values")
                    .collect(Collectors.toMap(column -> column, row::text))));
    return rows;
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(Objects.requireNonNull(row.get(column)));
  }

  /** A longer headway always saves here, so the best one sits at the limit. */
  @Test
  void findsTheLimitAndReportsWhatARunWithItsValuesGives() throws Exception {
    Product product =
        tune(
            "<controller label='it' type='acc'/>",
            "--search it.headway=0.8:4 --max-time-gap 2.5 --evaluations 60 --out tuned");

    assertEquals(0, product.exitCode(), product.err());
    Map<String, String> best = frontier("tuned").getLast();
    assertEquals(2.45, number(best, "training_mean_time_gap_s"), 0.05);
    double tested = number(best, "test_energy_adjusted_kj_per_km");
    assertNotEquals(number(best, "training_energy_adjusted_kj_per_km"), tested);
    Commands.run(folder, "run", "my.study", "--set", "it." + best.get("values"), "--out", "run");
    assertEquals(
        tested,
        Summary.of(ResultFolder.open(folder.resolve("run")))
            .controllers()
            .getFirst()
            .mean(BuiltInMetric.ADJUSTED),
        1e-6);
  }

  /** Behind a constant leader, all that a longer headway can gain is a lower mean speed. */
  @Test
  void fallsBehindOnlyIfAskedForAdjustedEnergy() throws Exception {
    Files.writeString(
        folder.resolve("flat.study"),
        "<study format='1' noise='0'><leader profile='constant' speed='20' duration='60'/>"
            + "<platoon start='human'><cav/></platoon><controller type='acc'/></study>");
    String tune = "tune flat.study --search acc.headway=1:4 --evaluations 30 --training-cases 1 ";
    Commands.run(folder, (Object[]) (tune + "--out equal").split(" ")).expect(0, "equal speed");
    Commands.run(folder, (Object[]) (tune + "--objective adjusted --out old").split(" "));
    Map<String, String> equal = frontier("equal").getLast();
    Map<String, String> old = frontier("old").getLast();
    String gap = "training_mean_time_gap_s";
    assertTrue(number(old, gap) > number(equal, gap), old + " " + equal);
  }

  @Test
  void choosesTheSameValuesWhateverTheJobsAndTheTestCases() throws Exception {
    String controller = "<controller label='=a&lt;b' type='ovm-cruise'/>";
    tune(controller, "--evaluations 30 --jobs 1 --out one");
    tune(controller, "--evaluations 30 --jobs 3 --test-cases 1 --out two");

    Map<String, String> best = frontier("one").getLast();
    assertEquals(best.get("values"), frontier("two").getLast().get("values"));
    assertNotEquals(best.get("values"), frontier("one").getFirst().get("values"));
    assertTrue(Files.readString(folder.resolve("one/frontier.csv")).contains("'=a<b"));
    assertTrue(
        Files.readString(folder.resolve("one/energy-against-time-gap.svg")).contains("=a&lt;b"));
    assertTrue(
        Files.readString(folder.resolve("one/energy-against-time-gap.csv")).contains("as given"));
    assertFalse(
        Files.readString(folder.resolve("one/tuned-energy-against-time-gap.csv"))
            .contains("as given"));
  }

  @Test
  void searchesAnAveragingTimeInWholeSteps() {
    assertEquals(
        0.1,
        SearchRange.of(Studies.quickstart(), List.of("d3pc.averagingTime=0.3:0.9"))
            .get("d3pc")
            .getFirst()
            .step());
  }

  @Test
  void saysSoIfNoTrialKeepsTheLimit() throws Exception {
    Product product =
        tune(
            "<controller label='it' type='acc'/>",
            "--search it.headway=2:3 --max-time-gap 0.5 --evaluations 8 --out tuned");

    assertEquals(1, product.exitCode(), product.err());
    assertEquals("missed", frontier("tuned").getLast().get("search"));
  }

  @ParameterizedTest
  @CsvSource({
    "--search it.headwai, headway",
    "--search it.headway=3:1, rising order",
    "--search noise, no parameter of a controller",
    "--max-time-gap NaN, --max-time-gap",
    "--max-extra-time 5, needs vehicles that enter and leave"
  })
  void refusesBadRequestsBeforeWriting(String options, String cure) throws Exception {
    Product product = tune("<controller label='it' type='acc'/>", options + " --out tuned");

    assertEquals(2, product.exitCode(), product.err());
    assertTrue(product.err().contains(cure), product.err());
    assertFalse(Files.exists(folder.resolve("tuned")));
  }
}
