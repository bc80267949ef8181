package org.ecoplatoon.data.road;

import java.util.Arrays;

/**
 * Turns altitudes into grades. It works over distance and not time, so what a receiver logs while
 * standing has no weight. The slope at a place is the difference between the mean altitudes of the
 * half windows ahead of it and behind it.
 */
final class AltitudeSlopes {
  /** In m. The shortest that gives a smooth road is taken, since longer ones flatten real hills. */
  private static final double[] WINDOWS = {20, 50, 100, 200, 400, 800};

  /**
   * A smooth road's grade changes by no more than this over {@link #STRIDE} metres, as a root mean
   * square.
   */
  private static final double SMOOTH = 0.007;

  private static final double STRIDE = 20;

  /** In m. A shorter drive has no slope to speak of. */
  private static final double SHORTEST_DRIVE = 1;

  private final double[] positions;
  private final double[] heights;

  /** The integral of height over position. */
  private final double[] areas;

  private final double length;

  AltitudeSlopes(double[] positions, double[] heights) {
    this.positions = positions;
    this.heights = heights;
    length = positions[positions.length - 1];
    areas = new double[positions.length];
    for (int i = 1; i < areas.length; i++) {
      areas[i] =
          areas[i - 1] + (heights[i - 1] + heights[i]) / 2 * (positions[i] - positions[i - 1]);
    }
  }

  double suitableWindow() {
    return Arrays.stream(WINDOWS)
        .filter(this::isSmooth)
        .findFirst()
        .orElse(WINDOWS[WINDOWS.length - 1]);
  }

  boolean isSmooth(double window) {
    // Only the middle counts, where the window is free to move.
    int strides = (int) ((length - window) / STRIDE);
    double squares = 0;
    for (int i = 0; i < strides; i++) {
      double change =
          sine(window / 2 + (i + 1) * STRIDE, window) - sine(window / 2 + i * STRIDE, window);
      squares += change * change;
    }
    return strides <= 0 || Math.sqrt(squares / strides) <= SMOOTH;
  }

  /** Rise over run at each sample, to six decimals. */
  double[] grades(double window) {
    return Arrays.stream(positions)
        .map(position -> Math.clamp(sine(position, window), -0.99, 0.99))
        .map(sine -> Math.round(sine / Math.sqrt(1 - sine * sine) * 1e6) / 1e6)
        .toArray();
  }

  /** Near an end, the window keeps its length and stops moving. */
  private double sine(double position, double window) {
    if (length < SHORTEST_DRIVE) {
      return 0;
    }
    double half = Math.clamp(window, SHORTEST_DRIVE, length) / 2;
    double centre = Math.clamp(position, half, length - half);
    return (areaUpTo(centre + half) - 2 * areaUpTo(centre) + areaUpTo(centre - half))
        / (half * half);
  }

  private double areaUpTo(double position) {
    int found = Arrays.binarySearch(positions, position);
    int before = found >= 0 ? found : Math.max(0, -found - 2);
    double into = position - positions[before];
    if (into <= 0 || before == positions.length - 1) {
      return areas[before];
    }
    double slope =
        (heights[before + 1] - heights[before]) / (positions[before + 1] - positions[before]);
    return areas[before] + into * (heights[before] + slope * into / 2);
  }
}
