package org.ecoplatoon.carfollowing;

import java.util.List;
import java.util.Optional;
import org.ecoplatoon.api.CarFollowingModel;
import org.ecoplatoon.api.Driver;
import org.ecoplatoon.api.DriverContext;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.OptimalVelocity;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.Parameters;
import org.ecoplatoon.api.Remedy;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.Symptom;

/** The optimal velocity model with a term for the speed difference, as DeeP-LCC uses it. */
public final class Ovm implements CarFollowingModel {
  private static final NumberParameter ALPHA =
      new NumberParameter("alpha", "1/s", 0.6, 0.01, 10, "Gain towards the optimal velocity.");
  private static final NumberParameter BETA =
      new NumberParameter("beta", "1/s", 0.9, 0, 10, "Gain towards the speed ahead.");
  private static final NumberParameter MAX_ACCELERATION =
      new NumberParameter("maxAcceleration", "m/s2", 4, 0.1, 10, "Largest acceleration possible.");

  @Override
  public List<Parameter> parameters() {
    return Parameters.of(
        ALPHA.labelled("Gap gain"),
        BETA.labelled("Speed gain"),
        OptimalVelocity.STOP_GAP,
        OptimalVelocity.FREE_GAP,
        OptimalVelocity.MAX_SPEED,
        MAX_ACCELERATION,
        BrakeLimitedDriver.MAX_BRAKING);
  }

  @Override
  public void check(Settings settings) {
    OptimalVelocity.of(settings);
  }

  @Override
  public Driver create(Settings settings, DriverContext context) {
    OptimalVelocity curve = OptimalVelocity.of(settings);
    double alpha = settings.get(ALPHA);
    double beta = settings.get(BETA);
    double most = settings.get(MAX_ACCELERATION);
    return BrakeLimitedDriver.of(
        settings,
        (gap, speed, ahead) ->
            Math.min(most, alpha * (curve.speedAt(gap) - speed) + beta * (ahead - speed)),
        curve::gapAt);
  }

  @Override
  public Optional<NumberParameter> topSpeedParameter() {
    return Optional.of(OptimalVelocity.MAX_SPEED);
  }

  /** Beyond this, one step corrects more than the whole error of its speed. */
  @Override
  public double longestTimeStep(Settings settings) {
    return 1 / (settings.get(ALPHA) + settings.get(BETA));
  }

  @Override
  public Remedy remedy(Symptom symptom, Settings settings) {
    Remedy remedy = Remedy.of(settings);
    return symptom instanceof Symptom.Detached ? remedy.atLeast(MAX_ACCELERATION, 2) : remedy;
  }
}
