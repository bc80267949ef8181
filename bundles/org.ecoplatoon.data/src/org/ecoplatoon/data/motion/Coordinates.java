package org.ecoplatoon.data.motion;

/** Which part of a {@link Place} says where a vehicle is. */
public enum Coordinates {
  /** A distance along the road, which may start again in each lane. */
  ALONG,
  METRES,
  DEGREES;

  /** The way from one place to another, in m along two axes. */
  double[] between(Place from, Place to) {
    return switch (this) {
      case ALONG -> new double[] {to.along() - from.along(), 0};
      case METRES -> new double[] {to.x() - from.x(), to.y() - from.y()};
      case DEGREES -> {
        Place offset = to.inMetresFrom(from);
        yield new double[] {offset.x(), offset.y()};
      }
    };
  }

  double distance(Place from, Place to) {
    double[] way = between(from, to);
    return Math.sqrt(way[0] * way[0] + way[1] * way[1]);
  }
}
