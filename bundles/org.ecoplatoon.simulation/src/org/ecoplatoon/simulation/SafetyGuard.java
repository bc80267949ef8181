package org.ecoplatoon.simulation;

/**
 * Caps a CAV's command so that it can still stop if the vehicle ahead brakes as hard as it can.
 *
 * @param braking of both vehicles, in m/s²; positive
 * @param margin the gap left after both have stopped, in m
 * @param delay before the CAV's own braking starts, in s
 */
public record SafetyGuard(boolean enabled, double braking, double margin, double delay) {

  /** The largest acceleration for this step that keeps the stop possible; at least -braking. */
  public double cap(double gap, double speed, double speedAhead, double timeStep) {
    if (!enabled) {
      return Double.POSITIVE_INFINITY;
    }
    // The next speed v' must satisfy (v + v') dt / 2 + v' delay + v'² / 2b <= room.
    double room = gap - margin + speedAhead * speedAhead / (2 * braking);
    double lag = braking * (timeStep / 2 + delay);
    double remaining = Math.max(0, room - speed * timeStep / 2);
    double nextSpeed = Math.sqrt(lag * lag + 2 * braking * remaining) - lag;
    return Math.max(-braking, (nextSpeed - speed) / timeStep);
  }
}
