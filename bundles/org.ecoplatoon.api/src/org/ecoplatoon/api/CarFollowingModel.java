package org.ecoplatoon.api;

/** A model of human driving, for the extension point {@code org.ecoplatoon.api.carFollowing}. */
public interface CarFollowingModel extends Contribution {
  /** A new driver for one vehicle in one run. */
  Driver create(Settings settings, DriverContext context);
}
