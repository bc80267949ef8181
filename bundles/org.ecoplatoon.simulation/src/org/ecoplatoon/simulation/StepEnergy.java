package org.ecoplatoon.simulation;

import java.util.OptionalDouble;
import org.ecoplatoon.api.PowerMap;

/** What a step costs under a scenario's energy model, and what speed and height are worth. */
public final class StepEnergy {
  private final PowerMap map;
  private final double timeStep;

  /** Of the leader's road. Without one, each step's own speed decides. */
  private final OptionalDouble joulesPerHeight;

  public StepEnergy(Scenario scenario) {
    map = scenario.energy().contribution().create(scenario.energy().settings());
    timeStep = scenario.timeStep();
    joulesPerHeight =
        scenario.hasFixedPlatoon()
            ? OptionalDouble.of(Road.of(scenario).joulesPerHeight(map))
            : OptionalDouble.empty();
  }

  public PowerMap map() {
    return map;
  }

  public double watts(double meanSpeed, double acceleration, double grade) {
    return map.powerOnGrade(meanSpeed, acceleration, grade);
  }

  public double joules(double meanSpeed, double acceleration, double grade) {
    return watts(meanSpeed, acceleration, grade) * timeStep;
  }

  /** Of the step that it has just driven. */
  public double joules(Vehicle vehicle) {
    return joules(vehicle.meanSpeed(), vehicle.acceleration(), vehicle.grade());
  }

  /** G(v) in joules. It takes long to find. */
  public double inSpeed(double speed) {
    return map.storedEnergy(speed);
  }

  /** The worth in joules of the metres that one step has risen. */
  public double inHeight(double meanSpeed, double rise) {
    if (rise == 0 || meanSpeed <= 0) {
      return 0;
    }
    return rise
        * (joulesPerHeight.isPresent()
            ? joulesPerHeight.getAsDouble()
            : Road.joulesPerHeight(map, meanSpeed));
  }
}
