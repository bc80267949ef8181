package org.ecoplatoon.simulation;

import java.util.Objects;
import org.ecoplatoon.api.PlatoonState;

/**
 * One vehicle's unbroken stay on the road, as a platoon of one whose leader is whichever vehicle is
 * ahead. On a free road, that is infinitely far away and just as fast.
 */
final class Trip implements PlatoonState {
  private final Vehicle vehicle;
  private final double timeStep;
  private final double firstHeight;
  private int step = -1;
  private boolean lackedVehicleAhead;

  Trip(Vehicle vehicle, double timeStep) {
    this.vehicle = vehicle;
    this.timeStep = timeStep;
    firstHeight = vehicle.height();
  }

  /** Moves on to the world's present instant. */
  Trip now() {
    step++;
    return this;
  }

  /** Whether it has been asked about the vehicle ahead while there was none. */
  boolean lackedVehicleAhead() {
    return lackedVehicleAhead;
  }

  private boolean follows() {
    lackedVehicleAhead |= !vehicle.hasAhead();
    return vehicle.hasAhead();
  }

  @Override
  public int step() {
    return step;
  }

  @Override
  public double time() {
    return step * timeStep;
  }

  @Override
  public double leaderSpeed() {
    return follows() ? vehicle.speedAhead() : vehicle.speed();
  }

  /** A meter that takes for granted more followers than its layout has must fail, not miscount. */
  private Vehicle only(int follower) {
    Objects.checkIndex(follower, 1);
    return vehicle;
  }

  @Override
  public double speed(int follower) {
    return only(follower).speed();
  }

  @Override
  public double gap(int follower) {
    double gap = only(follower).gap();
    return follows() ? gap : Double.POSITIVE_INFINITY;
  }

  @Override
  public double acceleration(int follower) {
    return step == 0 ? 0 : only(follower).acceleration();
  }

  @Override
  public boolean wasGuarded(int follower) {
    return only(follower).wasGuarded();
  }

  @Override
  public double grade(int follower) {
    return only(follower).grade();
  }

  @Override
  public double height(int follower) {
    return only(follower).height() - firstHeight;
  }
}
