package org.ecoplatoon.api;

/** What a driver may know of its run. Implemented by EcoPlatoon, not by plug-ins. */
public interface DriverContext {
  /** In seconds. */
  double timeStep();

  /** The seed of anything random in this driver. */
  long seed();
}
