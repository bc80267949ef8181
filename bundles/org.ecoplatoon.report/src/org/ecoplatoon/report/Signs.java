package org.ecoplatoon.report;

import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.charts.plot.Typeset;
import org.ecoplatoon.results.statistics.Estimate;

/** How a table writes the signs that a terminal may lack. */
public enum Signs {
  PLAIN,
  TYPESET;

  /** Such as "Step time, us". Units are declared in plain signs, and may be empty. */
  String heading(String name, String unit) {
    String plain = unit.isEmpty() ? name : name + ", " + unit;
    return this == PLAIN ? plain : Typeset.of(plain);
  }

  String margin(Estimate estimate, int places) {
    return Double.isFinite(estimate.margin())
        ? (this == PLAIN ? "+-" : "\u00b1") + Rounded.number(estimate.margin(), places)
        : "-";
  }

  /** Such as "4.80% +-0.31". */
  String percent(Estimate estimate, int places) {
    return Rounded.percent(estimate.value(), places) + anyMargin(estimate, places);
  }

  /** Such as "7.12 +-0.08". */
  String number(Estimate estimate, int places) {
    return Rounded.number(estimate.value(), places) + anyMargin(estimate, places);
  }

  private String anyMargin(Estimate estimate, int places) {
    return Double.isFinite(estimate.value() + estimate.margin())
        ? " " + margin(estimate, places)
        : "";
  }
}
