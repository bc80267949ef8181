package org.ecoplatoon.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Measures a run from the true states of its world. Each follower of a fixed platoon has sums of
 * its own, and elsewhere each class of vehicles has.
 */
final class RunSums {
  private final Scenario scenario;
  private final World world;
  private final List<VehicleSums> rows = new ArrayList<>();

  /** By the index of their vehicle. */
  private VehicleSums.@Nullable Member[] members = {};

  private final RunningDeviation leaderSpeed = new RunningDeviation();
  private final Optional<TripCounts> trips;
  private final Meters meters;
  private double leaderSpeedSum;
  private int leaderSteps;
  private int guardSteps;
  private int fallbackSteps;
  private long cavSteps;
  private long controlledSteps;

  RunSums(Scenario scenario, World world) {
    this.scenario = scenario;
    this.world = world;
    if (world.leader().isPresent()) {
      world
          .vehicles()
          .forEach(
              each ->
                  rows.add(
                      new VehicleSums(each.id(), each.isAutomated(), scenario, world.types())));
      trips = Optional.empty();
    } else {
      RunMetrics.CLASSES.forEach(
          name -> rows.add(new VehicleSums(name, rows.isEmpty(), scenario, world.types())));
      trips = Optional.of(new TripCounts(scenario, world));
    }
    meters = new Meters(scenario, world);
  }

  /** Called at the start and after each step. */
  void add(boolean fellBack) {
    int instant = world.step();
    if (world.pacemaker().isPresent() && scenario.measured().hasInstant(instant)) {
      addLeader(world.pacemaker().get(), instant);
    }
    boolean guarded = false;
    boolean measured = scenario.measured().hasStepTo(instant);
    List<Vehicle> vehicles = world.vehicles();
    for (int i = 0; i < vehicles.size(); i++) {
      Vehicle vehicle = vehicles.get(i);
      memberFor(vehicle).add(instant);
      guarded |= vehicle.wasGuarded();
      if (measured && vehicle.isAutomated() && vehicle.hasMoved()) {
        cavSteps++;
        controlledSteps += vehicle.isControlled() ? 1 : 0;
      }
    }
    guardSteps += guarded ? 1 : 0;
    fallbackSteps += fellBack ? 1 : 0;
    trips.ifPresent(TripCounts::add);
    meters.observe();
  }

  private void addLeader(Vehicle leader, int instant) {
    leaderSpeed.add(leader.speed());
    if (scenario.measured().hasStepTo(instant)) {
      leaderSpeedSum += leader.meanSpeed();
      leaderSteps++;
    }
  }

  private VehicleSums.Member memberFor(Vehicle vehicle) {
    int index = vehicle.index();
    if (index >= members.length) {
      members = Arrays.copyOf(members, 2 * index + 1);
    }
    VehicleSums.Member member = members[index];
    if (member == null) {
      member = rows.get(trips.isEmpty() ? index : vehicle.isAutomated() ? 0 : 1).join(vehicle);
      members[index] = member;
    }
    return member;
  }

  RunResult finish(Timing timing, double previewTime, Consumer<String> log) {
    boolean ring = scenario.platoon().conditions().isRing();
    double leaderWave = ring || trips.isPresent() ? 0 : leaderSpeed.deviation();
    double leaderMean = ring ? 0 : leaderSpeedSum / leaderSteps;
    List<VehicleMetrics> vehicles =
        IntStream.range(0, rows.size())
            .mapToObj(i -> rows.get(i).finish(leaderWave, leaderMean, scenario.measures(i)))
            .toList();
    List<Double> meterValues = meters.finish(log);
    var controlled = new RunMetrics.Tally(controlledSteps, cavSteps);
    var metrics =
        new RunMetrics(
            vehicles,
            world.step(),
            guardSteps,
            fallbackSteps,
            controlled,
            meterValues,
            trips.map(counts -> counts.finish(rows, vehicles, controlled, meters.unmetered())));
    // On our own road any collision ends the run, whoever caused it.
    Optional<String> crash =
        trips.isEmpty() || world instanceof LaneWorld ? firstContact() : trips.get().crash();
    RunResult.Status status = crash.isPresent() ? RunResult.Status.COLLISION : RunResult.Status.OK;
    return new RunResult(status, crash.orElse(""), metrics, timing, previewTime, "");
  }

  private Optional<String> firstContact() {
    return world.vehicles().stream()
        .filter(follower -> follower.gap() <= 0)
        .findFirst()
        .map(first -> first.describe() + " ran into the vehicle ahead.");
  }
}
