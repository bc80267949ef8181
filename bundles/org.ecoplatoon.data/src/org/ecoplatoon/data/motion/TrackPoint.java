package org.ecoplatoon.data.motion;

import java.nio.ByteBuffer;

/**
 * One vehicle at one instant, in SI units. What a file does not hold is NaN.
 *
 * @param ahead the set's number for the id of the vehicle ahead, or 0
 * @param distance to the vehicle ahead; {@link Pairing} says between which points
 */
public record TrackPoint(
    long line,
    double time,
    double speed,
    int ahead,
    float distance,
    float speedAhead,
    float length,
    Place place) {
  static final int BYTES = 36 + Place.BYTES;

  TrackPoint withSpeed(double derived) {
    return new TrackPoint(line, time, derived, ahead, distance, speedAhead, length, place);
  }

  /** A point between this one and its neighbour, which has no row of its own. */
  TrackPoint when(double moment, double speedThen) {
    return new TrackPoint(line, moment, speedThen, ahead, distance, speedAhead, length, place);
  }

  TrackPoint at(Place other) {
    return new TrackPoint(line, time, speed, ahead, distance, speedAhead, length, other);
  }

  /** With a gap from bumper to bumper. */
  public TrackPoint behind(int id, double gap, double speedOfThat) {
    return new TrackPoint(line, time, speed, id, (float) gap, (float) speedOfThat, length, place);
  }

  void write(ByteBuffer buffer) {
    buffer
        .putInt((int) line)
        .putDouble(time)
        .putDouble(speed)
        .putInt(ahead)
        .putFloat(distance)
        .putFloat(speedAhead)
        .putFloat(length);
    place.write(buffer);
  }

  static TrackPoint read(ByteBuffer buffer) {
    return new TrackPoint(
        Integer.toUnsignedLong(buffer.getInt()),
        buffer.getDouble(),
        buffer.getDouble(),
        buffer.getInt(),
        buffer.getFloat(),
        buffer.getFloat(),
        buffer.getFloat(),
        Place.read(buffer));
  }
}
