package org.ecoplatoon.data.motion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.Warnings;
import org.ecoplatoon.data.table.Flaws;
import org.ecoplatoon.data.table.Table;
import org.ecoplatoon.data.time.RowClock;

/** Derives speeds from positions, a vehicle at a time, and keeps account of what that took. */
public final class PositionSpeeds {
  /**
   * In m/s and in m/s². The window grows until the positions' noise leaves no more than this in
   * speed and acceleration.
   */
  private static final double TOLERATED_NOISE = 0.15;

  /** In s to each side. A longer window would flatten the driving itself. */
  private static final double LONGEST_REACH = 4;

  private static final int MOST_NEIGHBOURS = 100;

  /** In m/s². A position that stands and then moves further than this allows was stale. */
  private static final double BRISKEST_START = 6;

  /** In m/s. */
  private static final double HIGHEST_SPEED = 150;

  private final Table table;
  private final Coordinates coordinates;
  private final boolean bridging;
  private final DoubleSummaryStatistics windows = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics steps = new DoubleSummaryStatistics();
  private final Flaws repeatedTimes = new Flaws("repeated time", "left out");
  private final Flaws stalePositions =
      new Flaws("repeated position", "passed over, since the vehicle moved on meanwhile");
  private final Flaws jumps = new Flaws("jump", "in position replaced by the motion around it");
  private final Flaws lonely = new Flaws("position", "left out for want of another near in time");
  private final LongSummaryStatistics wanderingLines = new LongSummaryStatistics();
  private boolean inRadians;
  private boolean sparse;
  private double positionNoise;
  private double speedNoise;
  private double standstill;

  /** {@code bridging} is whether the user wants the drive to go on through gaps in time. */
  public PositionSpeeds(Table table, Coordinates coordinates, boolean bridging) {
    this.bridging = bridging;
    this.table = table;
    this.coordinates = coordinates;
  }

