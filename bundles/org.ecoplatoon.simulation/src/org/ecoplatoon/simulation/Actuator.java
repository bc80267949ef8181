package org.ecoplatoon.simulation;

import java.util.List;

/** Turns one CAV's commands into accelerations: the limits, the lag, and then the safety guard. */
public final class Actuator {
  private final Scenario scenario;
  private final World world;
  private final Vehicle cav;
  private final double responseShare;
  private double response;

  private Actuator(Scenario scenario, World world, Vehicle cav) {
    this.scenario = scenario;
    this.world = world;
    this.cav = cav;
    double lag = scenario.platoon().conditions().actuatorLag();
    responseShare = lag > 0 ? 1 - StrictMath.exp(-scenario.timeStep() / lag) : 1;
    response = cav.acceleration();
  }

  /** One for each CAV among these. It starts from the acceleration that the CAV has. */
  public static Actuator[] of(Scenario scenario, World world, List<Vehicle> vehicles) {
    return vehicles.stream()
        .filter(Vehicle::isAutomated)
        .map(cav -> new Actuator(scenario, world, cav))
        .toArray(Actuator[]::new);
  }

  /** Commands the coming step. Throws SetupException if the command is no number. */
  public void follow(double command) {
    Platoon platoon = scenario.platoon();
    double allowed =
        Math.clamp(
            cav.requireFinite(command, "controller"), platoon.minCommand(), platoon.maxCommand());
    response = responseShare < 1 ? response + responseShare * (allowed - response) : allowed;
    double cap =
        scenario.guard().cap(cav.gap(), cav.speed(), cav.speedAhead(), scenario.timeStep());
    cav.guarded = cap < response;
    world.command(cav, Math.min(response, cap));
  }

  Vehicle cav() {
    return cav;
  }
}
