package org.ecoplatoon.simulation;

import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.SetupException;

/**
 * How often a controller is asked. To the controller, this is the time step.
 *
 * @param steps of the simulation, over which a command is held
 */
public record ControlPeriod(int steps, double seconds) {
  public static ControlPeriod everyStep(Scenario scenario) {
    return new ControlPeriod(1, scenario.timeStep());
  }

  /** Throws SetupException if it is no whole number of steps, which a valid study rules out. */
  public static ControlPeriod of(Configured<ControlMethod> method, Scenario scenario) {
    double seconds = isOfferedBy(method) ? method.settings().get(ControlContext.PERIOD) : 0;
    if (seconds == 0) {
      return everyStep(scenario);
    }
    int steps = (int) Math.round(seconds / scenario.timeStep());
    if (steps == 0 || Math.abs(seconds / scenario.timeStep() - steps) >= 1e-6) {
      throw new SetupException(
          "controlPeriod must be a whole number of steps of "
              + Decimals.format(scenario.timeStep())
              + " s.");
    }
    return steps == 1 ? everyStep(scenario) : new ControlPeriod(steps, seconds);
  }

  /** Not by a bound, and not by a plug-in that has a parameter of its own with that name. */
  public static boolean isOfferedBy(Configured<ControlMethod> method) {
    return method.contribution().parameters().contains(ControlContext.PERIOD);
  }

  /** Whether the controller is asked after so many steps. */
  public boolean startsAt(int step) {
    return steps == 1 || step % steps == 0;
  }

  /** The fewest periods that last as long as so many steps. */
  public int covering(int stepCount) {
    return Math.ceilDiv(stepCount, steps);
  }
}
