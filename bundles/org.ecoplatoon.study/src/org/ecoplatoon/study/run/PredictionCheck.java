package org.ecoplatoon.study.run;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.simulation.PredictionErrors;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.study.Timeout;

/** Finds one replay's prediction errors when they are first asked for, by driving it once more. */
public final class PredictionCheck {
  private final Timeout timeout;
  private Optional<PredictionErrors> found = Optional.empty();

  public PredictionCheck(Timeout timeout) {
    this.timeout = timeout;
  }

  synchronized PredictionErrors errorsOf(Replay run, BooleanSupplier cancelled) {
    if (found.isEmpty()) {
      var errors = new PredictionErrors(run.scenario(), run.record());
      if (run.scenario().hasFixedPlatoon()
          && run.result().status().hasFigures()
          && !run.isBound()) {
        drive(run, errors, cancelled);
      }
      found = Optional.of(errors);
    }
    return found.get();
  }

  private void drive(Replay run, PredictionErrors errors, BooleanSupplier cancelled) {
    RunResult result;
    try (var pool = new RunPool(1, timeout)) {
      result = pool.await(pool.submit(run.scenario(), run.method(), errors), cancelled);
    }
    if (!result.status().hasFigures()) {
      throw new InputException(
          run.label() + " failed when it was asked for its predictions. " + result.message());
    }
    if (!errors.isOfRecordedRun()) {
      throw new InputException(
          run.label()
              + " drove differently when it was asked for its predictions, so their errors are"
              + " unknown. Its prediction() must change nothing, and all that is random in it must"
              + " come from its seed.");
    }
  }
}
