package org.ecoplatoon.simulation;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.Driver;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.PlatoonState;
import org.ecoplatoon.api.SetupException;

/** The vehicles' motion: drivers, command limits, the safety guard and the kinematics. */
public final class Traffic implements PlatoonState {
  /** In m. On a ring, one gap is this much too short and the next too long, to start a wave. */
  private static final double RING_DISTURBANCE = 0.5;

  private static final String HUMAN = "car-following model";

  private final Scenario scenario;
  private final PlatoonLayout layout;
  private final double[] leaderSpeeds;
  private final Driver[] drivers;
  private final double[] speeds;
  private final double[] gaps;
  private final double[] accelerations;
  private final boolean[] guarded;
  private final boolean[] noStandIns;
  private final Actuator[] actuators;
  private final boolean ring;
  private final Road road;

  /** Of the front bumpers on the road, now and a step ago. */
  private final double[] positions;

  private final double[] earlierPositions;
  private final boolean training;
  private final long seed;

  /** Whom each of the drivers was made for. */
  private final Follower.Human[] atWheel;

  private int step;

  /**
   * Starts everyone at the leader's first speed, and human drivers at their own equilibrium.
   * Without a {@code cavGap}, a CAV starts at that of its stand-in.
   */
  Traffic(
      Scenario scenario,
      double[] leaderSpeeds,
      OptionalDouble cavGap,
      boolean training,
      long seed) {
    this.training = training;
    ring = !training && scenario.platoon().conditions().isRing();
    this.seed = seed;
    this.scenario = scenario;
    this.leaderSpeeds = leaderSpeeds;
    layout = scenario.platoon().layout();
    int followers = layout.followers();
    drivers = new Driver[followers];
    speeds = new double[followers];
    gaps = new double[followers];
    accelerations = new double[followers];
    guarded = new boolean[followers];
    noStandIns = new boolean[layout.cavs()];
    actuators = new Actuator[followers];
    Arrays.setAll(actuators, follower -> new Actuator(scenario, 0));
    atWheel = new Follower.Human[followers];
    Arrays.fill(speeds, leaderSpeeds[0]);
    Arrays.fill(gaps, cavGap.orElse(0));
    for (int follower = 0; follower < followers; follower++) {
      if (!layout.isAutomated(follower) || cavGap.isEmpty()) {
        gaps[follower] = finite(driver(follower).equilibriumGap(speeds[follower]), follower, HUMAN);
      }
    }
    if (ring) {
      Arrays.fill(
          gaps,
          scenario.platoon().conditions().ringLength() / followers
              - DrivingConditions.VEHICLE_LENGTH);
      gaps[0] -= RING_DISTURBANCE;
      gaps[1 % followers] += RING_DISTURBANCE;
    }
    road = training ? Road.LEVEL : Road.of(scenario);
    positions = new double[followers];
    for (int follower = 0; follower < followers; follower++) {
      positions[follower] =
          (follower == 0 ? 0 : positions[follower - 1])
              - DrivingConditions.VEHICLE_LENGTH
              - gaps[follower];
    }
    earlierPositions = positions.clone();
  }

  /** The start of a scenario's run. */
  public static Traffic of(Scenario scenario) {
    return of(scenario, OptionalDouble.empty());
  }

  /** {@code wantedGap} is the controller's equilibrium at the leader's first speed. */
  static Traffic of(Scenario scenario, OptionalDouble wantedGap) {
    double[] leader = scenario.leader().resample(scenario.timeStep(), scenario.steps());
    Platoon platoon = scenario.platoon();
    OptionalDouble cavGap =
        !platoon.startsInEquilibrium()
            ? OptionalDouble.of(platoon.startCurve().gapAt(leader[0]))
            : platoon.conditions().engageTime() > 0 ? OptionalDouble.empty() : wantedGap;
    return new Traffic(scenario, leader, cavGap, false, scenario.seed());
  }

