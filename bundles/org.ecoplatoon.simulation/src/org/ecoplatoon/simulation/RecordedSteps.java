package org.ecoplatoon.simulation;

import java.util.ArrayList;
import java.util.List;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.SetupException;

/** The measurements of one closed-loop run, on which other controllers can then be timed. */
public record RecordedSteps(Scenario scenario, List<Measurement> measurements) {
  /** Throws SetupException if the run fails. */
  public static RecordedSteps of(Scenario scenario, Configured<ControlMethod> method) {
    List<Measurement> measurements = new ArrayList<>();
    // Sensors with the run's seed repeat the run's own measurements.
    var sensors = new Sensors(scenario, scenario.seed());
    PlatoonLayout layout = scenario.platoon().layout();
    RunResult result =
        Simulation.run(
            scenario,
            method,
            (state, fellBack) -> {
              var copy = new SensorReading(layout);
              copy.copy(sensors.measure(state), state.time());
              measurements.add(copy);
            });
    if (!result.status().hasFigures()) {
      throw new SetupException(result.message());
    }
    return new RecordedSteps(
        scenario, List.copyOf(measurements.subList(0, measurements.size() - 1)));
  }

  /** A new controller for this scenario, with its data collection. */
  public Controller setUp(Configured<ControlMethod> method) {
    try (var context = new RunContext(scenario, List.of(), (state, fellBack) -> {})) {
      return method.contribution().create(method.settings(), context);
    }
  }
}
