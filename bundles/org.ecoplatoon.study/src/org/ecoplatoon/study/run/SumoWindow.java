package org.ecoplatoon.study.run;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.simulation.Simulation;
import org.ecoplatoon.study.Case;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.sumo.SumoTraffic;

/** Shows one run of a study in SUMO's own window. */
public final class SumoWindow {
  private SumoWindow() {}

  /**
   * Returns when the run or the window has ended.
   *
   * @throws InputException if the window does not open
   * @throws CancellationException once {@code cancelled} holds
   */
  public static void show(StudyPlan plan, ReplayCache.RunKey key, BooleanSupplier cancelled) {
    plan.traffic().require(Need.LANES, "SUMO's window", "The workbench plays its runs.");
    Case one = plan.caseAt(key.caseNumber());
    var traffic = (SumoTraffic) one.scenario().simulator().orElseThrow();
    RunResult result =
        Simulation.run(
            one.scenario().with(traffic.inWindow()),
            one.controllers().get(key.controller()),
            (world, fellBack) -> {
              if (cancelled.getAsBoolean()) {
                throw new CancellationException();
              }
            });
    // That is the user, who has closed the window.
    if (!result.status().hasFigures()
        && !result.message().startsWith("SUMO ended with exit code 0.")) {
      throw new InputException(result.message());
    }
  }
}
