package org.ecoplatoon.data.motion;

/**
 * Where one vehicle is as seen from another, on a road that bends evenly from the heading of one to
 * that of the other.
 *
 * @param ahead along the road, in m
 * @param aside across it, in m
 * @param turn in radians
 */
public record RoadOffset(double ahead, double aside, double turn) {
  /** Without headings, it is the straight distance. */
  public static RoadOffset between(Place from, Place to, Coordinates coordinates) {
    double turn = Math.IEEEremainder(to.heading() - from.heading(), 2 * Math.PI);
    if (coordinates == Coordinates.ALONG || Double.isNaN(turn)) {
      return new RoadOffset(coordinates.distance(from, to), 0, Double.NaN);
    }
    // The chord of an arc points midway between the headings at its ends.
    double[] way = coordinates.between(from, to);
    double cosine = StrictMath.cos(from.heading() + turn / 2);
    double sine = StrictMath.sin(from.heading() + turn / 2);
    double arc = Math.abs(turn) < 1e-6 ? 1 : turn / 2 / StrictMath.sin(turn / 2);
    return new RoadOffset(
        (way[0] * cosine + way[1] * sine) * arc, way[1] * cosine - way[0] * sine, turn);
  }
}
