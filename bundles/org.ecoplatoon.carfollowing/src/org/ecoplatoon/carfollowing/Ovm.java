package org.ecoplatoon.carfollowing;

import java.util.List;
import org.ecoplatoon.api.CarFollowingModel;
import org.ecoplatoon.api.Driver;
import org.ecoplatoon.api.DriverContext;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.OptimalVelocity;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.Settings;

/** The optimal velocity model with a term for the speed difference, as DeeP-LCC uses it. */
public final class Ovm implements CarFollowingModel {
  private static final NumberParameter ALPHA =
      new NumberParameter("alpha", "1/s", 0.6, 0.01, 10, "Gain towards the optimal velocity.");
  private static final NumberParameter BETA =
      new NumberParameter("beta", "1/s", 0.9, 0, 10, "Gain towards the speed ahead.");
  private static final NumberParameter MAX_ACCELERATION =
      new NumberParameter("maxAcceleration", "m/s2", 4, 0.1, 10, "Largest acceleration possible.");
  private static final NumberParameter MAX_BRAKING =
      new NumberParameter("maxBraking", "m/s2", 9, 0.1, 15, "Hardest braking possible.");

  @Override
  public List<Parameter> parameters() {
    return List.of(
        ALPHA,
        BETA,
        OptimalVelocity.STOP_GAP,
        OptimalVelocity.FREE_GAP,
        OptimalVelocity.MAX_SPEED,
        MAX_ACCELERATION,
        MAX_BRAKING);
  }

  @Override
  public void check(Settings settings) {
    OptimalVelocity.of(settings);
  }

  @Override
  public Driver create(Settings settings, DriverContext context) {
    return new OvmDriver(
        OptimalVelocity.of(settings),
        settings.get(ALPHA),
        settings.get(BETA),
        settings.get(MAX_ACCELERATION),
        settings.get(MAX_BRAKING));
  }

  private record OvmDriver(
      OptimalVelocity curve, double alpha, double beta, double maxAcceleration, double maxBraking)
      implements Driver {

    @Override
    public double acceleration(double gap, double speed, double speedAhead) {
      double wanted = alpha * (curve.speedAt(gap) - speed) + beta * (speedAhead - speed);
      return Math.clamp(wanted, -maxBraking, maxAcceleration);
    }

    @Override
    public double equilibriumGap(double speed) {
      return curve.gapAt(speed);
    }
  }
}
