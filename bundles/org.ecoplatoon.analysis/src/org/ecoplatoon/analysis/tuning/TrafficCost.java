package org.ecoplatoon.analysis.tuning;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ecoplatoon.simulation.RoadFigure;
import org.ecoplatoon.simulation.RunMetrics;

/**
 * What a controller costs the whole traffic, in percent of what human drivers achieve in the same
 * cases. It is NaN where no vehicles enter and leave.
 *
 * @param extraTime for the same distance. So it counts the wait to enter, and trips that have not
 *     ended, which a mean travel time would leave out just when they are slowest
 * @param extraTimeSpent by every vehicle that was due, also by one that was removed from the road
 * @param throughputLoss in trips that end; NaN if the humans end none either
 */
public record TrafficCost(double extraTime, double extraTimeSpent, double throughputLoss) {
  public static final TrafficCost UNKNOWN = new TrafficCost(Double.NaN, Double.NaN, Double.NaN);

  /** The lists have the same cases. */
  static TrafficCost of(List<RunMetrics> runs, List<RunMetrics> humans) {
    double time =
        total(runs, RunMetrics::secondsPerMetre) / total(humans, RunMetrics::secondsPerMetre);
    double spent =
        total(runs, RoadFigure.TIME_SPENT::of) / total(humans, RoadFigure.TIME_SPENT::of);
    double possible = total(humans, RoadFigure.THROUGHPUT::of);
    double throughput =
        possible > 0 ? total(runs, RoadFigure.THROUGHPUT::of) / possible : Double.NaN;
    return new TrafficCost(100 * (time - 1), 100 * (spent - 1), 100 * (1 - throughput));
  }

  private static double total(List<RunMetrics> runs, ToDoubleFunction<RunMetrics> figure) {
    return runs.stream().mapToDouble(figure).sum();
  }

  /**
   * The larger of the two extra times. The time spent cannot see slowness in a trip that lasts
   * until the run ends either way, and the time for the same distance misses a vehicle that was
   * removed.
   */
  public double limitedTime() {
    return extraTimeSpent > extraTime ? extraTimeSpent : extraTime;
  }

  /** By how many points it passes a limit, over both figures. What is not known passes none. */
  public double excessOver(TrafficCost limit) {
    return TuningLimits.positive(limitedTime() - limit.limitedTime())
        + TuningLimits.positive(throughputLoss - limit.throughputLoss);
  }
}
