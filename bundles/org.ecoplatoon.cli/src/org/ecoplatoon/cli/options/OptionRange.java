package org.ecoplatoon.cli.options;

import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.InputException;

/** Refuses an option's number that is out of its range. Both ends are allowed. */
public final class OptionRange {
  private OptionRange() {}

  public static void require(String option, double value, double least, double most) {
    require(option, value, least, most, "");
  }

  public static void requireSeconds(String option, double value, double least, double most) {
    require(option, value, least, most, " s");
  }

  private static void require(String option, double value, double least, double most, String unit) {
    if (!(value >= least && value <= most)) {
      throw new InputException(
          option
              + " is "
              + (Double.isFinite(value) ? Decimals.format(value) : "no number")
              + ", but must be from "
              + Decimals.format(least)
              + " to "
              + Decimals.format(most)
              + unit
              + ".");
    }
  }
}
