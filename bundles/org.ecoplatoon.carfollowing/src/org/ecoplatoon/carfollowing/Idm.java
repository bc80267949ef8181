package org.ecoplatoon.carfollowing;

/** The intelligent driver model (Treiber, Hennecke and Helbing, 2000). */
public final class Idm extends IdmFamily {
  /** The equilibrium gap grows without bound towards the desired speed. */
  private static final double HIGHEST_EQUILIBRIUM_SHARE = 0.96;

  @Override
  double acceleration(Style style, double speed, double crowding) {
    return style.acceleration() * (style.free(speed) - crowding * crowding);
  }

  @Override
  double equilibriumGap(Style style, double speed) {
    double free = style.free(Math.min(speed, HIGHEST_EQUILIBRIUM_SHARE * style.desiredSpeed()));
    return super.equilibriumGap(style, speed) / Math.sqrt(free);
  }
}
