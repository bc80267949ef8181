package org.ecoplatoon.simulation;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ecoplatoon.api.Meter;
import org.ecoplatoon.api.Metric;
import org.ecoplatoon.api.MetricContext;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.PowerMap;

/**
 * The meters of a scenario's metrics. A fixed platoon has one for each metric. Elsewhere each
 * {@link Trip} has, and their values are pooled as the metric says.
 */
final class Meters {
  private final Scenario scenario;
  private final World world;
  private final PowerMap powerMap;
  private final Optional<Chain> platoon;
  private final Meter[] ofPlatoon;
  private final Map<Vehicle, List<Reading>> underway = new LinkedHashMap<>();
  private final List<Pool> pools;

  private record Context(double timeStep, PlatoonLayout layout, PowerMap powerMap)
      implements MetricContext {}

  /** One metric on one trip. */
  private record Reading(Meter meter, Trip trip, Pool pool) {}

  /** One metric's values for the trips that have ended. */
  private static final class Pool {
    private final Configured<Metric> metric;
    private final DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    private long leftOut;

    Pool(Configured<Metric> metric) {
      this.metric = metric;
    }

    /** NaN for a trip that needed no vehicle ahead is the metric's word that it does not apply. */
    void add(double value, boolean lackedVehicleAhead) {
      if (Double.isFinite(value)) {
        values.accept(value);
      } else if (lackedVehicleAhead || Double.isInfinite(value)) {
        leftOut++;
      }
    }

    RunMetrics.Tally unmetered() {
      return new RunMetrics.Tally(leftOut, leftOut + values.getCount());
    }

    double value() {
      if (values.getCount() == 0) {
        return Double.NaN;
      }
      return switch (metric.contribution().overTrips()) {
        case MEAN -> values.getAverage();
        case SUM -> values.getSum();
        case LEAST -> values.getMin();
        case MOST -> values.getMax();
      };
    }
  }

  Meters(Scenario scenario, World world, PowerMap powerMap) {
    this.scenario = scenario;
    this.world = world;
    this.powerMap = powerMap;
    platoon = world.leader().map(leader -> Chain.of(world));
    ofPlatoon =
        scenario.metrics().stream()
            .filter(each -> platoon.isPresent())
            .map(each -> create(each, scenario.platoon().layout()))
            .toArray(Meter[]::new);
    pools = platoon.isPresent() ? List.of() : scenario.metrics().stream().map(Pool::new).toList();
  }

  private Meter create(Configured<Metric> metric, PlatoonLayout layout) {
    return metric
        .contribution()
        .create(metric.settings(), new Context(scenario.timeStep(), layout, powerMap));
  }

  void observe() {
    for (Meter meter : ofPlatoon) {
      meter.observe(platoon.orElseThrow());
    }
    if (!pools.isEmpty()) {
      world.events().arrived().forEach(this::endTrip);
      for (Vehicle vehicle : world.vehicles()) {
        if (!vehicle.hasMoved()) {
          endTrip(vehicle);
        }
        for (Reading each : underway.computeIfAbsent(vehicle, this::beginTrip)) {
          each.meter().observe(each.trip().now());
        }
      }
    }
  }

  private List<Reading> beginTrip(Vehicle vehicle) {
    var alone = new PlatoonLayout(List.of(vehicle.isAutomated()));
    return pools.stream()
        .map(
            pool ->
                new Reading(
                    create(pool.metric, alone), new Trip(vehicle, scenario.timeStep()), pool))
        .toList();
  }

  private void endTrip(Vehicle vehicle) {
    for (Reading each : underway.getOrDefault(vehicle, List.of())) {
      if (each.trip().step() > 0) {
        each.pool().add(each.meter().value(), each.trip().lackedVehicleAhead());
      }
    }
    underway.remove(vehicle);
  }

  /** One value for each metric. Trips that are under way count as far as they have come. */
  List<Double> finish(Consumer<String> log) {
    List.copyOf(underway.keySet()).forEach(this::endTrip);
    for (int i = 0; i < pools.size(); i++) {
      RunMetrics.Tally lost = pools.get(i).unmetered();
      if (lost.count() > 0) {
        log.accept(
            "Metric "
                + (i + 1)
                + " of the study has no finite value for "
                + lost.count()
                + " of "
                + lost.outOf()
                + " trips, which its figure leaves out.\n");
      }
    }
    return Stream.concat(Stream.of(ofPlatoon).map(Meter::value), pools.stream().map(Pool::value))
        .toList();
  }

  List<RunMetrics.Tally> unmetered() {
    return pools.stream().map(Pool::unmetered).toList();
  }
}
