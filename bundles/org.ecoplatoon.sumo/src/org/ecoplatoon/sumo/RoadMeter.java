package org.ecoplatoon.sumo;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.EnergyUnit;
import org.ecoplatoon.api.PowerMap;
import org.ecoplatoon.simulation.RoadFigure;
import org.ecoplatoon.simulation.RunMetrics;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.Timing;
import org.ecoplatoon.simulation.VehicleMetrics;

/** Accumulates the figures of a run in SUMO. */
final class RoadMeter {
  /** In m/s. SUMO has held a CAV back if it is slower than its command by more than this. */
  private static final double SPEED_TOLERANCE = 1e-6;

  private final Scenario scenario;
  private final ClassSums cavs;
  private final ClassSums humans;
  private final Set<String> cavIds = new HashSet<>();
  private final Set<String> notEntered = new HashSet<>();
  private final Set<List<String>> collided = new HashSet<>();
  private final List<String> ownCollisions = new ArrayList<>();
  private long measuredSteps;
  private long waitingSteps;
  private long tripSteps;
  private long cavSteps;
  private long controlledSteps;
  private long heldSteps;
  private long allControlledSteps;
  private int entered;
  private int trips;
  private int cutIns;
  private int teleports;
  private int guardSteps;
  private int fallbackSteps;

  RoadMeter(Scenario scenario) {
    this.scenario = scenario;
    PowerMap powerMap = scenario.energy().contribution().create(scenario.energy().settings());
    cavs = new ClassSums(powerMap, scenario.timeStep());
    humans = new ClassSums(powerMap, scenario.timeStep());
  }

  void add(int instant, List<SumoVehicle> vehicles, SumoRoad.Events events) {
    boolean measured = scenario.measured().hasStepTo(instant);
    for (SumoVehicle vehicle : vehicles) {
      ClassSums sums = vehicle.isAutomated() ? cavs : humans;
      sums.watch(vehicle);
      allControlledSteps += vehicle.wasControlled() ? 1 : 0;
      guardSteps += vehicle.wasGuarded() ? 1 : 0;
      fallbackSteps += vehicle.driven().fellBack() ? 1 : 0;
      if (measured && vehicle.hasMoved()) {
        sums.measure(vehicle, instant);
        if (vehicle.isAutomated()) {
          countCav(vehicle);
        }
      }
    }
    addEvents(instant, events, measured);
  }

  private void countCav(SumoVehicle cav) {
    cavIds.add(cav.id());
    cavSteps++;
    cutIns += cav.wasCutIn() ? 1 : 0;
    controlledSteps += cav.wasControlled() ? 1 : 0;
    heldSteps += cav.speed() < cav.driven().speed() - SPEED_TOLERANCE ? 1 : 0;
  }

  private void addEvents(int instant, SumoRoad.Events events, boolean measured) {
    // One that SUMO gives up on leaves the queue without entering, and so stays in this set.
    notEntered.addAll(events.waiting());
    events.entered().forEach(notEntered::remove);
    teleports += events.teleports();
    for (SumoRoad.Collision each : events.collisions()) {
      // SUMO reports a collision for as long as the two overlap.
      if (collided.add(List.of(each.collider(), each.victim())) && each.byController()) {
        ownCollisions.add(
            each.collider()
                + " ran into "
                + each.victim()
                + " at "
                + Decimals.format(instant * scenario.timeStep(), 2)
                + " s.");
      }
    }
    if (measured) {
      measuredSteps++;
      waitingSteps += events.waiting().size();
      entered += events.entered().size();
      for (SumoVehicle vehicle : events.arrived()) {
        trips++;
        tripSteps += instant - vehicle.enteredAt();
      }
    }
  }

  RunResult finish(Timing timing) {
    VehicleMetrics ofCavs = cavs.finish(SumoTraffic.CLASSES.getFirst(), true);
    VehicleMetrics ofHumans = humans.finish(SumoTraffic.CLASSES.getLast(), false);
    var metrics =
        new RunMetrics(
            List.of(ofCavs, ofHumans),
            scenario.steps(),
            guardSteps,
            fallbackSteps,
            Stream.of(RoadFigure.values()).map(each -> value(each, ofCavs, ofHumans)).toList(),
            Optional.of(ClassSums.totals(cavs, humans, collided.size(), allControlledSteps)));
    return ownCollisions.isEmpty()
        ? new RunResult(RunResult.Status.OK, "", metrics, timing)
        : new RunResult(RunResult.Status.COLLISION, ownCollisions.getFirst(), metrics, timing);
  }

  private double value(RoadFigure figure, VehicleMetrics ofCavs, VehicleMetrics ofHumans) {
    EnergyUnit unit = scenario.energy().contribution().unit();
    double step = scenario.timeStep();
    double exact =
        switch (figure) {
          case CAV_ENERGY -> unit.fromKilojoules(ofCavs.adjustedJoulesPerMetre());
          case HUMAN_ENERGY -> unit.fromKilojoules(ofHumans.adjustedJoulesPerMetre());
          case TRAVEL_TIME -> tripSteps * step / trips;
          case ENTRY_WAIT -> waitingSteps * step / (entered + notEntered.size());
          case THROUGHPUT -> trips * 3600 / (measuredSteps * step);
          case NOT_ENTERED -> notEntered.size();
          case CAVS -> cavIds.size();
          case CUT_INS -> (double) cutIns / cavIds.size();
          case CAV_COLLISIONS -> ownCollisions.size();
          case TELEPORTS -> teleports;
          case CONTROLLED -> 100.0 * controlledSteps / cavSteps;
          case HELD_BACK -> 100.0 * heldSteps / controlledSteps;
        };
    // Six decimals, as the other figures have.
    return Math.rint(exact * 1e6) / 1e6;
  }
}
