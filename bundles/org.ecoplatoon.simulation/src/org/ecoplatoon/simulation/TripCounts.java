package org.ecoplatoon.simulation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.EnergyUnit;

/** Counts what happens where vehicles enter and leave, for the {@link RoadFigure}s. */
final class TripCounts {
  private final Scenario scenario;
  private final World world;
  private final TripLedger ledger;
  private final Set<String> cavIds = new HashSet<>();
  private final Set<String> notEntered = new HashSet<>();
  private final Set<String> cameSideways = new HashSet<>();
  private final Set<String> leftSideways = new HashSet<>();
  private final Set<List<String>> collided = new HashSet<>();
  private final List<String> ownCollisions = new ArrayList<>();
  private World.Events lastEvents = World.Events.NONE;
  private long measuredSteps;
  private long waitingSteps;
  private long heldSteps;
  private long allControlledSteps;
  private long guardedSteps;
  private long fallbackSteps;
  private int entered;
  private int cutIns;
  private int teleports;

  TripCounts(Scenario scenario, World world) {
    this.scenario = scenario;
    this.world = world;
    ledger = new TripLedger(world);
  }

  void add() {
    boolean measured = scenario.measured().hasStepTo(world.step());
    List<Vehicle> vehicles = world.vehicles();
    for (int i = 0; i < vehicles.size(); i++) {
      Vehicle vehicle = vehicles.get(i);
      allControlledSteps += vehicle.isControlled() ? 1 : 0;
      guardedSteps += vehicle.wasGuarded() ? 1 : 0;
      fallbackSteps += vehicle.fellBack ? 1 : 0;
      if (measured && vehicle.hasMoved() && vehicle.isAutomated()) {
        countCav(vehicle);
      }
    }
    World.Events events = world.events();
    // A world may hand out the same events for as long as nothing happens.
    if (events != lastEvents) {
      lastEvents = events;
      addEvents(events);
      ledger.add();
    }
    if (measured) {
      measuredSteps++;
      waitingSteps += events.waiting().size();
      entered += events.entered().size() - world.newcomers().size();
    }
  }

  private void countCav(Vehicle cav) {
    cavIds.add(cav.id());
    cutIns += world.events().cutIn().contains(cav) ? 1 : 0;
    heldSteps += world.heldBack(cav) ? 1 : 0;
  }

  private void addEvents(World.Events events) {
    // One that the world gives up on leaves the queue without entering, and so stays in this set.
    notEntered.addAll(events.waiting());
    events.entered().forEach(notEntered::remove);
    world.newcomers().forEach(vehicle -> cameSideways.add(vehicle.id()));
    world.cutOuts().forEach(vehicle -> leftSideways.add(vehicle.id()));
    teleports += events.teleports();
    for (World.Collision each : events.collisions()) {
      if (collided.add(List.of(each.collider(), each.victim())) && each.byController()) {
        ownCollisions.add(
            each.collider()
                + " ran into "
                + each.victim()
                + " at "
                + Decimals.format(world.time(), 2)
                + " s.");
      }
    }
  }

  /** The first collision that is a controller's doing. Those of others do not count against it. */
  Optional<String> crash() {
    return ownCollisions.stream().findFirst();
  }

  /** The sums and their figures are those of the {@link RunMetrics#CLASSES}. */
  RunMetrics.RoadTotals finish(
      List<VehicleSums> sums,
      List<VehicleMetrics> classes,
      RunMetrics.Tally controlled,
      List<RunMetrics.Tally> unmetered) {
    double distance = classes.stream().mapToDouble(VehicleMetrics::distance).sum();
    List<TripReport> trips =
        ledger.finish().stream().filter(trip -> !leftSideways.contains(trip.id())).toList();
    return new RunMetrics.RoadTotals(
        VehicleSums.meanSpeed(sums),
        VehicleSums.rmsAcceleration(sums),
        1 / VehicleSums.meanSpeed(sums) + waitingSteps * scenario.timeStep() / distance,
        collided.size(),
        new RunMetrics.Tally(guardedSteps, allControlledSteps),
        new RunMetrics.Tally(fallbackSteps, allControlledSteps),
        Stream.of(RoadFigure.values())
            .collect(
                Collectors.toUnmodifiableMap(
                    each -> each, each -> value(each, classes, controlled, trips))),
        unmetered);
  }

