package org.ecoplatoon.simulation;

import java.util.Optional;
import org.ecoplatoon.api.CarFollowingModel;
import org.ecoplatoon.api.Driver;
import org.ecoplatoon.api.DriverContext;

/** A vehicle behind the leader. */
public sealed interface Follower {
  String name();

  /**
   * A CAV, driven by the controller under test.
   *
   * @param standIn drives it whenever the controller does not
   */
  record Automated(String name, Optional<Human> standIn) implements Follower {}

  /**
   * An HDV, driven by a car-following model.
   *
   * @param noise up to this much is added to its acceleration in each step, uniformly, in m/s²
   * @param delay it acts on what it saw this many seconds ago
   */
  record Human(String name, Configured<CarFollowingModel> model, double noise, double delay)
      implements Follower {
    Driver create(double timeStep, long seed) {
      Driver exact = model.contribution().create(model.settings(), new Setting(timeStep, seed));
      return noise == 0 && delay == 0
          ? exact
          : new ImperfectDriver(
              exact, noise, (int) Math.round(delay / timeStep), Seeds.random(seed, "noise"));
    }

    private record Setting(double timeStep, long seed) implements DriverContext {}
  }
}