  /** One vehicle's rows in the order of time, with speeds. */
  public List<TrackPoint> of(List<TrackPoint> track) {
    List<TrackPoint> rows = oncePerTime(track);
    // As degrees, this is the sea off West Africa. As radians, it is most of the world.
    inRadians |=
        coordinates == Coordinates.DEGREES
            && rows.stream()
                .allMatch(
                    row ->
                        Math.abs(row.place().x()) < 2 * Math.PI
                            && Math.abs(row.place().y()) > 0.1
                            && Math.abs(row.place().y()) < Math.PI / 2);
    List<TrackPoint> fresh = withoutStale(rows);
    var thinned = new SparseTrack(fresh, coordinates);
    if (bridging && thinned.isSparse()) {
      sparse = true;
      List<TrackPoint> derived = thinned.withSpeeds(this::derive);
      derived.forEach(point -> requirePossible(point, point.speed()));
      return derived;
    }
    double usual =
        Fixes.median(
            IntStream.range(1, fresh.size())
                .mapToDouble(i -> fresh.get(i).time() - fresh.get(i - 1).time()));
    // No speed is derived across a longer gap, unless all steps are that long.
    double longest = usual > RowClock.LONGEST_STEP / 2 ? 3.5 * usual : RowClock.LONGEST_STEP;
    List<TrackPoint> derived = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= fresh.size(); i++) {
      if (i == fresh.size() || fresh.get(i).time() - fresh.get(i - 1).time() > longest) {
        if (i - start > 1) {
          derived.addAll(derive(fresh.subList(start, i)));
        } else {
          lonely.add(fresh.get(start).line());
        }
        start = i;
      }
    }
    return withStale(rows, derived, longest);
  }

  private List<TrackPoint> oncePerTime(List<TrackPoint> track) {
    List<TrackPoint> rows = new ArrayList<>();
    int clashes = 0;
    for (TrackPoint point :
        track.stream().sorted(Comparator.comparingDouble(TrackPoint::time)).toList()) {
      if (rows.isEmpty() || point.time() > rows.getLast().time()) {
        rows.add(point);
        continue;
      }
      repeatedTimes.add(point.line());
      if (coordinates.distance(rows.getLast().place(), point.place()) > 0
          && ++clashes > Math.max(1, track.size() / 10)) {
        throw table.at(
            point.line(),
            "this row and "
                + table.places().name(rows.getLast().line())
                + " give two positions at one time, as many others do. If the file holds several vehicles, name their column with ",
            ReadOptions.option("idColumn"),
            ". If its times lost digits, give the seconds between its rows with ",
            ReadOptions.option("sampleTime"),
            ".");
      }
    }
    return rows;
  }

  /**
   * A logger that is faster than its receiver repeats each fix, and so does one that has lost the
   * satellites. Neither is a stop.
   */
  private List<TrackPoint> withoutStale(List<TrackPoint> rows) {
    int[] moves =
        IntStream.range(0, rows.size())
            .filter(
                i ->
                    i == 0
                        || coordinates.distance(rows.get(i - 1).place(), rows.get(i).place()) > 0)
            .toArray();
    double hold =
        Fixes.median(
            IntStream.range(1, moves.length)
                .mapToDouble(i -> rows.get(moves[i]).time() - rows.get(moves[i - 1]).time()));
    boolean alwaysHeld =
        Fixes.median(IntStream.range(1, moves.length).mapToDouble(i -> moves[i] - moves[i - 1]))
            > 1;
    List<TrackPoint> fresh = new ArrayList<>();
    for (int run = 0; run < moves.length; run++) {
      TrackPoint first = rows.get(moves[run]);
      int end = run + 1 < moves.length ? moves[run + 1] : rows.size();
      TrackPoint next = rows.get(Math.min(end, rows.size() - 1));
      double step = next.time() - rows.get(end - 1).time();
      double distance = coordinates.distance(first.place(), next.place());
      boolean abrupt = distance > BRISKEST_START / 2 * step * step + 0.02;
      double lasting = next.time() - first.time();
      // Of a real stop, only the end is stale.
      double stale =
          abrupt && (distance > 2 * lasting || lasting < 2 * hold)
              ? lasting
              : abrupt || alwaysHeld ? hold : 0;
      fresh.add(first);
      for (TrackPoint repeat : rows.subList(moves[run] + 1, end)) {
        if (next.time() - repeat.time() < stale - 1e-6) {
          stalePositions.add(repeat.line());
        } else {
          fresh.add(repeat);
        }
      }
    }
    return fresh;
  }

  /** The stale rows get the speeds of the fresh ones around them. */
  private static List<TrackPoint> withStale(
      List<TrackPoint> rows, List<TrackPoint> derived, double longest) {
    List<TrackPoint> all = new ArrayList<>(rows.size());
    int at = 0;
    for (TrackPoint row : derived.isEmpty() ? derived : rows) {
      while (at + 1 < derived.size() && derived.get(at + 1).time() <= row.time()) {
        at++;
      }
      TrackPoint before = derived.get(at);
      TrackPoint after = derived.get(Math.min(at + 1, derived.size() - 1));
      double into = row.time() - before.time();
      double span = after.time() - before.time();
      if (into == 0 || into > 0 && Math.max(into, span) <= longest) {
        all.add(
            row.withSpeed(
                before.speed() + (span == 0 ? 0 : (after.speed() - before.speed()) * into / span)));
      }
    }
    return all;
  }

  private List<TrackPoint> derive(List<TrackPoint> points) {
    Fixes fixes =
        Fixes.of(points, coordinates)
            .withoutJumps(
                i ->
                    coordinates == Coordinates.ALONG
                        && points.get(i).place().lane() != points.get(i - 1).place().lane(),
                jumps::add);
    double step = fixes.usualStep();
    double noise = fixes.noise();
    int neighbours = neighbours(noise, step);
    var fit = new LocalFit(fixes.times(), (neighbours + 0.01) * step);
    double left = noise / step / Math.sqrt(squares(neighbours));
    // Noise has a size at rest too, which would keep a standing vehicle creeping.
    double least = neighbours > 1 ? 3 * left : 0;
    double[] distances = fixes.distances(fit);
    double way = distances[distances.length - 1];
    if (coordinates == Coordinates.ALONG
        && way > 10
        && Math.abs(fixes.x()[fixes.size() - 1]) < way / 2) {
      wanderingLines.accept(points.getFirst().line());
    }
    double[] speeds = fit.slopes(distances);
    double[] east = fit.slopes(fixes.x());
    double[] north = fit.slopes(fixes.y());
    List<TrackPoint> derived = new ArrayList<>(points.size());
    for (int i = 0; i < speeds.length; i++) {
      requirePossible(points.get(i), speeds[i]);
      // The velocity cuts bends, and the path has no direction at rest. So the path may only
      // correct the velocity a little.
      double straight = Math.sqrt(east[i] * east[i] + north[i] * north[i]);
      double speed =
          neighbours > 1
              ? Math.clamp(speeds[i], 0.95 * straight, 1.15 * straight)
              : Math.max(0, speeds[i]);
      derived.add(points.get(i).withSpeed(straight <= least ? 0 : speed));
    }
    windows.accept(2 * neighbours * step);
    steps.accept(step);
    positionNoise = Math.max(positionNoise, neighbours > 1 ? noise : 0);
    speedNoise = Math.max(speedNoise, left);
    standstill = Math.max(standstill, least);
    return derived;
  }

  private void requirePossible(TrackPoint point, double speed) {
    if (speed > HIGHEST_SPEED) {
      throw table.at(
          point.line(),
          "the positions give a speed of "
              + Decimals.format(speed, 1)
              + " m/s here, but it must be from 0 to "
              + Decimals.format(HIGHEST_SPEED)
              + " m/s. Check the units of the positions and the times.");
    }
  }

  /**
   * How many samples count on each side. The noise that a fitted slope and its change keep follows
   * from their weights.
   */
  private static int neighbours(double noise, double step) {
    int count = 1;
    while (count < MOST_NEIGHBOURS
        && (count + 1) * step <= LONGEST_REACH + 1e-6
        && noise
                / step
                * Math.max(
                    1 / Math.sqrt(squares(count)),
                    Math.sqrt(2.0 * count * (count + 1)) / squares(count) / step)
            > TOLERATED_NOISE) {
      count++;
    }
    return count;
  }

  /** The sum of k² for k from -count to count. */
  private static double squares(int count) {
    return count * (count + 1.0) * (2 * count + 1) / 3;
  }

  /** Says how the speeds were derived, and warns of what was mended or is doubtful. */
  public void report(Consumer<String> notes, Warnings warnings) {
    if (windows.getCount() > 0) {
      String shortest = Decimals.format(windows.getMin(), 2);
      String longest = Decimals.format(windows.getMax(), 2);
      notes.accept(
          "speeds derived from the positions, by parabolas fitted over "
              + (shortest.equals(longest) ? "" : shortest + " to ")
              + longest
              + " s"
              + (positionNoise > 0
                  ? " for a noise of "
                      + Decimals.format(positionNoise, 3)
                      + " m, with 0 for speeds under "
                      + Decimals.format(standstill, 2)
                      + " m/s"
                  : ""));
    }
    if (sparse) {
      notes.accept(
          "where the positions are over 2 s apart, speeds that cover the distance between them");
    }
    if (steps.getMax() > 2.01) {
      warnings.say(
          "the positions are "
              + Decimals.format(steps.getMax(), 1)
              + " s apart, so the derived speeds lack the accelerations between them");
    } else if (speedNoise > TOLERATED_NOISE) {
      warnings.say(
          "the positions are so noisy that the derived speeds are uncertain by "
              + Decimals.format(speedNoise, 1)
              + " m/s, and short accelerations are flattened; use measured speeds if you have them");
    }
    if (inRadians) {
      warnings.say(
          "read as degrees, the positions lie in the open sea; if they are radians, end their columns' names in _rad");
    }
    if (wanderingLines.getCount() > 0) {
      warnings.say(
          "the positions from "
              + table.places().name(wanderingLines.getMin())
              + " on go back and forth, which a distance along the road does not; if they are gaps or the lengths of steps, the speeds are wrong");
    }
    List.of(repeatedTimes, stalePositions, jumps, lonely)
        .forEach(flaws -> flaws.report(table.places(), warnings));
  }
}
