package org.ecoplatoon.carfollowing;

import java.util.List;
import java.util.Optional;
import org.ecoplatoon.api.CarFollowingModel;
import org.ecoplatoon.api.Driver;
import org.ecoplatoon.api.DriverContext;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.Parameters;
import org.ecoplatoon.api.Remedy;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.Symptom;

/** What the IDM and its variants share: the parameters, and the desired gap s*. */
abstract class IdmFamily implements CarFollowingModel {
  private static final NumberParameter HEADWAY =
      new NumberParameter("headway", "s", 1.5, 0.1, 10, "Desired time headway, T.");
  private static final NumberParameter DESIRED_SPEED =
      new NumberParameter("desiredSpeed", "m/s", 25, 1, 70, "Speed on a free road, v_d.");
  private static final NumberParameter STANDSTILL_GAP =
      new NumberParameter("standstillGap", "m", 2, 0.1, 20, "Gap when stopped, s0.");
  private static final NumberParameter ACCELERATION =
      new NumberParameter("acceleration", "m/s2", 4, 0.1, 10, "Largest acceleration, a.");
  private static final NumberParameter DECELERATION =
      new NumberParameter("deceleration", "m/s2", 5, 0.1, 10, "Comfortable braking, b.");
  private static final NumberParameter EXPONENT =
      new NumberParameter("exponent", "", 4, 1, 20, "Acceleration exponent, delta.");

  /** In m/s. The model is stiffest as it comes to a stop; below this speed, that costs little. */
  private static final double CREEPING_SPEED = 0.3;

  /** The most by which the product of four factors and their power differ, as a share. */
  private static final double PRODUCT_ERROR = 0x3p-52;

  /** One driver's values. {@code approachScale} is 2 √(a b). */
  record Style(
      double headway,
      double desiredSpeed,
      double standstillGap,
      double acceleration,
      double braking,
      double exponent,
      double approachScale) {
    /** 1 - (v / v_d)^δ. */
    double free(double speed) {
      double share = speed / desiredSpeed;
      if (exponent == 4) {
        // pow is slow and allocates. Well below the desired speed, its last bits are lost in the
        // difference, and a product gives the very same result.
        double product = share * share * (share * share);
        double free = 1 - product * (1 + PRODUCT_ERROR);
        if (free == 1 - product * (1 - PRODUCT_ERROR)) {
          return free;
        }
      }
      return 1 - StrictMath.pow(share, exponent);
    }

    /** z = s* / s. */
    double crowding(double gap, double speed, double speedAhead) {
      double approach = speed * (speed - speedAhead) / approachScale;
      return (standstillGap + Math.max(0, speed * headway + approach)) / gap;
    }
  }

  abstract double acceleration(Style style, double speed, double crowding);

  double equilibriumGap(Style style, double speed) {
    return style.standstillGap() + speed * style.headway();
  }

  @Override
  public List<Parameter> parameters() {
    return Parameters.of(
        HEADWAY,
        DESIRED_SPEED,
        STANDSTILL_GAP,
        ACCELERATION,
        DECELERATION,
        EXPONENT.advanced(),
        BrakeLimitedDriver.MAX_BRAKING.advanced());
  }

  @Override
  public Driver create(Settings settings, DriverContext context) {
    var style =
        new Style(
            settings.get(HEADWAY),
            settings.get(DESIRED_SPEED),
            settings.get(STANDSTILL_GAP),
            settings.get(ACCELERATION),
            settings.get(DECELERATION),
            settings.get(EXPONENT),
            2 * Math.sqrt(settings.get(ACCELERATION) * settings.get(DECELERATION)));
    return BrakeLimitedDriver.of(
        settings,
        (gap, speed, ahead) -> acceleration(style, speed, style.crowding(gap, speed, ahead)),
        speed -> equilibriumGap(style, speed));
  }

  @Override
  public Optional<NumberParameter> topSpeedParameter() {
    return Optional.of(DESIRED_SPEED);
  }

  /** Its gain on its own speed is 2 a T / s*, and it alternates once that is 2 in a step. */
  @Override
  public double longestTimeStep(Settings settings) {
    double headway = settings.get(HEADWAY);
    double creepingGap = settings.get(STANDSTILL_GAP) + CREEPING_SPEED * headway;
    return Math.min(headway / 2, creepingGap / (settings.get(ACCELERATION) * headway));
  }

  @Override
  public Remedy remedy(Symptom symptom, Settings settings) {
    Remedy remedy = Remedy.of(settings);
    return symptom instanceof Symptom.Detached
        ? remedy.atMost(HEADWAY, 3).atLeast(ACCELERATION, 2)
        : remedy;
  }
}
