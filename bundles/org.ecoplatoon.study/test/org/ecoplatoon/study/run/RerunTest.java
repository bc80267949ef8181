package org.ecoplatoon.study.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.ecodriving.predictors.D3pc;
import org.ecoplatoon.fixtures.StudyDocuments;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.simulation.Configured;
import org.ecoplatoon.simulation.RunRecord;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.Simulation;
import org.ecoplatoon.simulation.StepObserver;
import org.ecoplatoon.simulation.World;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.Timeout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What spares a study from driving a run again, or from setting it up again. */
class RerunTest {
  private static final class Counted extends D3pc {
    private int setUps;

    @Override
    public Controller create(Settings settings, ControlContext context) {
      setUps++;
      return super.create(settings, context);
    }
  }

  private static Scenario scenario(String guard) {
    String study =
        "<study format='1' noise='0.1'><leader profile='stop-and-go' duration='20'/><platoon><cav/><human/></platoon>"
            + guard
            + "<controller type='d3pc'/></study>";
    return new StudyPlan(StudyReader.parse(study, Path.of("a.study")), StudyDocuments.CATALOG)
        .caseAt(1)
        .scenario();
  }

  /** The second guard is so cautious that it changes the training drive. */
  @ParameterizedTest
  @CsvSource({"<guard/>, 1", "<guard delay='1.9'/>, 2"})
  void aRerunCopiesItsControllerOnlyIfThatLearntTheSame(String guard, int setUps) {
    Scenario guarded = scenario(guard);
    Scenario free = guarded.with(guarded.guard().turnedOff());
    var counted = new Counted();
    Configured<ControlMethod> method = Configured.of(counted, Map.of());
    List<RunResult> reruns = new ArrayList<>();
    var observer =
        new StepObserver() {
          @Override
          public void observe(World world, boolean fellBack) {}

          @Override
          public void finished(RunResult result, Function<Scenario, RunResult> rerun) {
            reruns.add(rerun.apply(free));
          }
        };
    try (var pool = new RunPool(1, Timeout.USUAL)) {
      pool.await(pool.submit(guarded, method, observer), () -> false);
    }
    assertEquals(setUps, counted.setUps);
    assertEquals(Simulation.run(free, method, observer).metrics(), reruns.getFirst().metrics());
  }

  @Test
  void aRecordThatOutgrowsItsRoomIsGivenUpAndTheRunGoesOn() {
    Scenario scenario = scenario("");
    Configured<ControlMethod> method = Configured.of(new D3pc(), Map.of());
    var taken = new AtomicLong();
    var whole = new RunRecord(scenario);
    var ample = new RecordRoom(taken, 20_000);
    RunResult first = Simulation.run(scenario, method, ample.filling(whole));
    assertTrue(ample.settle());
    assertEquals(201, whole.instants());

    long ofOne = taken.get();
    var lost = new RunRecord(scenario);
    var rest = new RecordRoom(taken, 20_000);
    assertEquals(first.metrics(), Simulation.run(scenario, method, rest.filling(lost)).metrics());
    assertFalse(rest.settle());
    assertEquals(List.of(), lost.tracks());
    assertEquals(ofOne, taken.get());
  }
}
