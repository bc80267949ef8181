package org.ecoplatoon.charts.plot;

/**
 * Turns values into colours.
 *
 * @param label with the unit
 * @param diverging whether zero is white, with red below it and blue above
 */
public record ColourScale(String label, AxisRange span, boolean diverging) {

  /** It always reaches zero, and equal steps from zero are equally strong on both sides. */
  public static ColourScale aroundZero(String label, AxisRange values) {
    return new ColourScale(
        label, new AxisRange(Math.min(0, values.lower()), Math.max(0, values.upper())), true);
  }

  public ColourScale over(AxisRange other) {
    return new ColourScale(label, other, diverging);
  }

  public int colour(double value) {
    if (diverging) {
      double reach = Math.max(-span.lower(), span.upper());
      return Palette.diverging(reach > 0 ? value / reach : 0);
    }
    double width = span.upper() - span.lower();
    return Palette.ramp(width > 0 ? (value - span.lower()) / width : 0.5);
  }
}
