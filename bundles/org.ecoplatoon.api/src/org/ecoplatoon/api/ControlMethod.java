package org.ecoplatoon.api;

/** A way to drive the CAVs, for the extension point {@code org.ecoplatoon.api.controllers}. */
public interface ControlMethod extends Contribution {
  /**
   * A new controller for one run. The time this takes is reported as set-up.
   *
   * @throws SetupException if the data or the settings cannot work
   */
  Controller create(Settings settings, ControlContext context);

  /**
   * The least collected data that can work, so that a study with less is refused at once.
   *
   * @throws SetupException if no amount can, with these settings and this platoon
   */
  default int requiredSamples(Settings settings, PlatoonLayout layout) {
    return 0;
  }
}
