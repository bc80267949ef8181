package org.ecoplatoon.results;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ecoplatoon.api.EnergyUnit;
import org.ecoplatoon.simulation.RoadFigure;
import org.ecoplatoon.simulation.RunMetrics;
import org.ecoplatoon.simulation.VehicleMetrics;

/**
 * A fixed platoon as the two classes of vehicles, for a case that shares its result with cases that
 * have cut-ins. The run's own figures stay those that it has alone.
 */
final class PooledPlatoon {
  private PooledPlatoon() {}

  private static boolean isFixed(RunMetrics run) {
    return run.road().isEmpty() && !run.vehicles().isEmpty();
  }

  /** The run's own rows, unless they are those of a fixed platoon. */
  static List<VehicleMetrics> classes(RunMetrics run) {
    return isFixed(run) ? List.of(pool(run, true), pool(run, false)) : run.vehicles();
  }

  /** NaN for what a fixed platoon does not count. */
  static double figure(RoadFigure figure, RunMetrics run, EnergyUnit unit) {
    if (!isFixed(run)) {
      return figure.of(run, unit);
    }
    double exact =
        switch (figure) {
          case CAV_ENERGY -> unit.fromKilojoules(pool(run, true).adjustedJoulesPerMetre());
          case HUMAN_ENERGY -> unit.fromKilojoules(pool(run, false).adjustedJoulesPerMetre());
          case CAV_RMS_ACCELERATION -> pool(run, true).rmsAcceleration();
          case HUMAN_RMS_ACCELERATION -> pool(run, false).rmsAcceleration();
          case CAVS -> members(run, true).size();
          case CAV_COLLISIONS ->
              members(run, true).stream().filter(cav -> cav.minGap() <= 0).count();
          case CUT_INS -> 0;
          case CONTROLLED -> 100 * run.controlled().share();
          default -> Double.NaN;
        };
    return Math.rint(exact * 1e6) / 1e6;
  }

  private static List<VehicleMetrics> members(RunMetrics run, boolean automated) {
    return run.vehicles().stream().filter(each -> each.automated() == automated).toList();
  }

  /** All followers drive for the same time, so a mean over them is one over their time. */
  private static VehicleMetrics pool(RunMetrics run, boolean automated) {
    List<VehicleMetrics> all = members(run, automated);
    double distance = sum(all, VehicleMetrics::distance);
    return new VehicleMetrics(
        RunMetrics.CLASSES.get(automated ? 0 : 1),
        automated,
        sum(all, VehicleMetrics::drawnJoules),
        sum(all, VehicleMetrics::recoveredJoules),
        sum(all, VehicleMetrics::storedJoules),
        distance,
        mean(all, VehicleMetrics::meanTimeGap),
        least(all, VehicleMetrics::minGap),
        least(all, VehicleMetrics::minTimeToCollision),
        Math.sqrt(mean(all, each -> each.rmsAcceleration() * each.rmsAcceleration())),
        Double.NaN,
        mean(all, VehicleMetrics::bandExcess),
        mean(all, VehicleMetrics::meanSpeed),
        -least(all, each -> -each.maxGap()),
        sum(all, each -> each.savedBySlowness() * each.distance()) / distance,
        Double.NaN,
        true,
        all.stream().flatMap(each -> each.byType().stream()).toList(),
        List.of());
  }

  private static double sum(List<VehicleMetrics> all, ToDoubleFunction<VehicleMetrics> figure) {
    return all.stream().mapToDouble(figure).sum();
  }

  private static double mean(List<VehicleMetrics> all, ToDoubleFunction<VehicleMetrics> figure) {
    return sum(all, figure) / all.size();
  }

  private static double least(List<VehicleMetrics> all, ToDoubleFunction<VehicleMetrics> figure) {
    return all.stream().mapToDouble(figure).min().orElse(Double.NaN);
  }
}
