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
}
