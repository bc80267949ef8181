package org.ecoplatoon.analysis.stress;

import java.util.Locale;
import org.ecoplatoon.model.study.GuardSpec;

/** The guard under which a controller is stressed. */
public enum GuardChoice {
  /** The study's onboard guard if it has one, and otherwise none: the ideal one hides crashes. */
  OWN,
  NONE,
  ONBOARD,
  IDEAL;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Any but {@link #OWN}. */
  public static GuardChoice of(GuardSpec guard) {
    return !guard.isEnabled() ? NONE : guard.getKind().equals(ONBOARD.word()) ? ONBOARD : IDEAL;
  }

  void applyTo(GuardSpec guard) {
    if (this == NONE || this == OWN && of(guard) == IDEAL) {
      guard.setEnabled(false);
    } else if (this != OWN) {
      guard.setEnabled(true);
      guard.setKind(word());
    }
  }
}
