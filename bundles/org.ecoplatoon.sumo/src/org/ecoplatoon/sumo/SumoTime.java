package org.ecoplatoon.sumo;

import java.util.List;
import org.ecoplatoon.api.Decimals;

/** SUMO writes a time as seconds, as h:m:s or as d:h:m:s. */
final class SumoTime {
  private SumoTime() {}

  /** NaN if the text is none of those. */
  static double seconds(String text) {
    List<String> parts = List.of(text.split(":", -1)).reversed();
    double[] units = {1, 60, 3600, 86_400};
    double seconds = parts.size() == 2 || parts.size() > units.length ? Double.NaN : 0;
    for (int i = 0; i < Math.min(parts.size(), units.length); i++) {
      seconds += units[i] * Decimals.parse(parts.get(i)).orElse(Double.NaN);
    }
    return text.startsWith("-") ? -Math.abs(seconds) : seconds;
  }
}
