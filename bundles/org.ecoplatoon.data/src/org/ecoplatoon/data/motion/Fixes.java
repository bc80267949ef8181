package org.ecoplatoon.data.motion;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * An unbroken run of one vehicle's positions, in metres from its first. The arrays are not copied.
 */
record Fixes(List<TrackPoint> points, double[] times, double[] x, double[] y) {
  /**
   * In m/s². A step whose velocity is further from its neighbours' than this allows is no driving.
   */
  private static final double HARDEST = 8;

  private static final int NEIGHBOURS = 3;

  /** The median of the size of normal noise, in standard deviations. */
  private static final double MEDIAN_SIZE = 0.6745;

  static Fixes of(List<TrackPoint> points, Coordinates coordinates) {
    double[] x = new double[points.size()];
    double[] y = new double[points.size()];
    for (int i = 1; i < x.length; i++) {
      double[] step = coordinates.between(points.get(i - 1).place(), points.get(i).place());
      x[i] = x[i - 1] + step[0];
      y[i] = y[i - 1] + step[1];
    }
    return new Fixes(points, points.stream().mapToDouble(TrackPoint::time).toArray(), x, y);
  }

  int size() {
    return times.length;
  }

  /** In s. */
  double usualStep() {
    return median(IntStream.range(1, size()).mapToDouble(i -> times[i] - times[i - 1]));
  }

  /** 0 for no values. */
  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }

  /**
   * The standard deviation of a position along its noisier axis, in m. Rounding is noise too. A few
   * jumps do not change it.
   */
  double noise() {
    ToDoubleFunction<double[]> along =
        values ->
            median(
                IntStream.range(2, size() - 2)
                    .filter(i -> x[i - 2] != x[i + 2] || y[i - 2] != y[i + 2])
                    .mapToDouble(i -> Math.abs(LocalFit.roughness(times, values, i))));
    return Math.max(along.applyAsDouble(x), along.applyAsDouble(y)) / MEDIAN_SIZE;
  }

  /**
   * Gives each step that is unknown, or that no vehicle could make, the velocity of the steps
   * around it.
   *
   * @param unknown takes the index of a step's end
   * @param jumps takes the line of each step that was known, but impossible
   */
  Fixes withoutJumps(IntPredicate unknown, LongConsumer jumps) {
    double noise = noise();
    double[][] velocities = {rates(x), rates(y)};
    var sound = new BitSet();
    for (int i = 1; i < size(); i++) {
      double step = times[i] - times[i - 1];
      double off = 0;
      for (double[] velocity : velocities) {
        double usual =
            median(
                IntStream.rangeClosed(
                        Math.max(1, i - NEIGHBOURS), Math.min(size() - 1, i + NEIGHBOURS))
                    .filter(unknown.negate())
                    .mapToDouble(other -> velocity[other]));
        off += (velocity[i] - usual) * (velocity[i] - usual);
      }
      // The neighbours lie up to this many seconds away.
      double span = (times[Math.min(size() - 1, i + 1)] - times[Math.max(0, i - 2)]) / 3;
      boolean jumped = Math.sqrt(off) > 2 + HARDEST * span + 7 * noise / step;
      sound.set(i, !unknown.test(i) && !jumped);
      if (jumped && !unknown.test(i)) {
        jumps.accept(points.get(i).line());
      }
    }
    return sound.isEmpty() || sound.cardinality() == size() - 1
        ? this
        : new Fixes(points, times, summed(velocities[0], sound), summed(velocities[1], sound));
  }

  private double[] rates(double[] values) {
    return IntStream.range(0, size())
        .mapToDouble(i -> i == 0 ? 0 : (values[i] - values[i - 1]) / (times[i] - times[i - 1]))
        .toArray();
  }

  private double[] summed(double[] velocity, BitSet sound) {
    double[] values = new double[size()];
    for (int i = 1; i < size(); i++) {
      int before = sound.previousSetBit(i);
      int after = sound.nextSetBit(i);
      double rate =
          before < 0 || after < 0 || before == after
              ? velocity[Math.max(before, after)]
              : velocity[before]
                  + (velocity[after] - velocity[before])
                      * (times[i] - times[before])
                      / (times[after] - times[before]);
      values[i] = values[i - 1] + rate * (times[i] - times[i - 1]);
    }
    return values;
  }

  /**
   * The length of the path so far. Each step counts in the direction of its window, so that noise
   * does not lengthen the path.
   */
  double[] distances(LocalFit fit) {
    double[] distances = new double[size()];
    for (int i = 1; i < size(); i++) {
      int from = Math.min(i - 1, fit.window(i)[0]);
      int to = Math.min(size() - 1, 2 * i - 1 - from);
      double east = x[to] - x[from];
      double north = y[to] - y[from];
      double length = Math.sqrt(east * east + north * north);
      distances[i] =
          distances[i - 1]
              + (length == 0 ? 0 : ((x[i] - x[i - 1]) * east + (y[i] - y[i - 1]) * north) / length);
    }
    return distances;
  }
}
