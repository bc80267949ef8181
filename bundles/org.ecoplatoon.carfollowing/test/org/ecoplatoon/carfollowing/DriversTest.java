package org.ecoplatoon.carfollowing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.ecoplatoon.api.CarFollowingModel;
import org.ecoplatoon.api.Driver;
import org.ecoplatoon.api.Settings;
import org.junit.jupiter.api.Test;

class DriversTest {
  private static Driver create(CarFollowingModel model) {
    return model.create(Settings.of(model.parameters(), Map.of()), null);
  }

  @Test
  void idmBrakesWhenClosingIn() {
    double wantedGap = 2 + 10 * 1.5 + 10 * 2 / (2 * Math.sqrt(20));
    assertEquals(
        4 * (1 - 0.0256 - wantedGap * wantedGap / 225),
        create(new Idm()).acceleration(15, 10, 8),
        1e-12);
  }

  @Test
  void idmKeepsItsStandstillGapWhenTheCarAheadRunsAway() {
    assertEquals(4 * (1 - 0.0256 - 0.25), create(new Idm()).acceleration(4, 10, 40), 1e-12);
  }

  @Test
  void idmBrakingIsLimited() {
    assertEquals(-9, create(new Idm()).acceleration(1, 20, 0));
  }

  @Test
  void ovmWantsHalfItsTopSpeedHalfWayAlongItsCurve() {
    assertEquals(
        0.6 * (15 - 14) + 0.9 * (12 - 14), create(new Ovm()).acceleration(20, 14, 12), 1e-12);
  }
}
