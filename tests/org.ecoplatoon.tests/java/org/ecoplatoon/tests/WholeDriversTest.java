package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.file.Overrides;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.Shard;
import org.ecoplatoon.results.StudySnapshot;
import org.ecoplatoon.results.checking.Agreement;
import org.ecoplatoon.results.checking.Reproduction;
import org.ecoplatoon.results.writing.OverwritePolicy;
import org.ecoplatoon.results.writing.ResultWriter;
import org.ecoplatoon.results.writing.ShardMerger;
import org.ecoplatoon.simulation.Simulation;
import org.ecoplatoon.study.Case;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.run.ReplayCache;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Results of a study that draws whole drivers from a calibration. */
class WholeDriversTest {
  private static final String STUDY =
      """
      <study format="1">
        <leader profile="constant" speed="20" duration="10"/>
        <platoon><cav/><human/></platoon>
        <controller type="all-human"/>
        <controller type="ovm-cruise"/>
        <sweep parameter="hdv1.headway" from="1" to="3" bins="1" draws="3"/>
      </study>
      """;

  @TempDir Path folder;

  private Path table() {
    return folder.resolve("drivers.csv");
  }

  @BeforeEach
  void writeTable() throws IOException {
    Files.writeString(table(), "driver,headway_s,desiredSpeed_mps\n1,1.2,30\n2,1.8,36\n3,2.4,42\n");
  }

  private ResultFolder run(String name, Shard shard, OverwritePolicy policy) {
    StudyDocument document = StudyReader.parse(STUDY, folder.resolve("a.study"));
    var overrides = new Overrides(document, Studies.CATALOG);
    overrides.drawDriversFrom("--drivers", table());
    overrides.drawWholeDrivers("--whole-drivers");
    var plan = new StudyPlan(document, Studies.CATALOG);
    return ResultWriter.run(
        new ReplayCache(plan),
        StudySnapshot.of(plan).only(shard),
        folder.resolve(name),
        policy,
        1,
        Progress.NONE);
  }

  private String runs(String name) throws IOException {
    return Files.readString(folder.resolve(name).resolve("runs.csv"));
  }

  @Test
  void eachKeepsTheGapOfItsOwnValuesWithoutTheTable() throws IOException {
    ResultFolder results = run("a", Shard.WHOLE, OverwritePolicy.REFUSE);
    Files.delete(table());
    StudyPlan plan = results.plan(Studies.CATALOG);
    assertEquals(
        Agreement.IDENTICAL,
        Reproduction.of(results, plan, 1, Progress.NONE).differences().agreement());

    Case second = plan.caseAt(2);
    List<Double> gaps = new ArrayList<>();
    Simulation.run(
        second.scenario(),
        second.controllers().getFirst(),
        (state, fellBack) -> gaps.add(state.vehicles().get(1).gap()));
    // The IDM's equilibrium at 20 m/s; with the default of 25 m/s it would be 49.5 m.
    assertEquals((2 + 20 * 1.8) / Math.sqrt(1 - Math.pow(20 / 36.0, 4)), gaps.getFirst(), 0.01);
  }

  @Test
  void shardsAndAResumedRunGiveTheSameRows() throws IOException {
    run("whole", Shard.WHOLE, OverwritePolicy.REFUSE);
    run("shards/1", new Shard(1, 2), OverwritePolicy.REFUSE);
    run("shards/2", new Shard(2, 2), OverwritePolicy.REFUSE);
    ShardMerger.merge(
        List.of(folder.resolve("shards")),
        folder.resolve("merged"),
        OverwritePolicy.REFUSE,
        shard -> fail("shards of one version need no check"));
    assertEquals(runs("whole"), runs("merged"));

    Results.stopAfter(1, Results.copy(folder.resolve("whole"), folder.resolve("cut")));
    run("cut", Shard.WHOLE, OverwritePolicy.CONTINUE);
    assertEquals(runs("whole"), runs("cut"));
  }

  @Test
  void aChangedDriverIsNotResumed() throws IOException {
    Results.stopAfter(1, run("a", Shard.WHOLE, OverwritePolicy.REFUSE).path());
    Results.edit(table(), "36", "37");
    String message =
        assertThrows(InputException.class, () -> run("a", Shard.WHOLE, OverwritePolicy.CONTINUE))
            .getMessage();
    assertTrue(message.contains("drivers.csv"), message);
  }
}
