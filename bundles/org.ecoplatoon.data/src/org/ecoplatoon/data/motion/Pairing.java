package org.ecoplatoon.data.motion;

/**
 * How a set's rows give the gap from bumper to bumper, and the speed ahead.
 *
 * @param front how far a vehicle's front is ahead of its position, as a share of its length
 */
public record Pairing(Rule rule, Coordinates coordinates, double front) {
  public static final Pairing IN_ROW = new Pairing(Rule.IN_ROW, Coordinates.ALONG, 0);

  public enum Rule {
    /** Each row has both. */
    IN_ROW,
    /** Each row has the gap, and the id of the vehicle ahead, whose own rows have its speed. */
    GAP,
    /** The same with the distance from front to front. */
    SPACING,
    /** Each row has the id of the vehicle ahead, and positions give the gap. */
    POSITIONS,
    /** Positions must also show which vehicle is ahead. */
    SEARCH
  }

  /** The gap between two vehicles whose positions are {@code distance} apart. */
  public double gap(double distance, TrackPoint behind, TrackPoint ahead) {
    return distance - front * behind.length() - (1 - front) * ahead.length();
  }
}
