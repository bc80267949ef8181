package org.ecoplatoon.data.motion;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Parabolas fitted to the samples around each one, as Savitzky and Golay do, but at any times. */
final class LocalFit {
  private final double[] times;
  private final double reach;

  /** {@code reach} is in seconds to each side. The two neighbours always count. */
  LocalFit(double[] times, double reach) {
    this.times = times;
    this.reach = reach;
  }

  /**
   * The first and the last sample that count for this one. At the ends, the window moves inwards.
   */
  int[] window(int sample) {
    int last = times.length - 1;
    double centre = Math.max(times[0] + reach, Math.min(times[sample], times[last] - reach));
    int from = Math.max(0, Math.min(sample - 1, last - 2));
    int to = Math.min(last, from + 2);
    while (from > 0 && times[from - 1] >= centre - reach) {
      from--;
    }
    while (to < last && times[to + 1] <= centre + reach) {
      to++;
    }
    return new int[] {from, to};
  }

  /** The rate of change at each sample. */
  double[] slopes(double[] values) {
    return IntStream.range(0, times.length).mapToDouble(sample -> slope(values, sample)).toArray();
  }

  private double slope(double[] values, int sample) {
    int[] window = window(sample);
    int count = window[1] - window[0] + 1;
    double middle =
        Arrays.stream(times, window[0], window[1] + 1).map(time -> time - times[sample]).sum()
            / count;
    double second = 0;
    double third = 0;
    double fourth = 0;
    double rising = 0;
    double bending = 0;
    double sum = 0;
    for (int i = window[0]; i <= window[1]; i++) {
      double time = times[i] - times[sample] - middle;
      double value = values[i] - values[sample];
      second += time * time;
      third += time * time * time;
      fourth += time * time * time * time;
      sum += value;
      rising += time * value;
      bending += time * time * value;
    }
    // The line, and then the part of the parabola that is orthogonal to it.
    double skew = third / second;
    double curvature =
        count < 3
            ? 0
            : (bending - skew * rising - second / count * sum)
                / (fourth - skew * third - second * second / count);
    return rising / second + curvature * (-2 * middle - skew);
  }

  /**
   * The fourth difference around a sample, scaled so that white noise gives its own size. Smooth
   * motion gives almost 0.
   */
  static double roughness(double[] times, double[] values, int sample) {
    double sum = 0;
    double squares = 0;
    for (int i = sample - 2; i <= sample + 2; i++) {
      double weight = 1;
      for (int other = sample - 2; other <= sample + 2; other++) {
        weight /= other == i ? 1 : times[i] - times[other];
      }
      sum += weight * (values[i] - values[sample]);
      squares += weight * weight;
    }
    return sum / Math.sqrt(squares);
  }
}
