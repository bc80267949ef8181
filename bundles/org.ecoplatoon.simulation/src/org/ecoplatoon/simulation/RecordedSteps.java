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
  /** Throws SetupException if the run fails, or if the controller drives by the road ahead. */
  public static RecordedSteps of(Scenario scenario, Configured<ControlMethod> method) {
    requireNoRoadAhead(method);
    List<Measurement> measurements = new ArrayList<>();
    PlatoonLayout layout = scenario.platoon().layout();
    var recorder =
        new StepObserver() {
          @Override
          public void observe(World world, boolean fellBack) {
            // Only what the sensors made of it is kept.
          }

          @Override
          public void decided(Measurement now, Controller.Outcome outcome, double[] commands) {
            var copy = new SensorReading(layout);
            copy.copy((SensorReading) now, now.time());
            measurements.add(copy);
          }
        };
    RunResult result = Simulation.run(scenario, method, recorder);
    if (!result.status().hasFigures()) {
      throw new SetupException(result.message());
    }
    return new RecordedSteps(scenario, List.copyOf(measurements));
  }

  private static void requireNoRoadAhead(Configured<ControlMethod> method) {
    ControlMethod own = method.contribution();
    if (own.drivesWholeTrip(method.settings())
        || own.usesSignals(method.settings())
        || own.usesTraffic(method.settings())) {
      throw new SetupException(
          "Recorded steps lack the road ahead, so a controller that uses it cannot be timed on them. Run it in a study, and read timing.csv.");
    }
  }

  /**
   * A new controller for this scenario, with its data collection. Throws SetupException if it
   * drives by the road ahead.
   */
  public Controller setUp(Configured<ControlMethod> method) {
    requireNoRoadAhead(method);
    var source =
        new ControllerSource(
            scenario, method, new RunTypes(scenario), (world, fellBack) -> {}, List.of());
    try (var control = new GroupControl(scenario, Chain.of(PlatoonWorld.of(scenario)), source)) {
      return control.plainest();
    }
  }
}
