package org.ecoplatoon.study.run;

import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.simulation.Configured;
import org.ecoplatoon.simulation.RunRecord;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.simulation.StepObserver;
import org.ecoplatoon.study.Case;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.warnings.RunCheck;

/** A run under way whose states are being kept. */
final class RunningReplay {
  private final Future<RunResult> running;
  private final Function<RunResult, Replay> finish;

  /** Starts one controller of a case. {@code recorder} gives the observer that fills its record. */
  RunningReplay(
      StudyPlan plan,
      int number,
      Case one,
      int controller,
      RunPool pool,
      RunCheck check,
      Function<RunRecord, StepObserver> recorder) {
    Configured<ControlMethod> method = one.controllers().get(controller);
    var record = new RunRecord(one.scenario());
    running = pool.submit(one.scenario(), method, recorder.apply(record).andThen(check));
    finish =
        result ->
            new Replay(
                number,
                plan.sweep().values(number - 1),
                plan.labels().get(controller),
                one.scenario(),
                method,
                record,
                result,
                check.warnings(result),
                new PredictionCheck(plan.timeout()));
  }

  Future<RunResult> running() {
    return running;
  }

  Replay await(RunPool pool, BooleanSupplier cancelled) {
    return finish.apply(pool.await(running, cancelled));
  }
}
