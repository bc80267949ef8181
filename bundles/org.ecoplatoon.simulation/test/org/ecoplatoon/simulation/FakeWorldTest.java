package org.ecoplatoon.simulation;

import org.ecoplatoon.fixtures.FakeWorld;
import org.ecoplatoon.fixtures.WorldContract;

/** The tests that use it prove something only if it behaves as the real worlds do. */
class FakeWorldTest extends WorldContract {
  @Override
  protected World open(Scenario scenario) {
    return new FakeWorld(
        scenario,
        (world, instant) -> {
          if (instant == 0) {
            world
                .enter("ahead", "a", 100, 10)
                .enter("cav", "a", 70, 10)
                .enter("human", "a", 30, 10);
          }
        });
  }
}
