package org.ecoplatoon.simulation;

import org.ecoplatoon.api.ControlMethod;

/**
 * Moves a scenario's traffic in place of our own platoon. One instance serves all runs of a case.
 */
public interface TrafficSimulator {
  /**
   * The observer sees the clock and the {@link RoadVehicle}s, but no followers.
   *
   * @throws SetupException if the run fails
   */
  RunResult run(Scenario scenario, Configured<ControlMethod> method, StepObserver observer);
}
