package org.ecoplatoon.carfollowing;

/** IDM+ (Schakel, van Arem and Netten, 2010): the lesser of the two terms, not their sum. */
public final class IdmPlus extends IdmFamily {
  @Override
  double acceleration(Style style, double speed, double crowding) {
    return style.acceleration() * Math.min(style.free(speed), 1 - crowding * crowding);
  }
}
