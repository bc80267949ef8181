package org.ecoplatoon.carfollowing;

/**
 * The improved IDM (Treiber and Kesting, 2013), which keeps its headway up to its desired speed.
 */
public final class Iidm extends IdmFamily {
  /** The exponent would diverge at the desired speed. */
  private static final double LARGEST_EXPONENT = 100;

  @Override
  double acceleration(Style style, double speed, double crowding) {
    double most = style.acceleration();
    double crowded = most * (1 - crowding * crowding);
    if (speed >= style.desiredSpeed()) {
      double slowing =
          -style.braking()
              * (1
                  - StrictMath.pow(
                      style.desiredSpeed() / speed, most * style.exponent() / style.braking()));
      return slowing + Math.min(0, crowded);
    }
    double free = most * style.free(speed);
    return crowding >= 1
        ? crowded
        : free * (1 - StrictMath.pow(crowding, Math.min(LARGEST_EXPONENT, 2 * most / free)));
  }
}
