package org.ecoplatoon.charts.run;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What colours the vehicles on a map. */
public enum MapColour {
  SPEED,
  /** The power that its energy model charges it. */
  CONSUMPTION;

  /** In their order, for the window and the command line alike. */
  public static List<String> words() {
    return Arrays.stream(values()).map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
  }
}
