package org.ecoplatoon.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.GapBand;
import org.ecoplatoon.api.SetupException;

/**
 * Adds up energy, gaps, time to collision and the band, for one row of the results: a follower, or
 * a whole class of vehicles. It keeps no states.
 */
public final class VehicleSums {
  private final String name;
  private final boolean automated;
  private final StepEnergy energy;
  private final double timeStep;
  private final MeasuredPart measured;
  private final boolean ofFollower;
  private final List<Member> members = new ArrayList<>();
  private final RunningDeviation speeds = new RunningDeviation();
  private double drawn;
  private double recovered;
  private double stored;
  private double distance;
  private double rise;
  private double seconds;
  private double squaredAccelerations;
  private double gapSum;
  private double followingSpeedSum;
  private double excessSum;
  private long instantsWithBand;
  private double minGap = Double.POSITIVE_INFINITY;
  private double maxGap;
  private double minTimeToCollision = Double.POSITIVE_INFINITY;
  private double impactSpeed = Double.NaN;

  VehicleSums(String name, boolean automated, Scenario scenario, StepEnergy energy) {
    this.name = name;
    this.automated = automated;
    this.energy = energy;
    timeStep = scenario.timeStep();
    measured = scenario.measured();
    ofFollower = scenario.hasFixedPlatoon();
  }

  /** How far a gap lies outside the band, in m. */
  public static double excess(GapBand band, double speed, double gap) {
    return Math.max(0, Math.max(band.lowerAt(speed) - gap, gap - band.upperAt(speed)));
  }

  Member join(Vehicle vehicle) {
    members.add(new Member(vehicle));
    return members.getLast();
  }

  /** A vehicle that counts in these sums, with where its measured steps have led so far. */
  final class Member {
    private final Vehicle vehicle;
    private int lastInstant = Integer.MIN_VALUE;
    private double lastSpeed;

    private Member(Vehicle vehicle) {
      this.vehicle = vehicle;
    }

    /** Called at each instant at which it is on the road. */
    void add(int instant) {
      boolean counts = measured.hasStepTo(instant) && vehicle.hasMoved();
      if (counts) {
        addStep(vehicle);
        // The energy in a speed is only found where a stretch of steps begins and ends.
        if (lastInstant != instant - 1) {
          stored += inLastSpeed() - energy.inSpeed(vehicle.speedBefore());
        }
        lastInstant = instant;
        lastSpeed = vehicle.speed();
      }
      if (counts || ofFollower && measured.hasInstant(instant)) {
        sample(vehicle);
      }
      if (vehicle.hasAhead()) {
        watch(vehicle);
      }
    }

    private double inLastSpeed() {
      return lastInstant < 0 ? 0 : energy.inSpeed(lastSpeed);
    }
  }

  private void addStep(Vehicle vehicle) {
    double speed = vehicle.meanSpeed();
    double acceleration = vehicle.acceleration();
    double joules = energy.joules(vehicle);
    if (!Double.isFinite(joules)) {
      throw new SetupException(
          "The energy model returned "
              + joules
              + " for "
              + vehicle.id()
              + " at "
              + Decimals.format(speed, 2)
              + " m/s and "
              + Decimals.format(acceleration, 2)
              + " m/s2.");
    }
    drawn += Math.max(0, joules);
    recovered += Math.max(0, -joules);
    stored += energy.inHeight(speed, vehicle.rise());
    distance += speed * timeStep;
    rise += vehicle.rise();
    seconds += timeStep;
    squaredAccelerations += acceleration * acceleration * timeStep;
  }

  private void sample(Vehicle vehicle) {
    speeds.add(vehicle.speed());
    if (vehicle.hasAhead()) {
      gapSum += vehicle.gap();
      followingSpeedSum += vehicle.speed();
    }
  }

  /** The figures of safety, which cover the whole run. */
  private void watch(Vehicle vehicle) {
    double gap = vehicle.gap();
    minGap = Math.min(minGap, gap);
    maxGap = Math.max(maxGap, gap);
    double closing = vehicle.speed() - vehicle.speedAhead();
    // Below this, an equilibrium's rounding error would show as a time to collision.
    if (closing > 1e-9) {
      minTimeToCollision = Math.min(minTimeToCollision, Math.max(0, gap) / closing);
    }
    if (gap <= 0 && ofFollower) {
      impactSpeed = closingAtContact(vehicle, closing);
    }
    if (vehicle.band().isPresent()) {
      excessSum += excess(vehicle.band().get(), vehicle.speed(), gap);
      instantsWithBand++;
    }
  }

  /** Both held their accelerations over the step, so the overlap tells when they touched. */
  private static double closingAtContact(Vehicle vehicle, double closing) {
    double gaining = vehicle.acceleration() - vehicle.ahead().orElseThrow().acceleration();
    return Math.sqrt(Math.max(0, closing * closing + 2 * gaining * vehicle.gap()));
  }

  /** In m/s, over all the time of these. */
  static double meanSpeed(List<VehicleSums> rows) {
    return total(rows, row -> row.distance) / total(rows, row -> row.seconds);
  }

  static double rmsAcceleration(List<VehicleSums> rows) {
    return Math.sqrt(
        total(rows, row -> row.squaredAccelerations) / total(rows, row -> row.seconds));
  }

  private static double total(List<VehicleSums> rows, ToDoubleFunction<VehicleSums> sum) {
    return rows.stream().mapToDouble(sum).sum();
  }

  /**
   * @param leaderWave the standard deviation of the leader's speed; 0 or NaN if there is none
   * @param leaderSpeed its mean over the measured steps; 0 or NaN if there is none
   * @param counts whether the run's totals cover it
   */
  VehicleMetrics finish(double leaderWave, double leaderSpeed, boolean counts) {
    return new VehicleMetrics(
        name,
        automated,
        drawn,
        recovered,
        stored + members.stream().mapToDouble(Member::inLastSpeed).sum(),
        distance,
        ofFollower && distance == 0 ? Double.NaN : gapSum / followingSpeedSum,
        minGap,
        minTimeToCollision,
        rmsAcceleration(List.of(this)),
        leaderWave > 0 ? 1 - speeds.deviation() / leaderWave : Double.NaN,
        excessSum / instantsWithBand,
        ofFollower ? speeds.mean() : meanSpeed(List.of(this)),
        maxGap,
        energy.savedBySlowness(leaderSpeed, distance / seconds, distance, rise),
        impactSpeed,
        counts);
  }
}
