package org.ecoplatoon.cli.figure;

import java.util.Locale;

/** How one panel is to look. None of them applies to a CSV file. */
enum PanelOption {
  TITLE("TEXT", "In place of the chart's own; '' leaves it out. Write v_{max} and m/s^2."),
  X_LABEL("TEXT", "Likewise, for the horizontal axis."),
  Y_LABEL("TEXT", "Likewise, for the vertical axis."),
  SCALE_LABEL("TEXT", "Likewise, for a colour scale."),
  HIDE("ENTRY", "Leave out the series with this entry in the legend."),
  X_RANGE("FROM,TO", "The part of the horizontal axis to show."),
  Y_RANGE("FROM,TO", "Likewise, for the vertical axis."),
  CURSORS("A,B", "Mark two instants, in s, and print each line's values there.");

  private final String placeholder;
  private final String help;

  PanelOption(String placeholder, String help) {
    this.placeholder = placeholder;
    this.help = help;
  }

  String placeholder() {
    return placeholder;
  }

  String help() {
    return help;
  }

  String flag() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
