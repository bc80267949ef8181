package org.ecoplatoon.carfollowing;

import java.util.List;
import org.ecoplatoon.api.CarFollowingModel;
import org.ecoplatoon.api.Driver;
import org.ecoplatoon.api.DriverContext;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.Settings;

/** The intelligent driver model (Treiber, Hennecke and Helbing, 2000). */
public final class Idm implements CarFollowingModel {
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
  private static final NumberParameter MAX_BRAKING =
      new NumberParameter("maxBraking", "m/s2", 9, 0.1, 15, "Hardest braking possible.");

  @Override
  public List<Parameter> parameters() {
    return List.of(
        HEADWAY, DESIRED_SPEED, STANDSTILL_GAP, ACCELERATION, DECELERATION, EXPONENT, MAX_BRAKING);
  }

  @Override
  public Driver create(Settings settings, DriverContext context) {
    return new IdmDriver(
        settings.get(HEADWAY),
        settings.get(DESIRED_SPEED),
        settings.get(STANDSTILL_GAP),
        settings.get(ACCELERATION),
        settings.get(DECELERATION),
        settings.get(EXPONENT),
        settings.get(MAX_BRAKING));
  }

  private record IdmDriver(
      double headway,
      double desiredSpeed,
      double standstillGap,
      double maxAcceleration,
      double comfortableBraking,
      double exponent,
      double maxBraking)
      implements Driver {

    /** The equilibrium gap grows without bound towards the desired speed. */
    private static final double HIGHEST_EQUILIBRIUM_SHARE = 0.96;

    @Override
    public double acceleration(double gap, double speed, double speedAhead) {
      double approach =
          speed * (speed - speedAhead) / (2 * Math.sqrt(maxAcceleration * comfortableBraking));
      double crowding = (standstillGap + Math.max(0, speed * headway + approach)) / gap;
      double free = 1 - StrictMath.pow(speed / desiredSpeed, exponent);
      return Math.max(-maxBraking, maxAcceleration * (free - crowding * crowding));
    }

    @Override
    public double equilibriumGap(double speed) {
      double share = Math.min(speed / desiredSpeed, HIGHEST_EQUILIBRIUM_SHARE);
      return (standstillGap + speed * headway) / Math.sqrt(1 - StrictMath.pow(share, exponent));
    }
  }
}
