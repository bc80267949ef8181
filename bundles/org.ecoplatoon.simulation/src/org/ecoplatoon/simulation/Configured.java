package org.ecoplatoon.simulation;

import java.util.Map;
import org.ecoplatoon.api.Contribution;
import org.ecoplatoon.api.Settings;

/** A contribution with its values. */
public record Configured<T extends Contribution>(T contribution, Settings settings) {
  /** Takes the given values, and defaults for the rest. */
  public static <T extends Contribution> Configured<T> of(
      T contribution, Map<String, String> values) {
    return new Configured<>(contribution, Settings.of(contribution.parameters(), values));
  }

  /** The same, with other values for some parameters. */
  public Configured<T> with(Map<String, String> changes) {
    return new Configured<>(contribution, settings.with(contribution.parameters(), changes));
  }
}
