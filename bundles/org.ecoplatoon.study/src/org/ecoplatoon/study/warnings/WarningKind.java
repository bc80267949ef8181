package org.ecoplatoon.study.warnings;

import java.util.Arrays;
import java.util.Locale;
import org.ecoplatoon.input.Message;

/**
 * The warnings that there are: first those that are known before a run, then those that it shows.
 */
public enum WarningKind {
  LEADER_TOO_FAST,
  COARSE_STEP,
  ROUNDED_DELAY,
  TOO_LITTLE_DATA,
  FAR_START,
  /** A plug-in threw when it was asked for its limits. */
  UNCHECKED,
  DETACHED,
  OUTSIDE_BAND,
  GUARD_DRIVEN,
  FALLBACK_DRIVEN,
  OSCILLATING,
  ENTRY_BLOCKED,
  TELEPORTED,
  HELD_BACK,
  NEVER_CONTROLLED,
  UNMETERED;

  /** As in runs.csv. */
  public String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** From the pieces that {@link Message#of} takes. */
  Warning warning(double severity, Object... explanation) {
    return new Warning(code(), severity, Message.of(explanation));
  }

  /** A code of a later version comes last. */
  static int rankOf(String code) {
    return Arrays.stream(values())
        .filter(each -> each.code().equals(code))
        .mapToInt(WarningKind::ordinal)
        .findFirst()
        .orElse(values().length);
  }
}
