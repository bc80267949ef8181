package org.ecoplatoon.data.motion;

import java.nio.ByteBuffer;

/**
 * Where a vehicle is. What a file does not hold is NaN.
 *
 * @param x in m, or the longitude in degrees
 * @param y in m, or the latitude in degrees
 * @param heading in radians, from x towards y
 * @param along the distance along its lane or road, in m
 * @param lane a number for the lane's name, or 0
 */
public record Place(double x, double y, float heading, double along, int lane) {
  public static final Place NONE = new Place(Double.NaN, Double.NaN, Float.NaN, Double.NaN, 0);
  static final int BYTES = 32;

  /** Of the WGS 84 ellipsoid: its radius at the equator in m, and its eccentricity squared. */
  private static final double EQUATOR = 6_378_137;

  private static final double ECCENTRICITY_SQUARED = 6.69437999014e-3;

  /** For places in degrees: this one in metres east and north of one nearby. */
  Place inMetresFrom(Place origin) {
    double latitude = Math.toRadians((y + origin.y) / 2);
    double sine = StrictMath.sin(latitude);
    double flattening = 1 - ECCENTRICITY_SQUARED * sine * sine;
    double across = EQUATOR / Math.sqrt(flattening);
    double east =
        across * StrictMath.cos(latitude) * Math.toRadians(Math.IEEEremainder(x - origin.x, 360));
    double north = across * (1 - ECCENTRICITY_SQUARED) / flattening * Math.toRadians(y - origin.y);
    return new Place(east, north, heading, along, lane);
  }

  Place headed(double direction) {
    return new Place(x, y, (float) direction, along, lane);
  }

  void write(ByteBuffer buffer) {
    buffer.putDouble(x).putDouble(y).putFloat(heading).putDouble(along).putInt(lane);
  }

  static Place read(ByteBuffer buffer) {
    return new Place(
        buffer.getDouble(),
        buffer.getDouble(),
        buffer.getFloat(),
        buffer.getDouble(),
        buffer.getInt());
  }
}
