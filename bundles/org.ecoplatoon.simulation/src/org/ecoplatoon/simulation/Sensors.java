package org.ecoplatoon.simulation;

import java.util.Random;
import java.util.stream.Stream;
import org.ecoplatoon.api.PlatoonLayout;

/** Measures a platoon with noise, delay and drop-outs. */
final class Sensors {
  private final Reading[] history;
  private final double noise;
  private final double dropouts;
  private final Random errors;
  private final Random losses;
  private final Reading delivered;
  private int steps;

  Sensors(Scenario scenario, long seed) {
    PlatoonLayout layout = scenario.platoon().layout();
    Conditions conditions = scenario.platoon().conditions();
    int delaySteps = (int) Math.round(conditions.measurementDelay() / scenario.timeStep());
    history =
        Stream.generate(() -> new Reading(layout)).limit(delaySteps + 1).toArray(Reading[]::new);
    delivered = new Reading(layout);
    noise = scenario.noise();
    dropouts = conditions.dropouts();
    errors = Seeds.random(seed, "noise");
    losses = Seeds.random(seed, "dropouts");
  }

  /**
   * Valid until the next call. The first measurement is never lost, and stands during the delay.
   */
  Reading measure(PlatoonState state) {
    history[steps % history.length].measure(state, noise, errors);
    boolean lost = dropouts > 0 && losses.nextDouble() < dropouts && steps > 0;
    delivered.copy(
        lost ? delivered : history[Math.max(0, steps + 1 - history.length) % history.length],
        state.time());
    steps++;
    return delivered;
  }
}
