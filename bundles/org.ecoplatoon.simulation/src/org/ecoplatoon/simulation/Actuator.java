package org.ecoplatoon.simulation;

/** Turns one CAV's commands into accelerations: the limits, the lag, and then the safety guard. */
final class Actuator {
  private final Scenario scenario;
  private final double responseShare;
  private double response;
  private boolean guarded;

  /** {@code acceleration} is the one that it has so far. */
  Actuator(Scenario scenario, double acceleration) {
    this.scenario = scenario;
    double lag = scenario.platoon().conditions().actuatorLag();
    responseShare = lag > 0 ? 1 - StrictMath.exp(-scenario.timeStep() / lag) : 1;
    response = acceleration;
  }

  double follow(double command, double gap, double speed, double speedAhead) {
    Platoon platoon = scenario.platoon();
    double allowed = Math.clamp(command, platoon.minCommand(), platoon.maxCommand());
    response = responseShare < 1 ? response + responseShare * (allowed - response) : allowed;
    double cap = scenario.guard().cap(gap, speed, speedAhead, scenario.timeStep());
    guarded = cap < response;
    return Math.min(response, cap);
  }

  /** In the last call. */
  boolean wasGuarded() {
    return guarded;
  }
}
