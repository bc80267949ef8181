package org.ecoplatoon.simulation;

import org.ecoplatoon.api.CarFollowingModel;

/** A vehicle behind the leader. */
public sealed interface Follower {
  String name();

  /** A CAV, driven by the controller under test. */
  record Automated(String name) implements Follower {}

  /** An HDV, driven by a car-following model. */
  record Human(String name, Configured<CarFollowingModel> model) implements Follower {}
}
