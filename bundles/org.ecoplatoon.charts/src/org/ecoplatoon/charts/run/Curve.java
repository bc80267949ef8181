package org.ecoplatoon.charts.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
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

  /** For as long as both last. */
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
