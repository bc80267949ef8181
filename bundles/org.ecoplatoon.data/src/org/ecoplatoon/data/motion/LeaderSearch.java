package org.ecoplatoon.data.motion;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Finds who follows whom in a set without leaders' ids. The rows are regrouped by time in a
 * temporary file, so that memory holds only a few instants.
 */
public final class LeaderSearch implements AutoCloseable {
  public static final String BY_GEOMETRY =
      "the nearest vehicle within 100 m ahead, 1.5 m aside and 45 degrees of the heading";

  /** In m. Further ahead, headings no longer tell one lane from the next. */
  private static final double FARTHEST = 100;

  /** In m: nearly half a lane. */
  private static final double WIDEST = 1.5;

  private static final double SHARPEST = Math.toRadians(45);

  /** In m. A shorter way gives no heading. */
  private static final double LEAST_MOVE = 3;

  /** In m/s. A vehicle that is never faster is parked, and follows nobody. */
  private static final double CREEPING = 0.3;

  private static final double SECONDS_IN_MEMORY = 2;

  private record Period(String site, long index) {}

  private record Cell(long x, long y) {}

  private final Pairing pairing;
  private final Map<Period, Integer> periods = new HashMap<>();
  private final Map<Integer, Integer> ids = new HashMap<>();
  private final BitSet parked = new BitSet();

  /** Here a point's "ahead" is its own vehicle. */
  private final TrackStore byTime = new TrackStore();

  public LeaderSearch(Pairing pairing) {
    this.pairing = pairing;
  }

  /**
   * Takes a vehicle's rows, in the order of time. {@code id} is what its followers will have as
   * "ahead".
   */
  public void add(int vehicle, int id, String site, List<TrackPoint> track) {
    ids.put(vehicle, id);
    parked.set(vehicle, track.stream().allMatch(point -> point.speed() < CREEPING));
    for (TrackPoint point : withHeadings(forwards(track))) {
      var period = new Period(site, (long) Math.floor(point.time() / SECONDS_IN_MEMORY));
      byTime.add(
          periods.computeIfAbsent(period, unused -> periods.size()),
          point.behind(vehicle, Double.NaN, Double.NaN));
    }
  }

  /**
   * A vehicle that drives towards lower positions gets a lane of the other sign, along which they
   * rise.
   */
  private static List<TrackPoint> forwards(List<TrackPoint> track) {
    double trend =
        IntStream.range(1, track.size())
            .mapToDouble(i -> track.get(i).place().along() - track.get(i - 1).place().along())
            .map(step -> Math.clamp(step, -1, 1))
            .filter(Double::isFinite)
            .sum();
    return trend > -1
        ? track
        : track.stream()
            .map(
                point -> {
                  Place place = point.place();
                  return point.at(
                      new Place(
                          place.x(),
                          place.y(),
                          place.heading(),
                          -place.along(),
                          -1 - place.lane()));
                })
            .toList();
  }

  private List<TrackPoint> withHeadings(List<TrackPoint> track) {
    if (pairing.coordinates() == Coordinates.ALONG) {
      return track;
    }
    List<TrackPoint> headed = new ArrayList<>(track.size());
    double heading = Double.NaN;
    for (int i = 0; i < track.size(); i++) {
      double[] way =
          pairing.coordinates().between(track.get(headed.size()).place(), track.get(i).place());
      boolean moved = way[0] * way[0] + way[1] * way[1] >= LEAST_MOVE * LEAST_MOVE;
      heading = moved ? StrictMath.atan2(way[1], way[0]) : heading;
      int end = i == track.size() - 1 ? track.size() : moved ? i : headed.size();
      for (TrackPoint point : track.subList(headed.size(), end)) {
        headed.add(
            Float.isNaN(point.place().heading()) ? point.at(point.place().headed(heading)) : point);
      }
    }
    return headed;
  }

  /**
   * Puts every row into a store by vehicle, with the gap and the speed ahead if somebody is there.
   */
  public void writeTo(TrackStore paired) {
    for (int period = 0; period < periods.size(); period++) {
      Map<Double, List<TrackPoint>> instants = new TreeMap<>();
      byTime
          .read(period)
          .forEach(
              point ->
                  instants.computeIfAbsent(point.time(), time -> new ArrayList<>()).add(point));
      instants.values().forEach(present -> pair(present, paired));
    }
  }

  private void pair(List<TrackPoint> all, TrackStore paired) {
    // Pedestrians and cyclists have no length in drone recordings.
    List<TrackPoint> present = new ArrayList<>();
    for (TrackPoint point : all) {
      if (point.length() > 0) {
        present.add(point);
      } else {
        paired.add(point.ahead(), alone(point));
      }
    }
    present.sort(
        Comparator.comparingInt((TrackPoint point) -> point.place().lane())
            .thenComparingDouble(point -> point.place().along()));
    Map<Cell, List<TrackPoint>> cells = new HashMap<>();
    if (pairing.coordinates() != Coordinates.ALONG) {
      present.forEach(
          point ->
              cells
                  .computeIfAbsent(cell(point, present.getFirst()), cell -> new ArrayList<>())
                  .add(point));
    }
    for (int i = 0; i < present.size(); i++) {
      TrackPoint point = present.get(i);
      if (parked.get(point.ahead())) {
        paired.add(point.ahead(), alone(point));
        continue;
      }
      TrackPoint next = present.get(Math.min(i + 1, present.size() - 1));
      double inLane =
          next.place().lane() == point.place().lane()
              ? next.place().along() - point.place().along()
              : Double.NaN;
      paired.add(
          point.ahead(),
          inLane > 0
              ? behind(point, next, inLane)
              : cells.isEmpty()
                  ? alone(point)
                  : behindNearest(point, cell(point, present.getFirst()), cells));
    }
  }

  private Cell cell(TrackPoint point, TrackPoint origin) {
    double[] way = pairing.coordinates().between(origin.place(), point.place());
    return new Cell((long) Math.floor(way[0] / FARTHEST), (long) Math.floor(way[1] / FARTHEST));
  }

  private TrackPoint behindNearest(TrackPoint point, Cell own, Map<Cell, List<TrackPoint>> cells) {
    TrackPoint found = alone(point);
    double nearest = FARTHEST;
    for (int around = 0; around < 9; around++) {
      for (TrackPoint other :
          cells.getOrDefault(
              new Cell(own.x() + around % 3 - 1, own.y() + around / 3 - 1), List.of())) {
        if (pairing.coordinates().distance(point.place(), other.place()) >= nearest) {
          continue;
        }
        RoadOffset offset = RoadOffset.between(point.place(), other.place(), pairing.coordinates());
        // Lanes that share their measure of distance lie side by side, and do not continue each
        // other.
        boolean beside =
            other.place().lane() != point.place().lane()
                && Math.abs(other.place().along() - point.place().along() - offset.ahead()) < 0.05;
        if (offset.ahead() > 0
            && offset.ahead() < nearest
            && Math.abs(offset.aside()) <= WIDEST
            && Math.abs(offset.turn()) <= SHARPEST
            && !beside) {
          nearest = offset.ahead();
          found = behind(point, other, nearest);
        }
      }
    }
    return found;
  }

  private TrackPoint behind(TrackPoint point, TrackPoint ahead, double distance) {
    return point
        .at(Place.NONE)
        .behind(ids.get(ahead.ahead()), pairing.gap(distance, point, ahead), ahead.speed());
  }

  private static TrackPoint alone(TrackPoint point) {
    return point.at(Place.NONE).behind(0, Double.NaN, Double.NaN);
  }

  @Override
  public void close() {
    byTime.close();
  }
}
