package org.ecoplatoon.charts.figure;

import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.InputException;

/**
 * How a figure is to look in print.
 *
 * @param fontSize of all text, in points at that size
 * @param grey whether dashes, markers and hatching take the place of colours
 */
public record FigureStyle(
    FigureSize size, double fontSize, LegendPlace legend, boolean grey, Arrangement arrangement) {
  public static final FigureStyle DEFAULT =
      new FigureStyle(FigureSize.Preset.ONE_COLUMN.size(), 8, LegendPlace.TOP, false);

  /** Where the legend stands. A colour scale always stands on the right. */
  public enum LegendPlace {
    TOP,
    BOTTOM,
    RIGHT,
    /** In a part of the chart that has no data, or else at the top. */
    INSIDE,
    NONE
  }

  /** Throws InputException for a font size that cannot be meant. */
  public FigureStyle {
    if (!(fontSize >= 4 && fontSize <= 72)) {
      throw new InputException(
          "The font size is " + Decimals.format(fontSize) + " pt, but must be from 4 to 72 pt.");
    }
  }

  /** With any panels above each other. */
  public FigureStyle(FigureSize size, double fontSize, LegendPlace legend, boolean grey) {
    this(size, fontSize, legend, grey, Arrangement.STACKED);
  }

  FigureStyle withSize(FigureSize other) {
    return new FigureStyle(other, fontSize, legend, grey, arrangement);
  }

  FigureStyle withLegend(LegendPlace other) {
    return new FigureStyle(size, fontSize, other, grey, arrangement);
  }

  /** The points in one unit of a {@link Sketch}. */
  double unitPoints() {
    return fontSize / Typeface.SIZE;
  }
}
