package org.ecoplatoon.report;

import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.results.statistics.Estimate;

/** How a table writes the signs that a terminal may lack. */
public enum Signs {
  PLAIN("+-", "us", "/s2"),
  TYPESET("\u00b1", "\u00b5s", "/s\u00b2");

  private final String plusMinus;
  private final String microseconds;
  private final String perSecondSquared;

  Signs(String plusMinus, String microseconds, String perSecondSquared) {
    this.plusMinus = plusMinus;
    this.microseconds = microseconds;
    this.perSecondSquared = perSecondSquared;
  }

  /** Such as "Step time, us". Units are declared in plain signs, and may be empty. */
  String heading(String name, String unit) {
    String shown =
        unit.equals(PLAIN.microseconds)
            ? microseconds
            : unit.replace(PLAIN.perSecondSquared, perSecondSquared);
    return unit.isEmpty() ? name : name + ", " + shown;
  }

  String margin(Estimate estimate, int places) {
    return Double.isFinite(estimate.margin())
        ? plusMinus + Rounded.number(estimate.margin(), places)
        : "-";
  }

  /** Such as "4.80% +-0.31". */
  String percent(Estimate estimate, int places) {
    return Rounded.percent(estimate.value(), places)
        + (Double.isFinite(estimate.value() + estimate.margin())
            ? " " + margin(estimate, places)
            : "");
  }
}
