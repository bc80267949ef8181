package org.ecoplatoon.simulation;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.ecoplatoon.api.Fuel;
import org.ecoplatoon.api.PowerMap;
import org.ecoplatoon.api.VehicleType;

/** A vehicle type in one run, with that run's own power map. */
public record RunType(ConfiguredType configured, StepEnergy energy) implements VehicleType {
  @Override
  public String name() {
    return configured.name();
  }

  @Override
  public double length() {
    return configured.length();
  }

  @Override
  public double actuatorLag() {
    return configured.actuatorLag();
  }

  @Override
  public double maxBraking() {
    return configured.limits().maxBraking();
  }

  @Override
  public double maxAcceleration(double speed, double grade) {
    return configured.limits().strongestAcceleration(energy.map(), speed, grade);
  }

  @Override
  public PowerMap powerMap() {
    return energy.map();
  }

  @Override
  public Optional<Fuel> fuel() {
    return configured.fuel();
  }

  /** Also across the runs of a case, so that a controller can be copied from one into the next. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RunType type && configured.equals(type.configured);
  }

  @Override
  public int hashCode() {
    return configured.hashCode();
  }
}
