package org.ecoplatoon.simulation;

/**
 * Departures from an open road and ideal CAVs. Times are in seconds; 0 means none.
 *
 * @param ringLength of a closed road, in m, on which the first follower follows the last
 * @param actuatorLag the time constant in which a CAV's acceleration follows its command
 * @param dropouts the chance that a measurement is lost, and the one before it stands
 * @param engageTime until then, humans drive the CAVs
 */
public record DrivingConditions(
    double ringLength,
    double actuatorLag,
    double measurementDelay,
    double dropouts,
    double engageTime) {
  public static final DrivingConditions IDEAL = new DrivingConditions(0, 0, 0, 0, 0);

  public boolean isRing() {
    return ringLength > 0;
  }

  /** Whether the controller drives the CAVs in the step that starts at this time. */
  public boolean isEngagedAt(double time) {
    return time >= engageTime - 1e-9;
  }
}
