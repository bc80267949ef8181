package org.ecoplatoon.charts.catalogue;

import java.util.Locale;

/** Something that a chart leaves to its reader: an option of the figure command, and a field. */
public enum Choice {
  CASE("N", "A case in runs.csv; default: that of the median saving."),
  CONTROLLER("LABEL", "The controllers to show; default: all."),
  SUBJECT("LABEL", "The controller that saves, or the only one shown."),
  BASELINE("LABEL", "The controller that it is compared with."),
  VEHICLE("NAME", "A follower, such as HDV1, or an id on a road or in SUMO; default: a CAV."),
  SIGNAL(
      "NAME",
      "A signal that a controller records, or in an overlay also speed, gap, acceleration, power or energy; default: the first."),
  OTHER("DIR", "In an overlay, the result of the baseline; default: the same one."),
  OTHER_CASE("N", "The baseline's case; default: the same number."),
  OTHER_VEHICLE("NAME", "The baseline's vehicle; default: that of the same name."),
  TIME_FROM("WHEN", "In an overlay: start, or entry for when each vehicle enters; default: start."),
  LANE("ID", "In SUMO, a lane, with those before and after it; default: the busiest."),
  TIME("SECONDS", "The instant that a map shows; default: the middle of the run."),
  COLOUR("WHAT", "What colours the vehicles on a map: speed or consumption; default: speed."),
  QUANTITY("COLUMN", "What to chart, such as saving, or a column of runs.csv or of a calibration."),
  SHOW(
      "WHAT",
      "In a heat map: saving, or value for the subject's own; default: the saving in an energy or a metric."),
  ACROSS("AXIS", "The axis of the sweep that runs from left to right."),
  UP("AXIS", "The one that runs upwards in a heat map."),
  AT("AXIS=VALUE", "Where to hold a further setting; default: its first value."),
  DRIVER("NAME", "A driver of a calibration; default: the first."),
  LOG("FILE", "A log of a fitted vehicle, as in steps.csv; default: the first test.");

  private final String placeholder;
  private final String help;

  Choice(String placeholder, String help) {
    this.placeholder = placeholder;
    this.help = help;
  }

  public String placeholder() {
    return placeholder;
  }

  public String help() {
    return help;
  }

  /** Whether it is the number of a case, and no name from a list. */
  public boolean isCase() {
    return this == CASE || this == OTHER_CASE;
  }

  /** In the window. */
  public String label() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  public String option() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
