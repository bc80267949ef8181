package org.ecoplatoon.data.motion;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A centred moving average over time, which suits uneven samples too. */
public final class Smoothing {
  private Smoothing() {}

  /** The window narrows towards the ends, so that it stays centred and a ramp stays a ramp. */
  public static double[] of(double[] times, double[] values, double window) {
    double[] areas = new double[times.length];
    for (int i = 1; i < times.length; i++) {
      areas[i] = areas[i - 1] + (values[i - 1] + values[i]) / 2 * (times[i] - times[i - 1]);
    }
    DoubleUnaryOperator areaUpTo =
        time -> {
          int found = Arrays.binarySearch(times, time);
          int before = Math.clamp(found >= 0 ? found : -found - 2, 0, times.length - 2);
          double into = time - times[before];
          double slope =
              (values[before + 1] - values[before]) / (times[before + 1] - times[before]);
          return areas[before] + into * (values[before] + slope * into / 2);
        };
    double[] smooth = new double[values.length];
    for (int i = 0; i < times.length; i++) {
      double half =
          Math.min(window / 2, Math.min(times[i] - times[0], times[times.length - 1] - times[i]));
      double area =
          areaUpTo.applyAsDouble(times[i] + half) - areaUpTo.applyAsDouble(times[i] - half);
      smooth[i] = half > 1e-6 ? Math.max(0, area / (2 * half)) : values[i];
    }
    return smooth;
  }
}
