package org.ecoplatoon.simulation;

import java.util.Arrays;

/** Numbers by their place. It takes no room for as long as all have the usual value. */
final class Column {
  private final double usual;
  private final int expected;
  private double[] values = {};
  private int size;

  /** {@code expected} is how many places to make room for at first. */
  Column(double usual, int expected) {
    this.usual = usual;
    this.expected = expected;
  }

  void set(int place, double value) {
    if (place >= values.length) {
      if (Double.compare(value, usual) == 0) {
        return;
      }
      int old = values.length;
      values = Arrays.copyOf(values, place < expected ? expected : place + place / 2 + 1);
      Arrays.fill(values, old, values.length, usual);
    }
    values[place] = value;
    size = Math.max(size, place + 1);
  }

  double get(int place) {
    return place < size ? values[place] : usual;
  }

  /** Gives back the room for more. */
  void trim() {
    values = Arrays.copyOf(values, size);
  }
}
