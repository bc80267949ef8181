package org.ecoplatoon.charts.plot;

/** The part of an axis that is shown. */
public record AxisRange(double lower, double upper) {
  /** The least that covers both. */
  public AxisRange with(AxisRange other) {
    return new AxisRange(Math.min(lower, other.lower), Math.max(upper, other.upper));
  }
}
