package org.ecoplatoon.carfollowing;

import java.util.List;
import java.util.Optional;
import org.ecoplatoon.api.CarFollowingModel;
import org.ecoplatoon.api.Driver;
import org.ecoplatoon.api.DriverContext;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.Remedy;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.Symptom;

/**
 * Gipps' model (1981), with Flow's values. It aims in each step at the speed one reaction time on.
 */
public final class Gipps implements CarFollowingModel {
  private static final NumberParameter REACTION_TIME =
      new NumberParameter("reactionTime", "s", 1, 0.1, 5, "Reaction time, tau.");
  private static final NumberParameter DESIRED_SPEED =
      new NumberParameter("desiredSpeed", "m/s", 30, 1, 70, "Speed on a free road.");
  private static final NumberParameter STANDSTILL_GAP =
      new NumberParameter("standstillGap", "m", 2, 0.1, 20, "Gap when stopped.");
  private static final NumberParameter ACCELERATION =
      new NumberParameter("acceleration", "m/s2", 1.5, 0.1, 10, "Largest acceleration, a.");
  private static final NumberParameter DECELERATION =
      new NumberParameter("deceleration", "m/s2", 1, 0.1, 10, "Braking that it plans with, b.");
  private static final NumberParameter EXPECTED =
      new NumberParameter(
          "expectedBraking", "m/s2", 1, 0.1, 10, "Braking expected of the vehicle ahead.");

  @Override
  public List<Parameter> parameters() {
    return List.of(
        REACTION_TIME,
        DESIRED_SPEED,
        STANDSTILL_GAP,
        ACCELERATION,
        DECELERATION,
        EXPECTED,
        BrakeLimitedDriver.MAX_BRAKING);
  }

  @Override
  public Driver create(Settings settings, DriverContext context) {
    double tau = settings.get(REACTION_TIME);
    double top = settings.get(DESIRED_SPEED);
    double standstill = settings.get(STANDSTILL_GAP);
    double most = settings.get(ACCELERATION);
    double braking = settings.get(DECELERATION);
    double expected = settings.get(EXPECTED);
    return BrakeLimitedDriver.of(
        settings,
        (gap, speed, ahead) -> {
          double free =
              speed + 2.5 * most * tau * (1 - speed / top) * Math.sqrt(0.025 + speed / top);
          double room = 2 * (gap - standstill) - speed * tau + ahead * ahead / expected;
          double safe =
              Math.sqrt(Math.max(0, braking * braking * tau * tau + braking * room))
                  - braking * tau;
          return (Math.min(free, safe) - speed) / tau;
        },
        speed ->
            standstill
                + Math.max(
                    0, 1.5 * speed * tau + speed * speed / 2 * (1 / braking - 1 / expected)));
  }

  @Override
  public Optional<NumberParameter> topSpeedParameter() {
    return Optional.of(DESIRED_SPEED);
  }

  /** It would overshoot the speed that it aims at. */
  @Override
  public double longestTimeStep(Settings settings) {
    return settings.get(REACTION_TIME);
  }

  @Override
  public Remedy remedy(Symptom symptom, Settings settings) {
    Remedy remedy = Remedy.of(settings);
    return symptom instanceof Symptom.Detached ? remedy.atLeast(ACCELERATION, 2) : remedy;
  }
}
