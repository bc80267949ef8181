package org.ecoplatoon.ui.data;

import java.util.Map;
import org.ecoplatoon.ui.widgets.TypedValues;

/** To go once the warnings of a fit are values. */
final class CalibrationWizard {
  private CalibrationWizard() {}

  static String inItsWords(String message) {
    return TypedValues.withLabels(
        message,
        Map.of(
            "--min-duration",
            "Shortest stretch",
            "--column",
            "Follower's speed",
            "--leader-column",
            "Leader's speed",
            "--gap-column",
            "Gap column",
            "--speed-unit",
            "Speed unit"));
  }
}
