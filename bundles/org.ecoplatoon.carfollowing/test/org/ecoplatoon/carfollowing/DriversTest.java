package org.ecoplatoon.carfollowing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ecoplatoon.api.CarFollowingModel;
import org.ecoplatoon.api.Driver;
import org.ecoplatoon.api.DriverContext;
import org.ecoplatoon.api.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DriversTest {
  private static Driver create(CarFollowingModel model) {
    return model.create(Settings.of(model.parameters(), Map.of()), new Context(0.1, 1));
  }

  private record Context(double timeStep, long seed) implements DriverContext {}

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

  static Stream<Arguments> equilibria() {
    return Stream.of(
        Arguments.of(new IdmPlus(), 10, 2 + 15),
        Arguments.of(new Iidm(), 24, 2 + 36),
        // Where the tanh is zero: 15 tanh 1.5 / (1 + tanh 1.5) m/s at 2 + 8 × 1.5 m.
        Arguments.of(new Fvdm(), 7.5 * (1 - Math.exp(-3)), 14),
        Arguments.of(new Gipps(), 10, 2 + 15));
  }

  @ParameterizedTest
  @MethodSource("equilibria")
  void holdsItsSpeedAtItsClosedFormGapOnly(CarFollowingModel model, double speed, double gap) {
    Driver driver = create(model);
    assertEquals(gap, driver.equilibriumGap(speed), 1e-9);
    assertEquals(0, driver.acceleration(gap, speed, speed), 1e-9);
    assertTrue(
        driver.acceleration(gap - 1, speed, speed) < 0
            && driver.acceleration(gap + 1, speed, speed) > 0);
  }

  @Test
  void idmVariantsDifferOnAHalfCrowdedRoad() {
    // z = 1/2, and the free acceleration is 4 (1 - 0.4^4) = 3.8976.
    assertEquals(3, create(new IdmPlus()).acceleration(34, 10, 10), 1e-12);
    assertEquals(
        3.8976 * (1 - Math.pow(0.5, 8 / 3.8976)),
        create(new Iidm()).acceleration(34, 10, 10),
        1e-12);
    assertEquals(
        -5 * (1 - Math.pow(0.5, 3.2)), create(new Iidm()).acceleration(1e4, 50, 50), 1e-12);
  }

  @Test
  void gippsStartsFromRestAsPublished() {
    assertEquals(2.5 * 1.5 * Math.sqrt(0.025), create(new Gipps()).acceleration(500, 0, 0), 1e-12);
  }

  @Test
  void kraussDawdlesByHalfOfSigmaTimesItsAcceleration() {
    Driver driver = create(new Krauss());
    assertEquals(12.5, driver.equilibriumGap(10));
    DoubleSummaryStatistics lost =
        DoubleStream.generate(() -> driver.acceleration(12.5, 10, 10))
            .limit(20_000)
            .summaryStatistics();
    assertEquals(-0.65, lost.getAverage(), 0.01);
    assertEquals(-1.3, lost.getMin(), 0.001);
  }

  @Test
  void idmHasTheBitsOfThePowerFunctionAtEverySpeed() {
    var driver = create(new Idm());
    for (double speed = 0; speed < 27; speed += 1.01e-4) {
      assertEquals(
          4 * (1 - StrictMath.pow(speed / 25, 4)),
          driver.acceleration(Double.POSITIVE_INFINITY, speed, speed));
    }
  }
}
