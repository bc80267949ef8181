package org.ecoplatoon.simulation;

import java.util.List;

/**
 * One vehicle's unbroken stay on the road, as a platoon of one whose leader is whichever vehicle is
 * ahead. On a free road, that is infinitely far away and just as fast.
 */
final class Trip extends Chain {
  private final Vehicle vehicle;
  private final double firstHeight;

  /** Whether it has been asked about the vehicle ahead while there was none. */
  boolean lackedVehicleAhead;

  Trip(World world, Vehicle vehicle) {
    super(world, vehicle, List.of(vehicle));
    this.vehicle = vehicle;
    firstHeight = vehicle.height();
  }

  private boolean follows() {
    lackedVehicleAhead |= !vehicle.hasAhead();
    return vehicle.hasAhead();
  }

  @Override
  public double leaderSpeed() {
    return follows() ? vehicle.speedAhead() : vehicle.speed();
  }

  @Override
  public double gap(int follower) {
    return follows() ? super.gap(follower) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double height(int follower) {
    return super.height(follower) - firstHeight;
  }
}
