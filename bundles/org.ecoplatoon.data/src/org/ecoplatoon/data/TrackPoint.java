package org.ecoplatoon.data;

import java.nio.ByteBuffer;

/**
 * One vehicle at one instant, in SI units. What a file does not hold is NaN.
 *
 * @param ahead the id of the vehicle ahead if it has rows of its own, or else 0
 * @param distance to the vehicle ahead: front to front if that has an id, or else the gap
 * @param extra the vehicle's length if ids are in use, or else the speed ahead
 */
record TrackPoint(long line, double time, double speed, int ahead, float distance, float extra) {
  static final int BYTES = 32;

  void write(ByteBuffer buffer) {
    buffer
        .putInt((int) line)
        .putDouble(time)
        .putDouble(speed)
        .putInt(ahead)
        .putFloat(distance)
        .putFloat(extra);
  }

  static TrackPoint read(ByteBuffer buffer) {
    return new TrackPoint(
        Integer.toUnsignedLong(buffer.getInt()),
        buffer.getDouble(),
        buffer.getDouble(),
        buffer.getInt(),
        buffer.getFloat(),
        buffer.getFloat());
  }
}
