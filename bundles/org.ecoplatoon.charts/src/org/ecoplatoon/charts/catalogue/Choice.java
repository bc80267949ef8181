package org.ecoplatoon.charts.catalogue;

import java.util.Locale;

/** Something that a chart leaves to its reader. */
public enum Choice {
  CASE("Case"),
  /** Any number of them. */
  CONTROLLER("Controller"),
  SUBJECT("Subject"),
  BASELINE("Baseline"),
  VEHICLE("Vehicle"),
  SIGNAL("Signal"),
  LANE("Lane"),
  QUANTITY("Quantity"),
  ACROSS("Across"),
  UP("Up"),
  /** A value for each of some axes of the sweep. */
  AT("At"),
  DRIVER("Driver");

  private final String label;

  Choice(String label) {
    this.label = label;
  }

  /** In the window. */
  public String label() {
    return label;
  }

  /** In the figure command. */
  public String option() {
    return "--" + name().toLowerCase(Locale.ROOT);
  }
}
