package org.ecoplatoon.study.warnings;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.simulation.RoadFigure;
import org.ecoplatoon.simulation.RunMetrics;

/** The warnings about trips that never ended, where leaving them out flatters a run. */
final class LostTrips {
  /**
   * Of the time of the trips that ended. Where traffic flows, those under way have had about half
   * of it, so the time spent is the lower.
   */
  private static final double MOST_TIME_SPENT = 1.1;

  private LostTrips() {}

  static List<Warning> of(RunMetrics metrics) {
    return Stream.of(removed(metrics), unfinished(metrics)).flatMap(Optional::stream).toList();
  }

  private static Optional<Warning> removed(RunMetrics metrics) {
    int removed = (int) RoadFigure.REMOVED.of(metrics);
    return WarningKind.REMOVED.when(
        removed > 0,
        removed,
        "SUMO removed "
            + ofAll(removed, "vehicle", metrics)
            + " before the end of their routes, so the energy lacks the rest of their way. They are not in the throughput, and their time counts until the run ends."
            + " Look in the scenario for a jam, time-to-teleport.remove, max-depart-delay, vaporizers and calibrators.");
  }

  private static Optional<Warning> unfinished(RunMetrics metrics) {
    int unfinished = (int) RoadFigure.UNFINISHED.of(metrics);
    double taken = RoadFigure.UNFINISHED_TIME.of(metrics);
    double ended = RoadFigure.TRAVEL_TIME.of(metrics) + RoadFigure.ENTRY_WAIT.of(metrics);
    boolean noneEnded = unfinished == RoadFigure.DUE.of(metrics);
    return WarningKind.UNFINISHED.when(
        noneEnded
            ? RoadFigure.STOPS.of(metrics) > 0
            : taken > ended && RoadFigure.TIME_SPENT.of(metrics) > MOST_TIME_SPENT * ended,
        unfinished,
        ofAll(unfinished, "trip", metrics)
            + (unfinished == 1 ? " has" : " have")
            + " not ended, after "
            + Decimals.format(taken, 0)
            + " s on average. The travel time leaves them out, so compare by the time spent. Watch the run to see what holds them up.");
  }

  private static String ofAll(int count, String noun, RunMetrics metrics) {
    return count + " of " + Wording.count((int) RoadFigure.DUE.of(metrics), noun);
  }
}
