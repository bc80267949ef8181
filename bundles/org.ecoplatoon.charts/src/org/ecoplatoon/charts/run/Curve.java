package org.ecoplatoon.charts.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.simulation.Track;
import org.ecoplatoon.study.run.Replay;

/**
 * A value at each instant of a run, which is NaN where there is none.
 *
 * @param unsampled the instants at which it merely was not kept, so that a line goes on across them
 */
record Curve(double[] times, double[] values, IntPredicate unsampled) {
  /** In s. Instants of two runs that are closer than this are the same. */
  private static final double SAME_TIME = 1e-6;

  /** What a curve's value is between two of its instants. */
  enum Between {
    LINEAR,
    /** It holds from the instant at which it was recorded. */
    EARLIER,
    /** It is that of the whole step which leads to an instant. */
    LATER
  }

  /** It has no instant if the run lacks the vehicle. */
  static Curve of(Replay run, String vehicle, Track.Quantity quantity) {
    return run.record()
        .track(vehicle)
        .map(
            track ->
                new Curve(
                    run.times(),
                    run.record().column(track, quantity),
                    k -> track.isOnRoad(k) && !track.isLocated(k)))
        .orElse(new Curve(new double[0], new double[0], k -> false));
  }

  /** Without the instants at which it merely was not kept. */
  Curve sampled() {
    int[] kept = instants().filter(k -> !Double.isNaN(values[k]) || !unsampled.test(k)).toArray();
    return new Curve(
        Arrays.stream(kept).mapToDouble(k -> times[k]).toArray(),
        Arrays.stream(kept).mapToDouble(k -> values[k]).toArray(),
        k -> false);
  }

  Curve earlierBy(double seconds) {
    return new Curve(Arrays.stream(times).map(time -> time - seconds).toArray(), values, unsampled);
  }

  /** The instants of either curve, each once. */
  double[] timesWith(Curve other) {
    return DoubleStream.concat(
            Arrays.stream(times), Arrays.stream(other.times).filter(time -> !hasInstant(time)))
        .sorted()
        .toArray();
  }

  /** The first instant that is not before this time. */
  private int instantFrom(double time) {
    int found = Arrays.binarySearch(times, time - SAME_TIME);
    return found >= 0 ? found : -found - 1;
  }

  boolean hasInstant(double time) {
    int next = instantFrom(time);
    return next < times.length && times[next] <= time + SAME_TIME;
  }

  /** At other times. It has no value beyond its ends, or next to an instant that has none. */
  Curve at(double[] others, Between between) {
    return new Curve(
        others, Arrays.stream(others).map(time -> valueAt(time, between)).toArray(), k -> false);
  }

  private double valueAt(double time, Between between) {
    int next = instantFrom(time);
    if (hasInstant(time)) {
      return values[next];
    }
    if (next == 0 || next == times.length || Double.isNaN(values[next - 1] + values[next])) {
      return Double.NaN;
    }
    double share = (time - times[next - 1]) / (times[next] - times[next - 1]);
    return switch (between) {
      case LINEAR -> values[next - 1] + share * (values[next] - values[next - 1]);
      case EARLIER -> values[next - 1];
      case LATER -> values[next];
    };
  }

  /** For as long as both last. They must have the same instants. */
  Curve minus(Curve other) {
    double[] differences = new double[Math.min(values.length, other.values.length)];
    Arrays.setAll(differences, k -> values[k] - other.values[k]);
    return new Curve(Arrays.copyOf(times, differences.length), differences, unsampled);
  }

  /** One for each unbroken piece, since a line across a break would make values up. */
  List<Series> lines(String name, String part, int colour, Series.Style style) {
    List<Series> pieces = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= values.length; end++) {
      if (end == values.length || Double.isNaN(values[end]) && !unsampled.test(end)) {
        if (end > start) {
          pieces.add(points(name, part, colour, style, IntStream.range(start, end)));
        }
        start = end + 1;
      }
    }
    pieces.removeIf(piece -> piece.x().length == 0);
    // One without points keeps the others in their places.
    return pieces.isEmpty()
        ? List.of(points(name, part, colour, style, IntStream.empty()))
        : pieces;
  }

  /** Those of these instants that have a value. */
  Series points(String name, String part, int colour, Series.Style style, IntStream instants) {
    int[] known = instants.filter(k -> Double.isFinite(values[k])).toArray();
    return new Series(
        name,
        part,
        colour,
        style,
        Arrays.stream(known).mapToDouble(k -> times[k]).toArray(),
        Arrays.stream(known).mapToDouble(k -> values[k]).toArray());
  }

  IntStream instants() {
    return IntStream.range(0, values.length);
  }
}
