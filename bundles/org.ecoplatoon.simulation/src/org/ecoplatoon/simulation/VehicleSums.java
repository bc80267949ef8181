package org.ecoplatoon.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.GapBand;
import org.ecoplatoon.api.SetupException;

/**
 * Adds up energy, gaps, time to collision and the band, for one row of the results: a follower, or
 * a whole class of vehicles. Each vehicle is charged by its own type, and again by each further
 * model. It keeps no states.
 */
public final class VehicleSums {
  /** In m/s². A motion that a limit has held may lie this far beyond it within a step. */
  private static final double LIMIT_TOLERANCE = 0.01;

  private final String name;
  private final boolean automated;
  private final double gridIntensity;
  private final double timeStep;
  private final MeasuredPart measured;
  private final boolean ofFollower;
  private final Map<RunType, Account> byType = new LinkedHashMap<>();
  private final List<Account> scores;
  private final RunningDeviation speeds = new RunningDeviation();
  private double distance;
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

  VehicleSums(String name, boolean automated, Scenario scenario, RunTypes types) {
    this.name = name;
    this.automated = automated;
    gridIntensity = scenario.accounting().gridIntensity();
    scores =
        scenario.accounting().scores().stream().map(score -> new Account(types.of(score))).toList();
    timeStep = scenario.timeStep();
    measured = scenario.measured();
    ofFollower = scenario.hasFixedPlatoon();
  }

  /** How far a gap lies outside the band, in m. */
  public static double excess(GapBand band, double speed, double gap) {
    return Math.max(0, Math.max(band.lowerAt(speed) - gap, gap - band.upperAt(speed)));
  }

  Member join(Vehicle vehicle) {
    Account own = byType.computeIfAbsent(vehicle.runType(), Account::new);
    Account[] accounts = Stream.concat(Stream.of(own), scores.stream()).toArray(Account[]::new);
    var member = new Member(vehicle, accounts);
    Stream.of(accounts).forEach(account -> account.members.add(member));
    return member;
  }

  /** A vehicle that counts in these sums, with where its measured steps have led so far. */
  final class Member {
    private final Vehicle vehicle;
    private final Account[] accounts;
    private int lastInstant = Integer.MIN_VALUE;
    private double lastSpeed;

    private Member(Vehicle vehicle, Account[] accounts) {
      this.vehicle = vehicle;
      this.accounts = accounts;
    }

    /** Called at each instant at which it is on the road. */
    void add(int instant) {
      boolean counts = measured.hasStepTo(instant) && vehicle.hasMoved();
      if (counts) {
        addStep(vehicle);
        for (Account account : accounts) {
          account.addStep(vehicle);
          // The energy in a speed is only found where a stretch of steps begins and ends.
          if (lastInstant != instant - 1) {
            account.stored +=
                inLastSpeed(account.energy) - account.energy.inSpeed(vehicle.speedBefore());
          }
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

    private boolean hasCounted() {
      return lastInstant >= 0;
    }

    private double inLastSpeed(StepEnergy energy) {
      return hasCounted() ? energy.inSpeed(lastSpeed) : 0;
    }
  }

  /** What one energy model charges some of the members. */
  private final class Account {
    private final RunType type;
    private final StepEnergy energy;
    private final boolean hasLimits;
    private final List<Member> members = new ArrayList<>();
    private double drawn;
    private double recovered;
    private double stored;
    private double metres;
    private double rise;
    private double time;
    private double timeBeyondEngine;
    private double timeOutsideData;

    Account(RunType type) {
      this.type = type;
      hasLimits = type.configured().limits().holdAnything();
      energy = type.energy();
    }

    void addStep(Vehicle vehicle) {
      double speed = vehicle.meanSpeed();
      double joules = energy.joules(vehicle);
      if (!Double.isFinite(joules)) {
        throw new SetupException(
            "The energy model "
                + (type.name().isEmpty() ? "" : "of " + type.name() + " ")
                + "returned "
                + joules
                + " for "
                + vehicle.id()
                + " at "
                + Decimals.format(speed, 2)
                + " m/s and "
                + Decimals.format(vehicle.acceleration(), 2)
                + " m/s2.");
      }
      if (joules > 0) {
        drawn += joules;
      } else {
        recovered -= joules;
      }
      stored += energy.inHeight(speed, vehicle.rise());
      metres += speed * timeStep;
      rise += vehicle.rise();
      time += timeStep;
      if (isBeyondEngine(vehicle)) {
        timeBeyondEngine += timeStep;
      }
      if (!energy.map().covers(speed, vehicle.acceleration())) {
        timeOutsideData += timeStep;
      }
    }

    private boolean isBeyondEngine(Vehicle vehicle) {
      double speed = Math.min(vehicle.speedBefore(), vehicle.speed());
      double needed = vehicle.acceleration() - LIMIT_TOLERANCE;
      return needed > energy.map().maxAcceleration(speed, vehicle.grade())
          || hasLimits && needed > type.maxAcceleration(speed, vehicle.grade());
    }

    EnergyUse finish(double leaderSpeed) {
      return new EnergyUse(
          type.name(),
          type.fuel(),
          type.fuel()
              .map(fuel -> fuel.kind().co2GramsPerLitre().orElse(gridIntensity))
              .orElse(Double.NaN),
          (int) members.stream().filter(Member::hasCounted).count(),
          metres,
          time,
          drawn - recovered,
          stored + members.stream().mapToDouble(each -> each.inLastSpeed(energy)).sum(),
          energy.savedBySlowness(leaderSpeed, metres / time, metres, rise),
          timeBeyondEngine,
          timeOutsideData);
    }
  }

  private void addStep(Vehicle vehicle) {
    double acceleration = vehicle.acceleration();
    distance += vehicle.meanSpeed() * timeStep;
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
    // New extremes are rare, so asking for them is faster than computing each.
    if (!(gap > minGap && gap < maxGap)) {
      minGap = Math.min(minGap, gap);
      maxGap = Math.max(maxGap, gap);
    }
    double closing = vehicle.speed() - vehicle.speedAhead();
    // Below this, an equilibrium's rounding error would show as a time to collision.
    if (gap < 2 * minTimeToCollision * closing && closing > 1e-9) {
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
    List<EnergyUse> own =
        byType.values().stream()
            .filter(account -> ofFollower || account.time > 0)
            .map(account -> account.finish(leaderSpeed))
            .toList();
    return new VehicleMetrics(
        name,
        automated,
        byType.values().stream().mapToDouble(account -> account.drawn).sum(),
        byType.values().stream().mapToDouble(account -> account.recovered).sum(),
        own.stream().mapToDouble(EnergyUse::storedJoules).sum(),
        distance,
        ofFollower && distance == 0 ? Double.NaN : gapSum / followingSpeedSum,
        minGap,
        minTimeToCollision,
        rmsAcceleration(List.of(this)),
        leaderWave > 0 ? 1 - speeds.deviation() / leaderWave : Double.NaN,
        excessSum / instantsWithBand,
        ofFollower ? speeds.mean() : meanSpeed(List.of(this)),
        maxGap,
        ofFollower
            ? own.getFirst().savedBySlowness()
            : own.stream().mapToDouble(use -> use.savedBySlowness() * use.distance()).sum()
                / distance,
        impactSpeed,
        counts,
        own,
        scores.stream().map(account -> account.finish(leaderSpeed)).toList());
  }
}
