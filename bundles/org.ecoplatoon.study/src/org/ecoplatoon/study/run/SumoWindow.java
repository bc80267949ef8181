package org.ecoplatoon.study.run;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.input.InputException;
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
    Case one = plan.caseAt(key.caseNumber());
    if (!plan.usesSumo()
        || !(one.scenario().simulator().orElseThrow() instanceof SumoTraffic traffic)) {
      throw new InputException("this study does not run in SUMO. The workbench plays its runs.");
    }
    try {
      traffic
          .inWindow()
          .run(
              one.scenario(),
              one.controllers().get(key.controller()),
              (state, fellBack) -> {
                if (cancelled.getAsBoolean()) {
                  throw new CancellationException();
                }
              });
    } catch (SetupException fault) {
      String message = String.valueOf(fault.getMessage());
      // That is the user, who has closed the window.
      if (!message.startsWith("SUMO ended with exit code 0.")) {
        throw new InputException(message);
      }
    }
  }
}
