package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.study.StudyPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OfflineOptimumTest {
  @TempDir Path folder;

  /** Closing in at Δ with D to spare, the least ∫a² fades the braking linearly and is 4Δ³ / 9D. */
  @Test
  void brakesAsTheCalculusOfVariationsSays() throws Exception {
    var speeds = new StringBuilder("time_s,speed_mps\n");
    for (int second = 0; second <= 40; second++) {
      speeds.append(second + (second == 0 ? ",10\n" : ",6\n"));
    }
    Path lead = Files.writeString(folder.resolve("lead.csv"), speeds);
    StudyPlan plan =
        Studies.parse(
            "<leader file='"
                + lead
                + "'/><platoon><cav/></platoon><guard enabled='false'/>"
                + "<energy p00='0' p01='0' p02='1000' p10='0' p11='0' p12='0' p20='0' p21='0' p30='0'/>"
                + "<controller label='it' type='offline-optimum' minGap='4' minHeadway='0' maxGap='100'/>");
    List<Double> gaps = new ArrayList<>();
    RunResult run = Studies.run(plan, "it", (state, fellBack) -> gaps.add(state.gap(0)));

    // The leader's first second adds 2 m to a steady 6 m/s.
    double spare = gaps.getFirst() + 2 - 4;
    double least = 1000 * 4 * 64 / (9 * spare);
    assertEquals(least, run.metrics().energyJoules(), 0.003 * least);
  }

  @ParameterizedTest
  @CsvSource({"5, 3.5, 12.0", "2, 2.1, 11.1"})
  void savesWhatAnIndependentSolverFound(String maxGap, String maxHeadway, double percent) {
    Path lead = Studies.shared("ngsim/i80_lead_360s.csv");
    StudyPlan plan =
        Studies.plan(
            "beyond",
            overrides -> overrides.leadFrom(lead),
            "hdv1.headway=1.2",
            "hdv2.headway=1.8",
            "optimum.maxGap=" + maxGap,
            "optimum.maxHeadway=" + maxHeadway);

    assertEquals(percent, Studies.savingOn(plan, "optimum", "ovm1"), 0.3);
  }

  @Test
  void replayedWithoutMeasurementsItKeepsTheBandAndBeatsTheControllers() {
    StudyPlan plan =
        Studies.plan(
            "beyond",
            overrides -> {},
            "hdv1.headway=0.8",
            "hdv2.headway=2.4",
            "leader.duration=120");
    double[] outside = {0};
    RunResult replay =
        Studies.run(
            plan,
            "optimum",
            (state, fellBack) -> {
              for (int cav : new int[] {0, 2}) {
                double speed = state.speed(cav);
                outside[0] =
                    Math.max(
                        outside[0],
                        Math.max(2 + speed - state.gap(cav), state.gap(cav) - 5 - 3.5 * speed));
              }
            });

    assertEquals(RunResult.Status.OK, replay.status());
    assertEquals(0, replay.metrics().guardSteps());
    assertEquals(0, outside[0], 0.1);
    for (String label : List.of("d3pc-adaptive", "d3pc", "ovm1")) {
      assertTrue(
          replay.metrics().adjustedJoulesPerMetre()
              < Studies.finish(plan, label).adjustedJoulesPerMetre(),
          label);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "platoon.actuatorLag=0.3, actuator lag",
    "hdv1.reactionDelay=0.5, reaction delay of HDV1"
  })
  void refusesWhatItCannotBound(String assignment, String cause) {
    RunResult run =
        Studies.run(
            Studies.plan("beyond", overrides -> {}, assignment),
            "optimum",
            (state, fellBack) -> {});

    assertEquals(RunResult.Status.FAILED, run.status());
    assertTrue(run.message().contains(cause), run.message());
  }

  @Test
  void theComparisonLabelsItAndGivesSharesOfItsSaving() throws Exception {
    Product product =
        Product.run(
            folder,
            "",
            "run",
            Studies.example("beyond"),
            "--out",
            "out",
            "--set",
            "hdv1.headway=1",
            "--set",
            "hdv2.headway=2",
            "--set",
            "leader.duration=60");

    assertEquals(0, product.exitCode(), product.err());
    double[] energy =
        Files.readAllLines(folder.resolve("out/runs.csv")).stream()
            .skip(1)
            .mapToDouble(line -> Double.parseDouble(line.split(",")[4]))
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
          100 * (energy[2] - energy[i]) / (energy[2] - energy[3]),
          Double.parseDouble(shares[i]),
          0.051);
    }
    assertTrue(product.out().contains("optimum is a bound, not a controller"), product.out());
    assertTrue(product.out().contains("from ovm1 down to optimum"), product.out());
  }
}
