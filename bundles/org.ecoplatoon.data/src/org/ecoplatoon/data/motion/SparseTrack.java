package org.ecoplatoon.data.motion;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ecoplatoon.data.time.RowClock;

/**
 * The speeds of a track that has few points while nothing changes, as a navigator writes it. A
 * parabola through such uneven steps overshoots. So each long step gets corners instead, with which
 * its speeds give exactly the distance between its ends.
 */
record SparseTrack(List<TrackPoint> points, Coordinates coordinates) {
  /** In s. Parabolas are only fitted over shorter steps. */
  private static final double LONG_STEP = 2.01;

  /** In m/s²: how a car changes its speed where nothing tells, and how it can at most. */
  private static final double USUAL = 1.5;

  private static final double HARDEST = 8;

  /** Whether it has gaps to be bridged, and is not merely coarse throughout. */
  boolean isSparse() {
    DoubleSummaryStatistics steps =
        IntStream.range(1, points.size()).mapToDouble(this::duration).summaryStatistics();
    return steps.getMax() > RowClock.LONGEST_STEP && steps.getMax() > 1.5 * steps.getMin();
  }

  /** {@code fit} gives the speeds of three or more points that are close in time. */
  List<TrackPoint> withSpeeds(UnaryOperator<List<TrackPoint>> fit) {
    List<TrackPoint> known = new ArrayList<>();
    for (int end = 1; end <= points.size(); end++) {
      if (end == points.size() || duration(end) > LONG_STEP) {
        int start = known.size();
        known.addAll(
            end - start > 2
                ? fit.apply(points.subList(start, end))
                : IntStream.range(start, end).mapToObj(this::betweenNeighbours).toList());
      }
    }
    List<TrackPoint> all = new ArrayList<>(List.of(known.getFirst()));
    for (int i = 1; i < known.size(); i++) {
      if (duration(i) > LONG_STEP && !Double.isNaN(meanSpeed(i))) {
        all.addAll(corners(known.get(i - 1), known.get(i), meanSpeed(i)));
      }
      all.add(known.get(i));
    }
    return all;
  }

  private double duration(int stepEnd) {
    return points.get(stepEnd).time() - points.get(stepEnd - 1).time();
  }

  /** NaN beyond the track, and where positions start again in another lane. */
  private double meanSpeed(int stepEnd) {
    if (stepEnd < 1 || stepEnd >= points.size()) {
      return Double.NaN;
    }
    Place from = points.get(stepEnd - 1).place();
    Place to = points.get(stepEnd).place();
    return coordinates == Coordinates.ALONG && from.lane() != to.lane()
        ? Double.NaN
        : coordinates.distance(from, to) / duration(stepEnd);
  }

  /**
   * The harmonic mean of the steps' speeds lies between them, and is 0 beside a stop. The shorter
   * step weighs more.
   */
  private TrackPoint betweenNeighbours(int index) {
    double weights = 0;
    double slowness = 0;
    for (int step = index; step <= index + 1; step++) {
      if (!Double.isNaN(meanSpeed(step))) {
        weights += 1 / duration(step);
        slowness += 1 / duration(step) / meanSpeed(step);
      }
    }
    return points.get(index).withSpeed(weights == 0 ? 0 : weights / slowness);
  }

  /** The speed changes at each end of the step for the same time, or at one end only. */
  private static List<TrackPoint> corners(TrackPoint from, TrackPoint to, double mean) {
    double duration = to.time() - from.time();
    double ofEnds = (from.speed() + to.speed()) / 2;
    if (Math.abs(mean - ofEnds) < 1e-3) {
      return List.of();
    }
    double change = Math.abs(to.speed() - from.speed());
    boolean holdsFirst = Math.abs(mean - from.speed()) < Math.abs(mean - to.speed());
    double ramp = 2 * duration * Math.abs(mean - (holdsFirst ? from : to).speed()) / change;
    if (Math.abs(mean - ofEnds) < change / 2 && change <= HARDEST * ramp) {
      return List.of(
          holdsFirst
              ? to.when(to.time() - ramp, from.speed())
              : from.when(from.time() + ramp, to.speed()));
    }
    double briskly = Math.max(Math.abs(mean - from.speed()), Math.abs(mean - to.speed())) / USUAL;
    // A step that is mostly a stop has room for less.
    double room = Math.max(duration * mean / ofEnds, Math.max(from.speed(), to.speed()) / HARDEST);
    double ramps = Math.min(duration / 3, Math.min(briskly, room));
    double level = Math.max(0, (mean * duration - ofEnds * ramps) / (duration - ramps));
    return List.of(from.when(from.time() + ramps, level), to.when(to.time() - ramps, level));
  }
}
