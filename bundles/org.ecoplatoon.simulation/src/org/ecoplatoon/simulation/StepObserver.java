package org.ecoplatoon.simulation;

import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.api.Signal;

/** Watches a run. It may end the run by throwing {@link CancellationException}. */
public interface StepObserver {
  /**
   * Called at the start and after each step.
   *
   * @param fellBack whether the step that led here used the fallback law
   */
  void observe(World world, boolean fellBack);

  /** Called once, when the controllers of a fixed platoon are set up. */
  default void started(GroupControl control) {}

  /**
   * Called in every step, before any decision, with what a convoy's sensors deliver.
   *
   * @param fresh whether it has just arrived
   */
  default void sensed(Measurement now, boolean fresh) {}

  /**
   * Called between each convoy's decision and the vehicles' motion, and so once in a control
   * period. All is valid during this call only.
   *
   * @param commands with those of the fallback law filled in, and before the limits and the guard
   */
  default void decided(Measurement now, Controller.Outcome outcome, double[] commands) {}

  /** Called when the controller records a signal, during the step after the last observed state. */
  default void recorded(Signal signal, Vehicle cav, double value) {}

  /** Called by any thread, with text for the run's log. */
  default void logged(String text) {}

  /** Called after a fixed platoon's last step, with what the sensors then report. */
  default void ended(Measurement last) {}

  /**
   * Called after a run in a pool.
   *
   * @param rerun drives the same controller with another guard or start, which this observer does
   *     not see
   */
  default void finished(RunResult result, Function<Scenario, RunResult> rerun) {}

  /** An observer that tells this one, and then the other. */
  default StepObserver andThen(StepObserver other) {
    StepObserver first = this;
    return new StepObserver() {
      @Override
      public void started(GroupControl control) {
        first.started(control);
        other.started(control);
      }

      @Override
      public void observe(World world, boolean fellBack) {
        first.observe(world, fellBack);
        other.observe(world, fellBack);
      }

      @Override
      public void sensed(Measurement now, boolean fresh) {
        first.sensed(now, fresh);
        other.sensed(now, fresh);
      }

      @Override
      public void decided(Measurement now, Controller.Outcome outcome, double[] commands) {
        first.decided(now, outcome, commands);
        other.decided(now, outcome, commands);
      }

      @Override
      public void recorded(Signal signal, Vehicle cav, double value) {
        first.recorded(signal, cav, value);
        other.recorded(signal, cav, value);
      }

      @Override
      public void logged(String text) {
        first.logged(text);
        other.logged(text);
      }

      @Override
      public void ended(Measurement last) {
        first.ended(last);
        other.ended(last);
      }

      @Override
      public void finished(RunResult result, Function<Scenario, RunResult> rerun) {
        first.finished(result, rerun);
        other.finished(result, rerun);
      }
    };
  }
}
