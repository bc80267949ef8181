package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.simulation.RunMetrics;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.study.StudyPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against an independent NumPy implementation of the method, on NGSIM I-80 speeds. */
class ReferenceValuesTest {
  private static StudyPlan behind(String file, String... assignments) {
    Path lead = Studies.shared(file);
    return Studies.plan(
        "paper",
        overrides -> {
          overrides.headways("--headways", List.of("1.2", "1.8"));
          overrides.leadFrom(lead);
        },
        assignments);
  }

  @ParameterizedTest
  @CsvSource({
    "ovm1, 1879.037, 1706.747, 1696.724, 1597.942, 6880.451",
    "ovm2, 1848.798, 1688.305, 1663.615, 1588.432, 6789.150"
  })
  void ovmEnergiesAreExact(
      String label, double cav1, double hdv1, double cav2, double hdv2, double total) {
    RunMetrics metrics = Studies.finish(behind("ngsim/i80_lead_360s.csv", "noise=0"), label);
    assertArrayEquals(
        new double[] {cav1, hdv1, cav2, hdv2},
        metrics.vehicles().stream().mapToDouble(BuiltInMetric.ENERGY::of).toArray(),
        0.01);
    assertEquals(total, BuiltInMetric.ENERGY.of(metrics), 0.01);
  }

  @ParameterizedTest
  @CsvSource({
    "d3pc, noise=0, 9.5",
    "deepc, noise=0, 9.6",
    "d3pc, noise=0.1, 9.3",
    "d3pc, noise=0 d3pc.maxGap=2 d3pc.maxHeadway=2.1, 8.2"
  })
  void savingsAreNearTheReference(String label, String assignments, double percent) {
    StudyPlan plan = behind("ngsim/i80_lead_360s.csv", assignments.split(" "));
    RunMetrics metrics = Studies.finish(plan, label);

    assertEquals(percent, Studies.savingOn(plan, label, "ovm1"), 0.7);
    assertEquals(0, metrics.guardSteps() + metrics.fallbackSteps());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"cycles/epa_uddscol.txt", "cycles/fastsim_us06.csv", "cycles/fastsim_wltc_3b.csv"})
  void nobodyCollidesOnDriveCycles(String file) {
    StudyPlan plan = behind(file);
    for (String label : plan.labels()) {
      assertEquals(0, Studies.finish(plan, label).fallbackSteps());
    }
  }

  @Test
  void withoutTheGuardOvmCollidesOnUs06() {
    StudyPlan plan = behind("cycles/fastsim_us06.csv", "guard.enabled=false");
    assertEquals(
        RunResult.Status.COLLISION, Studies.run(plan, "ovm1", (state, fell) -> {}).status());
  }
}
