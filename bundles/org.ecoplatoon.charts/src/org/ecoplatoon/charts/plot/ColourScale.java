package org.ecoplatoon.charts.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import org.ecoplatoon.api.Decimals;

/**
 * Turns values into colours.
 *
 * @param label with the unit
 * @param diverging whether zero is white, with red below it and blue above
 */
public record ColourScale(String label, AxisRange span, boolean diverging) {
  private static final int STEPS = 40;
  private static final double HALF_HEIGHT = 6;

  /** It always reaches zero, and equal steps from zero are equally strong on both sides. */
  public static ColourScale aroundZero(String label, AxisRange values) {
    return new ColourScale(
        label, new AxisRange(Math.min(0, values.lower()), Math.max(0, values.upper())), true);
  }

  public int colour(double value) {
    if (diverging) {
      double reach = Math.max(-span.lower(), span.upper());
      return Palette.diverging(reach > 0 ? value / reach : 0);
    }
    double width = span.upper() - span.lower();
    return Palette.ramp(width > 0 ? (value - span.lower()) / width : 0.5);
  }

  /** Draws its label and a bar between its ends, within {@code width}. Returns where it ends. */
  public double draw(DrawingSurface surface, double left, double y, double width) {
    String start = label + ":  " + end(span.lower());
    String end = end(span.upper());
    boolean crossesZero = diverging && span.lower() < 0 && span.upper() > 0;
    double words = surface.textWidth(start + end + (crossesZero ? " 0 " : "")) + 14;
    double length = Math.clamp(width - words, 30, 180);
    surface.text(start, left, y, 0);
    double x = left + surface.textWidth(start) + 6;
    if (crossesZero) {
      // The bar is cut at zero, and the number stands in the cut.
      double below = length * span.lower() / (span.lower() - span.upper());
      x = drawBar(surface, x, y, below, span.lower(), 0);
      double cut = surface.textWidth(" 0 ");
      surface.text("0", x + cut / 2, y, 0.5);
      x = drawBar(surface, x + cut, y, length - below, 0, span.upper());
    } else {
      x = drawBar(surface, x, y, length, span.lower(), span.upper());
    }
    surface.text(end, x + 6, y, 0);
    return x + 6 + surface.textWidth(end);
  }

  private double drawBar(
      DrawingSurface surface, double left, double y, double length, double from, double to) {
    double right = left + length;
    double top = y - HALF_HEIGHT;
    double bottom = y + HALF_HEIGHT;
    for (int i = 0; i < STEPS; i++) {
      double x = left + length * i / STEPS;
      surface.fillBox(
          colour(from + (to - from) * i / (STEPS - 1)),
          x,
          top,
          Math.min(right, x + length / STEPS + 1),
          bottom);
    }
    surface.line(
        Palette.GREY, 1, false, left, top, right, top, right, bottom, left, bottom, left, top);
    return right;
  }

  private static String end(double value) {
    return Double.isFinite(value)
        ? Decimals.format(BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue())
        : "-";
  }
}
