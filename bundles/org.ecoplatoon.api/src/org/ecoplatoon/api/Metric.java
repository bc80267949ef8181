package org.ecoplatoon.api;

/**
 * A figure of a run, for the extension point {@code org.ecoplatoon.api.metrics}. In a study that
 * names it, it becomes a column of the results, and is charted and compared.
 */
public interface Metric extends Contribution {
  /** A new meter for one run. */
  Meter create(Settings settings, MetricContext context);

  /** What tables and charts show beside the value, such as "m/s3". Empty where there is none. */
  default String valueUnit() {
    return "";
  }

  /**
   * Where vehicles enter and leave, as in SUMO, each trip gets a meter of its own. That sees a
   * platoon of one, whose leader is whichever vehicle is ahead. On a free road the gap is infinite,
   * and the leader's speed is the vehicle's own. This says how the trips' finite values become the
   * run's, and tables name it beside the unit.
   */
  default Pooling overTrips() {
    return Pooling.MEAN;
  }
}
