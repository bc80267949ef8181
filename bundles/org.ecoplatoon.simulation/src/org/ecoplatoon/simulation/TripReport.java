package org.ecoplatoon.simulation;

/**
 * What became of a vehicle that was due. Times are in s since the run's start, and so negative for
 * one that a saved state brought along.
 *
 * @param entered NaN if it never did
 * @param left NaN if it is still on its way, or never entered
 * @param removed whether the world gave up on it before the end of its route
 * @param stops how often it came to a stand, planned stops aside; NaN if that is unknown
 */
public record TripReport(
    String id, double due, double entered, double left, boolean removed, double stops) {
  /** The id of a dropped vehicle that the world has only counted, as due when it was dropped. */
  public static final String UNNAMED = "";

  /** One that the world gave up on before it entered. */
  public static TripReport dropped(String id, double due) {
    return new TripReport(id, due, Double.NaN, Double.NaN, true, Double.NaN);
  }

  boolean hasEntered() {
    return !Double.isNaN(entered);
  }

  boolean hasArrived() {
    return !Double.isNaN(left) && !removed;
  }

  /** From when it was due until it arrived, or else until the run's end. */
  double timeSpent(double end) {
    return (hasArrived() ? left : end) - due;
  }
}
