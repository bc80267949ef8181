package org.ecoplatoon.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ecoplatoon.fixtures.StudyDocuments;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.results.writing.ResultWriter;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A result of which some cases have cut-ins, and some a fixed platoon. */
class MixedTrafficTest {
  private static final String SWEEP = "<sweep parameter='platoon.cutIns' values='0 10'/>";

  private static StudyPlan plan(int cutIns, String sweep) {
    return new StudyPlan(
        StudyDocuments.parse(
            "<leader profile='sine' duration='40'/><platoon start='human' cutIns='"
                + cutIns
                + "'><cav/><human/><cav/><human/><human/></platoon><controller type='ovm-cruise'/>"
                + sweep),
        StudyDocuments.CATALOG);
  }

  private static ResultFolder run(StudyPlan plan, Path folder) {
    return ResultWriter.run(plan, folder, 1, Progress.NONE);
  }

  private static List<Map<String, String>> rows(
      ResultFolder folder, ResultTable table, int number) {
    try (ResultFile file = folder.table(table)) {
      return file.rowsOfCase(number);
    }
  }

  private static double total(List<Map<String, String>> rows, String name, String column) {
    return rows.stream()
        .filter(row -> row.get("name").startsWith(name))
        .mapToDouble(row -> Double.parseDouble(row.get(column)))
        .sum();
  }

  @Test
  void eachCaseHasTheNumbersThatItHasAlone(@TempDir Path folder) {
    ResultFolder mixed = run(plan(0, SWEEP), folder.resolve("mixed"));
    List<ResultFolder> alone =
        List.of(
            run(plan(0, ""), folder.resolve("fixed")), run(plan(10, ""), folder.resolve("open")));

    for (int number = 1; number <= 2; number++) {
      Map<String, String> expected =
          new HashMap<>(rows(alone.get(number - 1), ResultTable.RUNS, 1).getFirst());
      Map<String, String> found = new HashMap<>(rows(mixed, ResultTable.RUNS, number).getFirst());
      expected.remove("case");
      found.keySet().retainAll(expected.keySet());
      assertEquals(expected, found);
    }
    assertEquals("0.0", rows(mixed, ResultTable.RUNS, 1).getFirst().get("metric.cut-ins"));
    assertNotEquals("0.0", rows(mixed, ResultTable.RUNS, 2).getFirst().get("metric.cut-ins"));
    assertEquals("100.0", rows(mixed, ResultTable.RUNS, 1).getFirst().get("metric.controlled"));
    assertEquals(LeadingEnergy.EQUAL_SPEED, Summary.of(mixed).leadingEnergy());
    assertFalse(
        mixed.manifest().startsPrograms() || mixed.manifest().metric("time-spent").isPresent());

    List<Map<String, String>> followers = rows(alone.getFirst(), ResultTable.VEHICLES, 1);
    List<Map<String, String>> classes = rows(mixed, ResultTable.VEHICLES, 1);
    for (String column : List.of("energy_kj", "distance_m")) {
      assertEquals(total(followers, "CAV", column), total(classes, "CAVs", column), 1e-5);
      assertEquals(total(followers, "HDV", column), total(classes, "Humans", column), 1e-5);
    }
  }

  @Test
  void aFixedPlatoonIsControlledOnlyOnceItIsEngaged(@TempDir Path folder) {
    ResultFolder mixed =
        run(plan(0, SWEEP + "<sweep parameter='platoon.engageTime' values='10'/>"), folder);
    assertEquals("75.0", rows(mixed, ResultTable.RUNS, 1).getFirst().get("metric.controlled"));
  }
}
