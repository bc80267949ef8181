package org.ecoplatoon.simulation.leader;

import org.ecoplatoon.api.Contribution;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.simulation.SpeedProfile;

/** Makes a leader's profile from a few parameters. */
public interface LeaderGenerator extends Contribution {
  NumberParameter DURATION =
      new NumberParameter("duration", "s", 360, 1, 86_400, "Length of the drive.");

  /** Seconds between the samples of a curved profile. */
  double SPACING = 0.1;

  SpeedProfile generate(Settings settings, long seed);
}
