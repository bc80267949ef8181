package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ecoplatoon.report.Comparison;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.results.writing.ResultWriter;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the comparison of a result folder says of fuel and of a bound. */
class ComparisonTableTest {
  @TempDir Path folder;

  @Test
  void fuelReachesTheTablesInMillilitres() throws IOException {
    StudyPlan plan =
        Studies.parse(
            "<leader profile='constant' speed='15' duration='100'/><platoon><human/></platoon><energy model='arrb'/><controller type='acc'/>");
    List<List<String>> rows =
        new Comparison(Summary.of(ResultWriter.run(plan, folder, 1, Progress.NONE))).rows();
    assertTrue(
        rows.contains(List.of("Total, mL", "122.16"))
            && rows.contains(List.of("Adjusted, mL/km", "81.44")),
        rows.toString());
    assertTrue(Files.readString(folder.resolve("runs.csv")).contains(",122.160000,81.440000,mL,"));
  }

  @Test
  void theComparisonLabelsTheOptimumAndGivesSharesOfItsSaving() throws Exception {
    Product product =
        Commands.run(
            folder,
            "run",
            Studies.example("beyond"),
            "--out",
            "out",
            "--full",
            "--set",
            "hdv1.headway=1",
            "--set",
            "hdv2.headway=2",
            "--set",
            "leader.duration=60");

    assertEquals(0, product.exitCode(), product.err());
    double[] energy =
        LoadedResult.read(folder.resolve("out")).cases().getFirst().stream()
            .mapToDouble(run -> run.get(BuiltInMetric.EQUAL_SPEED))
            .toArray();
    String[] shares =
        product
            .out()
            .lines()
            .filter(line -> line.startsWith("Share of possible saving"))
            .findFirst()
            .orElseThrow()
            .replaceAll("[^-0-9. ]", "")
            .strip()
            .split(" +");
    for (int i = 0; i < energy.length; i++) {
      assertEquals(
          100 * (energy[4] - energy[i]) / (energy[4] - energy[3]),
          Double.parseDouble(shares[i]),
          0.051);
    }
    assertTrue(product.out().contains("optimum is a bound, not a controller"), product.out());
    assertTrue(product.out().contains("from all-human down to optimum"), product.out());
  }

  @Test
  void noShareIsGivenAgainstAWeakBaseline() {
    String text =
        new Comparison(
                Summary.of(
                    ResultWriter.run(
                        Studies.parse(
                            "<leader profile='sine' duration='20'/><platoon><cav/></platoon><controller type='acc'/><controller type='offline-optimum'/>"),
                        folder,
                        1,
                        Progress.NONE)))
            .toText();
    assertFalse(text.contains("Share of possible saving"), text);
    assertTrue(text.contains("--add-controllers all-human"), text);
  }
}
