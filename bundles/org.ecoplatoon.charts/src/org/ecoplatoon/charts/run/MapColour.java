package org.ecoplatoon.charts.run;

import java.util.Locale;

/** What colours the vehicles on a map. */
public enum MapColour {
  SPEED,
  /** The power that its energy model charges it. */
  CONSUMPTION;

  /** For the window and the command line alike. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
