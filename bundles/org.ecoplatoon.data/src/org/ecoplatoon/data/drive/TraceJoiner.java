package org.ecoplatoon.data.drive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.motion.TrackPoint;
import org.ecoplatoon.data.sets.TrajectorySet;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;

/**
 * Chains vehicles' traces into one long drive. Each next trace is the one that starts nearest in
 * speed.
 */
final class TraceJoiner {
  /** In s. */
  private static final double SHORTEST_TRACE = 10;

  /** In m/s². What is left of the difference at a joint is faded out this gently. */
  private static final double FADE = 0.5;

  private record Trace(String vehicle, int stretch, double duration, double firstSpeed) {}

  private TraceJoiner() {}

  /** Starts with the longest trace of {@code first}, or of all if that is empty. */
  static void join(
      TrajectorySet set,
      String first,
      double duration,
      SpeedSamples samples,
      Consumer<String> treatments) {
    List<Trace> unused = traces(set);
    double available = unused.stream().mapToDouble(Trace::duration).sum();
    if (available < duration - 1e-6) {
      throw InputException.in(
          set.file(),
          "its traces of "
              + Decimals.format(SHORTEST_TRACE)
              + " s or more last "
              + Decimals.format(available, 1)
              + " s in all. Set ",
          ReadOptions.option("join"),
          " to no more than that.");
    }
    String starter = first.isEmpty() ? "" : set.choose(first);
    Comparator<Trace> preference =
        Comparator.comparing((Trace each) -> !each.vehicle().equals(starter))
            .thenComparingDouble(each -> -each.duration());
    List<String> used = new ArrayList<>();
    double end = 0;
    double speed = Double.NaN;
    while (end < duration - 1e-6) {
      Trace trace = Collections.min(unused, preference);
      unused.remove(trace);
      used.add(trace.vehicle());
      List<TrackPoint> points = stretches(set, trace.vehicle()).get(trace.stretch());
      double jump = Double.isNaN(speed) ? 0 : speed - trace.firstSpeed();
      double start = end;
      if (used.size() > 1) {
        samples.markJoint(points.get(1).line());
      }
      for (TrackPoint point : points.subList(used.size() == 1 ? 0 : 1, points.size())) {
        double into = point.time() - points.getFirst().time();
        if (end < duration - 1e-6) {
          end = Math.rint((start + into) * 1e6) / 1e6;
          speed =
              Math.max(
                  0,
                  point.speed() + Math.copySign(Math.max(0, Math.abs(jump) - FADE * into), jump));
          samples.add(point.line(), end, speed);
        }
      }
      double reached = speed;
      preference = Comparator.comparingDouble(each -> Math.abs(each.firstSpeed() - reached));
    }
    treatments.accept(Wording.count(used.size(), "trace") + " joined, of " + Wording.list(used));
  }

  private static List<List<TrackPoint>> stretches(TrajectorySet set, String vehicle) {
    return TrajectorySet.stretches(set.orderedTrack(vehicle), (first, second) -> false);
  }

  private static List<Trace> traces(TrajectorySet set) {
    List<Trace> traces = new ArrayList<>();
    for (String vehicle : set.names()) {
      List<List<TrackPoint>> stretches = stretches(set, vehicle);
      for (int i = 0; i < stretches.size(); i++) {
        double duration = TrajectorySet.duration(stretches.get(i));
        if (duration >= SHORTEST_TRACE) {
          traces.add(new Trace(vehicle, i, duration, stretches.get(i).getFirst().speed()));
        }
      }
    }
    return traces;
  }
}
