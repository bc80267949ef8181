package org.ecoplatoon.analysis.calibration;

import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.ecoplatoon.api.CarFollowingModel;
import org.ecoplatoon.api.Driver;
import org.ecoplatoon.api.DriverContext;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.data.sets.FollowingStretch;

/**
 * A known driver behind a leader whose speed swings between two values.
 *
 * @param noise the sensors' standard deviation, in m for the gaps and a fifth of it in m/s
 */
record SyntheticDriver(
    CarFollowingModel model, Map<String, String> truth, double noise, long seed) {
  private static final double STEP = 0.1;

  private record Context(double timeStep, long seed) implements DriverContext {}

  /** One swing, from the low speed to the high one and back. */
  FollowingStretch behind(double low, double high, int seconds) {
    var random = new Random(seed);
    Driver driver = model.create(Settings.of(model.parameters(), truth), new Context(STEP, seed));
    int samples = 10 * seconds;
    IntToDoubleFunction ahead =
        k -> low + (high - low) * (1 - StrictMath.cos(2 * Math.PI * k / samples)) / 2;
    var log =
        new FollowingStretch(STEP, new double[samples], new double[samples], new double[samples]);
    double gap = driver.equilibriumGap(low);
    double speed = low;
    for (int k = 0; k < samples; k++) {
      log.gaps()[k] = gap + noise * random.nextGaussian();
      log.speeds()[k] = speed + noise / 5 * random.nextGaussian();
      log.speedsAhead()[k] = ahead.applyAsDouble(k) + noise / 5 * random.nextGaussian();
      double next = speed + STEP * driver.acceleration(gap, speed, ahead.applyAsDouble(k));
      gap += STEP * (ahead.applyAsDouble(k) + ahead.applyAsDouble(k + 1) - speed - next) / 2;
      speed = next;
    }
    return log;
  }
}
