package org.ecoplatoon.simulation;

import java.util.Arrays;

/** Wall-clock times of one controller. Set-up includes the data collection that it asked for. */
public record Timing(
    double setupMillis, double stepMeanMicros, double stepP99Micros, double stepMaxMicros) {

  static final Timing NONE = new Timing(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  /** Sorts {@code stepNanos} in place. */
  public static Timing of(long setupNanos, long[] stepNanos) {
    if (stepNanos.length == 0) {
      return NONE;
    }
    Arrays.sort(stepNanos);
    return new Timing(
        setupNanos / 1e6,
        Arrays.stream(stepNanos).average().orElseThrow() / 1e3,
        stepNanos[(int) Math.ceil(0.99 * stepNanos.length) - 1] / 1e3,
        stepNanos[stepNanos.length - 1] / 1e3);
  }
}
