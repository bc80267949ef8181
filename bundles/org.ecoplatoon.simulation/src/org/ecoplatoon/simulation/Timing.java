package org.ecoplatoon.simulation;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.PriorityQueue;

/** Wall-clock times of one controller. Set-up includes the data collection that it asked for. */
public record Timing(
    double setupMillis, double stepMeanMicros, double stepP99Micros, double stepMaxMicros) {

  static final Timing NONE = new Timing(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  public static Timing of(long setupNanos, long[] stepNanos) {
    if (stepNanos.length == 0) {
      return NONE;
    }
    LongSummaryStatistics all = Arrays.stream(stepNanos).summaryStatistics();
    int slowest = stepNanos.length + 1 - (int) Math.ceil(0.99 * stepNanos.length);
    return new Timing(
        setupNanos / 1e6,
        all.getAverage() / 1e3,
        leastOfLargest(stepNanos, slowest) / 1e3,
        all.getMax() / 1e3);
  }

  /** Sorting all would take a tenth as long as a run without a costly controller. */
  private static long leastOfLargest(long[] values, int count) {
    var largest = new PriorityQueue<Long>();
    for (long value : values) {
      if (largest.size() < count) {
        largest.add(value);
      } else if (value > largest.element()) {
        largest.remove();
        largest.add(value);
      }
    }
    return largest.element();
  }
}
