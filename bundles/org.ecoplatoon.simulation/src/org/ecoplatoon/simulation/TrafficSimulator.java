package org.ecoplatoon.simulation;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Moves a scenario's traffic in place of our own platoon. One instance serves all runs of a case.
 */
public interface TrafficSimulator {
  /**
   * Opens a world at its first instant, lets the loop drive it, and closes it again.
   *
   * @param log takes what the simulator has to say
   * @throws SetupException if the simulator fails
   */
  RunResult lend(Scenario scenario, Consumer<String> log, Function<World, RunResult> loop);

  /** Whether its vehicles drive behind the scenario's leader. */
  default boolean hasLeader() {
    return false;
  }

  /** The distinct types of the measured vehicles, as far as they are known before a run. */
  default List<ConfiguredType> types(Scenario scenario) {
    return List.of(scenario.usualType());
  }

  /** Empty behind a leader. Throws InputException if it cannot be read. */
  default Optional<RoadMap> map() {
    return Optional.empty();
  }
}
