package org.ecoplatoon.carfollowing;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.ecoplatoon.api.CarFollowingModel;
import org.ecoplatoon.api.Driver;
import org.ecoplatoon.api.DriverContext;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.Remedy;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.Symptom;

/** Krauß' model (1998) as SUMO's KraussOrig1 has it, with SUMO's passenger car. */
public final class Krauss implements CarFollowingModel {
  private static final NumberParameter HEADWAY =
      new NumberParameter("headway", "s", 1, 0.1, 10, "Desired time headway, tau.");
  private static final NumberParameter DESIRED_SPEED =
      new NumberParameter("desiredSpeed", "m/s", 30, 1, 70, "Speed on a free road.");
  private static final NumberParameter STANDSTILL_GAP =
      new NumberParameter("standstillGap", "m", 2.5, 0.1, 20, "Gap when stopped.");
  private static final NumberParameter ACCELERATION =
      new NumberParameter("acceleration", "m/s2", 2.6, 0.1, 10, "Largest acceleration, a.");
  private static final NumberParameter DECELERATION =
      new NumberParameter("deceleration", "m/s2", 4.5, 0.1, 10, "Braking that it plans with, b.");
  private static final NumberParameter DAWDLING =
      new NumberParameter("dawdling", "", 0.5, 0, 1, "Share of a that is lost at random, sigma.");

  @Override
  public List<Parameter> parameters() {
    return List.of(
        HEADWAY,
        DESIRED_SPEED,
        STANDSTILL_GAP,
        ACCELERATION,
        DECELERATION,
        DAWDLING,
        BrakeLimitedDriver.MAX_BRAKING);
  }

  @Override
  public Driver create(Settings settings, DriverContext context) {
    double tau = settings.get(HEADWAY);
    double top = settings.get(DESIRED_SPEED);
    double standstill = settings.get(STANDSTILL_GAP);
    double most = settings.get(ACCELERATION);
    double braking = settings.get(DECELERATION);
    double dawdling = settings.get(DAWDLING) * most;
    double step = context.timeStep();
    var random = new Random(context.seed());
    return BrakeLimitedDriver.of(
        settings,
        (gap, speed, ahead) -> {
          double safe =
              Math.sqrt(
                      Math.max(
                          0,
                          braking * braking * tau * tau
                              + ahead * ahead
                              + 2 * braking * (gap - standstill)))
                  - braking * tau;
          return Math.min(most, (Math.min(top, safe) - speed) / step)
              - dawdling * random.nextDouble();
        },
        speed -> standstill + speed * tau);
  }

  @Override
  public Optional<NumberParameter> topSpeedParameter() {
    return Optional.of(DESIRED_SPEED);
  }

  /** Its safe speed assumes that it can react again well within its headway. */
  @Override
  public double longestTimeStep(Settings settings) {
    return settings.get(HEADWAY) / 2;
  }

  @Override
  public Remedy remedy(Symptom symptom, Settings settings) {
    Remedy remedy = Remedy.of(settings);
    return symptom instanceof Symptom.Detached
        ? remedy.atMost(HEADWAY, 3).atLeast(ACCELERATION, 2)
        : remedy;
  }
}
