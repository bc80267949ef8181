package org.ecoplatoon.simulation;

import org.ecoplatoon.fixtures.WorldContract;

class PlatoonWorldTest extends WorldContract {
  @Override
  protected World open(Scenario scenario) {
    return PlatoonWorld.of(scenario);
  }
}
