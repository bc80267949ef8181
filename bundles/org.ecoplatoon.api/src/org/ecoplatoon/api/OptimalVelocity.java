package org.ecoplatoon.api;

/**
 * The cosine curve V(s) of the optimal velocity model. It also sets the CAVs' gaps at the start.
 *
 * @param stopGap s_st, up to which the wanted speed is 0
 * @param freeGap s_go, from which it is {@code maxSpeed}
 */
public record OptimalVelocity(double stopGap, double freeGap, double maxSpeed) {
  public static final NumberParameter STOP_GAP =
      new NumberParameter("stopGap", "m", 5, 0.1, 50, "Gap up to which it wants to stand, s_st.");
  public static final NumberParameter FREE_GAP =
      new NumberParameter("freeGap", "m", 35, 1, 500, "Gap from which it wants maxSpeed, s_go.");
  public static final NumberParameter MAX_SPEED =
      new NumberParameter("maxSpeed", "m/s", 30, 1, 70, "Speed on a free road, v_max.");

  /**
   * The curve of a contribution that declares the three parameters above.
   *
   * @throws SetupException if the gaps are in the wrong order
   */
  public static OptimalVelocity of(Settings settings) {
    settings.requireBelow(STOP_GAP, FREE_GAP);
    return new OptimalVelocity(
        settings.get(STOP_GAP), settings.get(FREE_GAP), settings.get(MAX_SPEED));
  }

  public double speedAt(double gap) {
    double share = Math.clamp((gap - stopGap) / (freeGap - stopGap), 0, 1);
    return maxSpeed / 2 * (1 - StrictMath.cos(Math.PI * share));
  }

  /** The inverse; {@code freeGap} for a speed beyond the curve. */
  public double gapAt(double speed) {
    double cosine = Math.clamp(1 - 2 * speed / maxSpeed, -1, 1);
    return stopGap + (freeGap - stopGap) * StrictMath.acos(cosine) / Math.PI;
  }
}
