package org.ecoplatoon.leaders;

import java.util.List;
import org.ecoplatoon.api.LeaderProfile;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.SpeedProfile;

/** Cruises, may speed up, brakes hard, waits, and returns to its speed. */
public final class EmergencyBrakeLeader implements LeaderProfile {
  private static final NumberParameter LENGTH =
      new NumberParameter(
          "duration", "s", 60, DURATION.min(), DURATION.max(), DURATION.description());
  private static final NumberParameter SPEED =
      new NumberParameter("speed", "m/s", 20, 0, 60, "Cruising speed.");
  private static final NumberParameter START =
      new NumberParameter("start", "s", 20, 0, 86_400, "When the braking starts.");
  private static final NumberParameter BRAKING =
      new NumberParameter("braking", "m/s2", 5, 0.1, 15, "How hard it brakes.");
  private static final NumberParameter LOW_SPEED =
      new NumberParameter("lowSpeed", "m/s", 0, 0, 60, "The speed that it brakes to.");
  private static final NumberParameter HOLD =
      new NumberParameter("hold", "s", 5, 0, 86_400, "How long it keeps the low speed.");
  private static final NumberParameter RECOVERY =
      new NumberParameter("recovery", "m/s2", 2, 0, 10, "Acceleration back to cruising speed.");
  private static final NumberParameter SPEED_UP =
      new NumberParameter(
          "speedUp",
          "m/s2",
          0,
          0,
          10,
          "Acceleration with which it reaches its speed just as it brakes.");
  private static final NumberParameter SPEED_UP_TIME =
      new NumberParameter(
          "speedUpTime", "s", 5, 0, 86_400, "How long it speeds up before it brakes.");

  @Override
  public List<Parameter> parameters() {
    return List.of(
        LENGTH, SPEED, START, BRAKING, LOW_SPEED, HOLD, RECOVERY, SPEED_UP, SPEED_UP_TIME);
  }

  @Override
  public void check(Settings settings) {
    settings.requireBelow(LOW_SPEED, SPEED);
    settings.requireBelow(START, LENGTH);
  }

  @Override
  public SpeedProfile generate(Settings settings, long seed) {
    double speed = settings.get(SPEED);
    double low = settings.get(LOW_SPEED);
    double start = settings.get(START);
    double braking = settings.get(BRAKING);
    double recovery = settings.get(RECOVERY);
    double speedUp = settings.get(SPEED_UP);
    double speedUpTime = settings.get(SPEED_UP_TIME);
    double release = start + (speed - low) / braking + settings.get(HOLD);
    return SpeedProfile.of(
        settings.get(LENGTH),
        SPACING,
        time -> {
          if (time < start) {
            return Math.max(0, speed - speedUp * Math.min(speedUpTime, start - time));
          }
          double ramp =
              time < release ? speed - braking * (time - start) : low + recovery * (time - release);
          return Math.clamp(ramp, low, speed);
        });
  }
}
