package org.ecoplatoon.simulation;

/** A vehicle of a {@link TrafficSimulator} at one instant. */
public interface RoadVehicle {
  String id();

  boolean isAutomated();

  String lane();

  /** Of its front, in m along its lane. */
  double position();

  double speed();

  /** Bumper to bumper; NaN if no vehicle is ahead within the sensors' range. */
  double gap();

  /** In the step that led here. */
  double acceleration();

  /** Whether the controller, and not the simulator's driver, drove that step. */
  boolean wasControlled();

  /** Whether the guard capped its command. */
  boolean wasGuarded();

  /**
   * What its controller recorded at this instant, in the order of its signals; empty if it has
   * none.
   */
  double[] signals();
}