  private double value(
      RoadFigure figure,
      List<VehicleMetrics> classes,
      RunMetrics.Tally controlled,
      List<TripReport> all) {
    // A trip over a part of our own road says nothing of the time that the road takes.
    List<TripReport> trips =
        all.stream().filter(trip -> !cameSideways.contains(trip.id())).toList();
    EnergyUnit unit = RunUnit.of(scenario);
    double step = scenario.timeStep();
    double exact =
        switch (figure) {
          case CAV_ENERGY -> unit.fromKilojoules(classes.getFirst().adjustedJoulesPerMetre());
          case HUMAN_ENERGY -> unit.fromKilojoules(classes.getLast().adjustedJoulesPerMetre());
          case TRAVEL_TIME ->
              mean(measuredArrivals(trips), trip -> onStep(trip.left()) - onStep(trip.entered()));
          case ENTRY_WAIT -> waitingSteps * step / (entered + notEntered.size());
          case THROUGHPUT -> measuredArrivals(all).count() * 3600 / (measuredSteps * step);
          case NOT_ENTERED -> notEntered.size();
          case CAVS -> cavIds.size();
          case CUT_INS -> (double) cutIns / cavIds.size();
          case CAV_COLLISIONS -> ownCollisions.size();
          case TELEPORTS -> teleports;
          case CONTROLLED -> 100.0 * controlled.count() / controlled.outOf();
          case HELD_BACK -> 100.0 * heldSteps / controlled.count();
          case TIME_SPENT -> mean(trips.stream(), trip -> trip.timeSpent(world.time()));
          case STOPS -> mean(trips.stream(), TripReport::stops);
          case DUE -> trips.size();
          case UNFINISHED -> unfinished(trips).count();
          case UNFINISHED_TIME -> mean(unfinished(trips), trip -> trip.timeSpent(world.time()));
          case REMOVED -> trips.stream().filter(TripReport::removed).count();
          case LEFT_OUT -> world.count(World.Remark.LEFT_OUT);
          case OVERBRAKED -> world.count(World.Remark.OVERBRAKED);
          case RED_LIGHTS ->
              world.countsOffences() ? world.count(World.Remark.RAN_RED) : Double.NaN;
          case SPEEDING -> world.countsOffences() ? world.count(World.Remark.SPED) : Double.NaN;
          case CAV_RMS_ACCELERATION -> classes.getFirst().rmsAcceleration();
          case HUMAN_RMS_ACCELERATION -> classes.getLast().rmsAcceleration();
        };
    // Six decimals, as the other figures have.
    return Math.rint(exact * 1e6) / 1e6;
  }

  private Stream<TripReport> measuredArrivals(List<TripReport> trips) {
    return trips.stream()
        .filter(TripReport::hasArrived)
        .filter(
            trip ->
                scenario.measured().hasStepTo((int) Math.round(trip.left() / scenario.timeStep())));
  }

  /** A world may report its times rounded. Those before the start lie on no step of ours. */
  private double onStep(double time) {
    return time < 0 ? time : Math.rint(time / scenario.timeStep()) * scenario.timeStep();
  }

  private static Stream<TripReport> unfinished(List<TripReport> trips) {
    return trips.stream().filter(trip -> !trip.hasArrived());
  }

  /** Over the trips that have a value. */
  private static double mean(Stream<TripReport> trips, ToDoubleFunction<TripReport> value) {
    return trips.mapToDouble(value).filter(Double::isFinite).average().orElse(Double.NaN);
  }
}
