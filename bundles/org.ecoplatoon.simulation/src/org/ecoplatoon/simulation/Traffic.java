package org.ecoplatoon.simulation;

import java.util.Arrays;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.Driver;
import org.ecoplatoon.api.DriverContext;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.SetupException;

/** The vehicles' motion: drivers, command limits, the safety guard and the kinematics. */
final class Traffic implements PlatoonState {
  private record DriverSetting(double timeStep, long seed) implements DriverContext {}

  private final Scenario scenario;
  private final PlatoonLayout layout;
  private final double[] leaderSpeeds;
  private final Driver[] drivers;
  private final double[] speeds;
  private final double[] gaps;
  private final double[] accelerations;
  private final boolean[] guarded;
  private int step;

  /** Starts everyone at the leader's first speed, and human drivers at their own equilibrium. */
  Traffic(Scenario scenario, double[] leaderSpeeds, double cavGap, long seed) {
    this.scenario = scenario;
    this.leaderSpeeds = leaderSpeeds;
    layout = scenario.platoon().layout();
    int followers = layout.followers();
    drivers = new Driver[followers];
    speeds = new double[followers];
    gaps = new double[followers];
    accelerations = new double[followers];
    guarded = new boolean[followers];
    Arrays.fill(speeds, leaderSpeeds[0]);
    Arrays.fill(gaps, cavGap);
    for (int follower = 0; follower < followers; follower++) {
      if (scenario.platoon().followers().get(follower) instanceof Follower.Human human) {
        var setting =
            new DriverSetting(scenario.timeStep(), Seeds.derive(seed, "driver" + follower));
        drivers[follower] = human.model().contribution().create(human.model().settings(), setting);
        gaps[follower] = finite(drivers[follower].equilibriumGap(speeds[follower]), follower);
      }
    }
  }

  boolean hasNextStep() {
    return step + 1 < leaderSpeeds.length;
  }

  /** Computes all accelerations from the present state, then holds them over one step. */
  void advance(double[] commands) {
    double timeStep = scenario.timeStep();
    for (int follower = 0; follower < speeds.length; follower++) {
      int cav = layout.cavOf(follower);
      double wanted = cav < 0 ? drive(follower) : limit(follower, commands[cav]);
      accelerations[follower] = Math.max(wanted, -speeds[follower] / timeStep);
    }
    double travelAhead = (leaderSpeeds[step] + leaderSpeeds[step + 1]) / 2 * timeStep;
    for (int follower = 0; follower < speeds.length; follower++) {
      double next = Math.max(0, speeds[follower] + accelerations[follower] * timeStep);
      double travel = (speeds[follower] + next) / 2 * timeStep;
      gaps[follower] += travelAhead - travel;
      speeds[follower] = next;
      travelAhead = travel;
    }
    step++;
  }

  private double drive(int follower) {
    return finite(
        drivers[follower].acceleration(gaps[follower], speeds[follower], speedAhead(follower)),
        follower);
  }

  private double limit(int follower, double command) {
    Platoon platoon = scenario.platoon();
    double allowed =
        Math.clamp(finite(command, follower), platoon.minCommand(), platoon.maxCommand());
    double cap =
        scenario
            .guard()
            .cap(gaps[follower], speeds[follower], speedAhead(follower), scenario.timeStep());
    guarded[follower] = cap < allowed;
    return Math.min(allowed, cap);
  }

  private double finite(double value, int follower) {
    if (!Double.isFinite(value)) {
      String source = layout.isAutomated(follower) ? "controller" : "car-following model";
      throw new SetupException(
          "The " + source + " returned " + value + " for " + describe(follower) + ".");
    }
    return value;
  }

  /** The first follower that touches the vehicle ahead, or -1. */
  int collided() {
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
    return leaderSpeeds[step];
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
}
