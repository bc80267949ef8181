package org.ecoplatoon.analysis.bench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.fixtures.StudyDocuments;
import org.ecoplatoon.numerics.qp.Bounds;
import org.ecoplatoon.numerics.qp.OjAlgoSolver;
import org.ecoplatoon.numerics.qp.ParametricQp;
import org.ecoplatoon.simulation.RecordedSteps;
import org.ecoplatoon.simulation.RunRecord;
import org.ecoplatoon.simulation.Track;
import org.ecoplatoon.study.Case;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Replay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the benchmark replays, and what it dumps for other solvers. */
class RecordedProblemsTest {
  @TempDir Path folder;

  private static StudyPlan quickStart(String... assignments) {
    return new StudyPlan(StudyDocuments.example("quickstart", assignments), StudyDocuments.CATALOG);
  }

  @Test
  void recordedMeasurementsGiveTheRunsOwnCommands() {
    StudyPlan plan = quickStart("leader.duration=10");
    Case first = plan.caseAt(1);
    RecordedSteps recorded = RecordedSteps.of(first.scenario(), first.controllers().getFirst());
    Controller again = recorded.setUp(first.controllers().getFirst());
    RunRecord record = Replay.ofCase(plan, 1, () -> false).getFirst().record();
    double[] driven = record.column(record.tracks().getFirst(), Track::acceleration);
    double[] commands = new double[2];
    assertEquals(100, recorded.measurements().size());
    for (int step = 0; step < 100; step++) {
      again.step(recorded.measurements().get(step), commands);
      assertEquals(driven[step + 1], commands[0], 1e-8);
    }
  }

  @Test
  void aDumpReplaysInAnotherSolver() throws IOException {
    StudyPlan plan =
        quickStart(
            "leader.duration=3", "controllers.horizon=8", "d3pc.maxHeadway=1.1", "d3pc.maxGap=2");
    List<Path> written = QpDump.write(plan, folder);
    assertEquals(List.of(folder.resolve("1-d3pc"), folder.resolve("2-deepc")), written);
    List<Bounds> bounds =
        Arrays.stream(read("bounds")).map(row -> new Bounds(row[0], row[1], row[2])).toList();
    var solver =
        new OjAlgoSolver(new ParametricQp(read("H"), read("F"), read("A"), read("E"), bounds));
    assertEquals(30, read("theta").length);
    solver.solve(read("theta")[29]);
    assertArrayEquals(solver.solution(), read("x")[29], 1e-6);
  }

  private double[][] read(String name) throws IOException {
    return Files.readAllLines(folder.resolve("1-d3pc/" + name + ".csv")).stream()
        .map(
            line ->
                Arrays.stream(line.replace("Inf", "Infinity").split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray())
        .toArray(double[][]::new);
  }
}
