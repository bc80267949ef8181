package org.ecoplatoon.energy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.ecoplatoon.api.EnergyModel;
import org.ecoplatoon.api.Settings;
import org.junit.jupiter.api.Test;

class VehicleModelsTest {
  private static double power(EnergyModel model, double speed, double acceleration) {
    return model.create(Settings.of(model.parameters(), Map.of())).power(speed, acceleration);
  }

  @Test
  void arrbGivesItsPublishedCruisingRate() {
    var model = new ArrbFuel();
    double joules = model.unit().joules();
    assertEquals(1.2216, power(model, 15, 0) / joules, 1e-9);
    assertEquals(1.2216 + 15 * (0.09 * 1.2 + 0.054), power(model, 15, 1) / joules, 1e-9);
    assertEquals(0.444, power(model, 15, -1) / joules, 1e-12);
  }

  @Test
  void vtCpemAtTwentyMetresASecond() {
    // Rolling takes 136.544 N, and the air 160.026 N.
    assertEquals(700 + 20 * 296.570 / 0.92 / 0.91, power(new VtCpem(), 20, 0), 0.1);
    assertEquals(
        700 + 20 * (296.570 - 1521) * 0.92 * 0.91 * 0.959733, power(new VtCpem(), 20, -1), 0.1);
  }

  @Test
  void sumoElectricAtTwentyMetresASecond() {
    // Rolling takes 179.462 N, and the air 219.146 N.
    assertEquals((100 + 20 * 398.608) / 0.98, power(new SumoElectric(), 20, 0), 0.1);
    assertEquals((100 + 20 * (398.608 - 1870)) * 0.96, power(new SumoElectric(), 20, -1), 0.1);
  }
}
