package org.ecoplatoon.energy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.ecoplatoon.api.PowerMap;
import org.ecoplatoon.api.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolynomialTest {
  private final Polynomial model = new Polynomial();
  private final PowerMap map = model.create(Settings.of(model.parameters(), Map.of()));

  @Test
  void powerIsThePapersPolynomial() {
    // Term by term, at 10 m/s and -2 m/s².
    assertEquals(
        110.3 - 2426 + 11644 + 4229 - 49680 + 1007.6 - 2.79 - 274.8 + 355.7,
        map.power(10, -2),
        1e-8);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 3, 10, 35})
  void storedEnergyHasItsClosedForm(double speed) {
    assertEquals(speed * (1213 + speed * (1242 + speed * 0.458)), map.storedEnergy(speed), 1e-3);
  }
}