  /** A CAV's stand-in is only made if it has to drive. */
  private Driver driver(int follower) {
    Follower.Human listed =
        switch (scenario.platoon().followers().get(follower)) {
          case Follower.Human own -> own;
          case Follower.Automated cav ->
              cav.standIn()
                  .orElseThrow(
                      () ->
                          new SetupException("No human driver can take over " + cav.name() + "."));
        };
    Follower.Human human = listed.at(training ? -1 : time());
    if (human != atWheel[follower]) {
      drivers[follower] =
          human.create(scenario.timeStep(), Seeds.derive(seed, "driver" + follower));
      atWheel[follower] = human;
    }
    return drivers[follower];
  }

  public boolean hasNextStep() {
    return step + 1 < leaderSpeeds.length;
  }

  /** Computes all accelerations from the present state, then holds them over one step. */
  public void advance(double[] commands) {
    advance(commands, noStandIns);
  }

  /** {@code byHumans} says of each CAV whether its stand-in drives it. */
  void advance(double[] commands, boolean[] byHumans) {
    double timeStep = scenario.timeStep();
    for (int follower = 0; follower < speeds.length; follower++) {
      int cav = layout.cavOf(follower);
      guarded[follower] = false;
      double wanted = cav < 0 || byHumans[cav] ? drive(follower) : limit(follower, commands[cav]);
      accelerations[follower] = Math.max(wanted, -speeds[follower] / timeStep);
    }
    int last = speeds.length - 1;
    double nextAhead =
        ring ? Math.max(0, speeds[last] + accelerations[last] * timeStep) : leaderSpeeds[step + 1];
    double travelAhead = (leaderSpeed() + nextAhead) / 2 * timeStep;
    for (int follower = 0; follower < speeds.length; follower++) {
      double next = Math.max(0, speeds[follower] + accelerations[follower] * timeStep);
      double travel = (speeds[follower] + next) / 2 * timeStep;
      gaps[follower] += travelAhead - travel;
      earlierPositions[follower] = positions[follower];
      positions[follower] += travel;
      speeds[follower] = next;
      travelAhead = travel;
    }
    step++;
  }

  private double drive(int follower) {
    return finite(
        driver(follower).acceleration(gaps[follower], speeds[follower], speedAhead(follower)),
        follower,
        HUMAN);
  }

  private double limit(int follower, double command) {
    double acceleration =
        actuators[follower].follow(
            finite(command, follower, "controller"),
            gaps[follower],
            speeds[follower],
            speedAhead(follower));
    guarded[follower] = actuators[follower].wasGuarded();
    return acceleration;
  }

  private double finite(double value, int follower, String source) {
    if (!Double.isFinite(value)) {

      throw new SetupException(
          "The " + source + " returned " + value + " for " + describe(follower) + ".");
    }
    return value;
  }

  /** The first follower that touches the vehicle ahead, or -1. */
  public int collided() {
    for (int follower = 0; follower < gaps.length; follower++) {
      if (gaps[follower] <= 0) {
        return follower;
      }
    }
    return -1;
  }

  /** A follower and the time, for messages. */
  String describe(int follower) {
    String name = scenario.platoon().followers().get(follower).name();
    return name + " at " + Decimals.format(time(), 2) + " s";
  }

  @Override
  public int step() {
    return step;
  }

  @Override
  public double time() {
    return step * scenario.timeStep();
  }

  @Override
  public double leaderSpeed() {
    return ring ? speeds[speeds.length - 1] : leaderSpeeds[step];
  }

  @Override
  public double speed(int follower) {
    return speeds[follower];
  }

  @Override
  public double gap(int follower) {
    return gaps[follower];
  }

  @Override
  public double acceleration(int follower) {
    return accelerations[follower];
  }

  @Override
  public boolean wasGuarded(int follower) {
    return guarded[follower];
  }

  public Road road() {
    return road;
  }

  /** In m from the leader's start. */
  public double position(int follower) {
    return positions[follower];
  }

  @Override
  public double grade(int follower) {
    return road.isLevel() ? 0 : road.grade(earlierPositions[follower], positions[follower]);
  }

  @Override
  public double height(int follower) {
    return road.isLevel() ? 0 : road.height(positions[follower]);
  }
}
