package org.ecoplatoon.sumo;

import java.util.LinkedHashMap;
import java.util.Map;
import org.ecoplatoon.api.GapBand;
import org.ecoplatoon.api.PowerMap;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.simulation.Road;
import org.ecoplatoon.simulation.RunMetrics;
import org.ecoplatoon.simulation.VehicleMetrics;

/** The sums over one class of vehicles: the CAVs, or the humans. */
final class ClassSums {
  private final PowerMap powerMap;
  private final double timeStep;
  private final Map<String, Stretch> stretches = new LinkedHashMap<>();

  private double drawn;
  private double recovered;
  private double stored;
  private double distance;
  private double seconds;
  private double squaredAccelerations;
  private double gapSum;
  private double followingSpeedSum;
  private double excessSum;
  private long stepsWithBand;
  private double minGap = Double.POSITIVE_INFINITY;
  private double maxGap;
  private double minTimeToCollision = Double.POSITIVE_INFINITY;

  ClassSums(PowerMap powerMap, double timeStep) {
    this.powerMap = powerMap;
    this.timeStep = timeStep;
  }

  /** The figures of safety, which cover the whole run. */
  void watch(SumoVehicle vehicle) {
    if (vehicle.ahead.isEmpty()) {
      return;
    }
    double gap = vehicle.gap();
    double speed = vehicle.speed();
    minGap = Math.min(minGap, gap);
    maxGap = Math.max(maxGap, gap);
    double closing = speed - vehicle.ahead.get().speed();
    if (closing > 1e-9) {
      minTimeToCollision = Math.min(minTimeToCollision, gap / closing);
    }
    if (vehicle.driven().band().isPresent()) {
      GapBand band = vehicle.driven().band().get();
      excessSum += Math.max(0, Math.max(band.lowerAt(speed) - gap, gap - band.upperAt(speed)));
      stepsWithBand++;
    }
  }

  /** The step that it has just driven. */
  void measure(SumoVehicle vehicle, int instant) {
    double acceleration = vehicle.acceleration();
    double speed = vehicle.speed();
    double midSpeed = speed - acceleration * timeStep / 2;
    double grade = vehicle.grade();
    double energy = powerMap.powerOnGrade(midSpeed, acceleration, grade) * timeStep;
    if (!Double.isFinite(energy)) {
      throw new SetupException(
          "The energy model returned " + energy + " for " + vehicle.id() + ".");
    }
    drawn += Math.max(0, energy);
    recovered += Math.max(0, -energy);
    follow(vehicle, instant);
    if (grade != 0 && midSpeed > 0) {
      stored +=
          Road.joulesPerHeight(powerMap, midSpeed)
              * midSpeed
              * timeStep
              * grade
              / Math.sqrt(1 + grade * grade);
    }
    distance += midSpeed * timeStep;
    seconds += timeStep;
    squaredAccelerations += acceleration * acceleration * timeStep;
    if (vehicle.ahead.isPresent()) {
      gapSum += vehicle.gap();
      followingSpeedSum += speed;
    }
  }

  /**
   * The energy in a speed takes long to find, so it is only found where a stretch of steps begins
   * and ends.
   */
  private void follow(SumoVehicle vehicle, int instant) {
    Stretch stretch = stretches.computeIfAbsent(vehicle.id(), id -> new Stretch());
    if (stretch.lastInstant != instant - 1) {
      stored +=
          stretch.endEnergy()
              - powerMap.storedEnergy(vehicle.speed() - vehicle.acceleration() * timeStep);
    }
    stretch.lastInstant = instant;
    stretch.lastSpeed = vehicle.speed();
  }

  /** Where a vehicle's steps have led so far. */
  private final class Stretch {
    private int lastInstant = Integer.MIN_VALUE;
    private double lastSpeed;

    double endEnergy() {
      return lastInstant < 0 ? 0 : powerMap.storedEnergy(lastSpeed);
    }
  }

  static RunMetrics.RoadTotals totals(
      ClassSums first, ClassSums second, int collisions, long controlledSteps) {
    double seconds = first.seconds + second.seconds;
    return new RunMetrics.RoadTotals(
        (first.distance + second.distance) / seconds,
        Math.sqrt((first.squaredAccelerations + second.squaredAccelerations) / seconds),
        collisions,
        controlledSteps);
  }

  VehicleMetrics finish(String name, boolean automated) {
    return new VehicleMetrics(
        name,
        automated,
        drawn,
        recovered,
        stored + stretches.values().stream().mapToDouble(Stretch::endEnergy).sum(),
        distance,
        gapSum / followingSpeedSum,
        minGap,
        minTimeToCollision,
        Math.sqrt(squaredAccelerations / seconds),
        Double.NaN,
        excessSum / stepsWithBand,
        distance / seconds,
        maxGap,
        true);
  }
}
