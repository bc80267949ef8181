package org.ecoplatoon.data.time;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Times in days: a spreadsheet's date serials and fractions of a day, and MATLAB's date numbers.
 * Their last digit is often a good part of a second, so times that fit an even step within that
 * digit are put back on it.
 *
 * @param resolution of the last digit, in s
 * @param step in s; 0 if the first rows fit none
 */
record DayNumbers(double resolution, double step) {
  /** In days. Read as seconds, a shorter step would mean over 6000 samples in a second. */
  private static final double LONGEST_STEP = 1.5e-4;

  private static final int LAST_ROWS = 10;

  /** Whether numbers of no stated unit can only be days. */
  static boolean fit(List<BigDecimal> first) {
    List<BigDecimal> sorted = List.copyOf(new TreeSet<>(first));
    if (sorted.size() < 3) {
      return false;
    }
    double start = sorted.getFirst().doubleValue();
    boolean inRange =
        start >= 0 && start < 2
            || start > 20_000 && start < 80_000
            || start > 710_000 && start < 770_000;
    List<BigDecimal> steps =
        IntStream.range(1, sorted.size())
            .mapToObj(i -> sorted.get(i).subtract(sorted.get(i - 1)).stripTrailingZeros())
            .sorted()
            .toList();
    // A second is no round number of days, so one round step throughout is a fast logger's.
    boolean round =
        steps.getFirst().equals(steps.getLast())
            && steps.getFirst().precision() == 1
            && sorted.size() == first.size()
            && sorted.size() > LAST_ROWS;
    return inRange && !round && steps.get(steps.size() / 2).doubleValue() < LONGEST_STEP;
  }

  static DayNumbers of(List<BigDecimal> first) {
    int places =
        first.stream()
            .skip(Math.max(0, first.size() - LAST_ROWS))
            .mapToInt(BigDecimal::scale)
            .max()
            .orElse(0);
    double resolution = Math.max(1e-4, ClockTimes.DAY * StrictMath.pow(10, -places));
    double[] seconds =
        first.stream()
            .mapToDouble(each -> each.subtract(first.getFirst()).doubleValue() * ClockTimes.DAY)
            .toArray();
    // The longest even run at the start gives the step, since rows may be missing later.
    for (int rows = seconds.length;
        rows > 2 && rows >= Math.min(seconds.length, LAST_ROWS);
        rows /= 2) {
      for (int digits = 1; digits <= 3; digits++) {
        double step =
            BigDecimal.valueOf(seconds[rows - 1] / (rows - 1))
                .round(new MathContext(digits))
                .doubleValue();
        if (step > resolution
            && IntStream.range(0, rows)
                .allMatch(i -> Math.abs(seconds[i] - i * step) <= resolution)) {
          return new DayNumbers(resolution, step);
        }
      }
    }
    return new DayNumbers(resolution, 0);
  }

  /** Both are in seconds since the first row. */
  double restored(double seconds, double previous) {
    if (step > 0 && seconds != 0) {
      for (double even : new double[] {previous + step, Math.rint(seconds / step) * step}) {
        if (Math.abs(seconds - even) <= resolution) {
          return even;
        }
      }
    }
    return Math.rint(seconds * 1e3) / 1e3;
  }

  /**
   * Whether the digits leave the times uncertain by a share of a step that shows in the
   * accelerations.
   */
  boolean isCoarse() {
    return step == 0 && resolution > 0.05 && resolution < 10;
  }
}
