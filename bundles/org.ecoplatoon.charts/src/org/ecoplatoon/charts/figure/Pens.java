package org.ecoplatoon.charts.figure;

import java.util.List;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Series;

/** Decides how each series of a chart is told from the others: by colour, or without it. */
final class Pens {
  private static final double THICKNESS = 1.4;
  private static final List<List<Double>> DASHES =
      List.of(List.of(), Sketch.DASHED, List.of(1.5, 2.2), List.of(8.0, 2.5, 1.5, 2.5));
  private static final int[] TONES = {Sketch.BLACK, 0x666666, 0x333333};
  private static final int CONTEXT_TONE = 0xb4b4b4;

  /** Where a chart is seen. */
  enum Medium {
    /** A window or a web page. All dots are round, as SWTChart's are, and many shine through. */
    SCREEN,
    /** Dots differ in form too, since colour may be lost. */
    PRINT,
    GREY_PRINT
  }

  /**
   * How one series is drawn.
   *
   * @param place from 0; it chooses the marker and the hatching
   * @param marked whether its line carries markers
   */
  record Pen(int colour, double thickness, List<Double> dashes, int place, boolean marked) {}

  private final Medium medium;
  private final List<Integer> colours;
  private final boolean hasDots;
  private final boolean dashesAreFree;
  private final boolean inPalette;

  Pens(Plot plot, Medium medium) {
    this(plot.series(), medium);
  }

  Pens(List<Series> all, Medium medium) {
    this.medium = medium;
    List<Series> own =
        all.stream()
            .filter(
                each -> each.x().length > 0 && !each.style().isMark() && !isNeutral(each.colour()))
            .toList();
    colours = own.stream().map(Series::colour).distinct().toList();
    hasDots = own.stream().anyMatch(each -> each.style() == Series.Style.DOTS);
    // A chart's own dashes have a meaning, such as the bounds of an interval.
    dashesAreFree =
        !hasDots
            && all.stream()
                .noneMatch(
                    each ->
                        each.style() == Series.Style.DASHED
                            && each.x().length > 0
                            && each.colour() != Palette.GREY);
    inPalette = colours.stream().allMatch(each -> Palette.placeOf(each) >= 0);
  }

  private static boolean isNeutral(int colour) {
    return colour == Palette.GREY || colour == Palette.INK;
  }

  /** By the palette if it can be, so that a controller looks the same in every figure. */
  private int place(int colour) {
    return Math.max(0, inPalette ? Palette.placeOf(colour) : colours.indexOf(colour));
  }

  Pen of(Series series) {
    int colour = series.colour();
    int place = place(colour);
    List<Double> own = series.style() == Series.Style.DASHED ? Sketch.DASHED : List.of();
    double thickness = hasDots && !own.isEmpty() ? Sketch.HAIRLINE : THICKNESS;
    if (!isGrey()) {
      return new Pen(colour, thickness, own, place, false);
    }
    if (colour == Palette.GREY) {
      return new Pen(CONTEXT_TONE, 1.5 * thickness, own, place, false);
    }
    if (colour == Palette.INK) {
      return new Pen(
          Sketch.BLACK,
          colours.isEmpty() || !own.isEmpty() ? thickness : 2 * thickness,
          own,
          place,
          false);
    }
    boolean dashesSuffice =
        dashesAreFree
            && colours.stream().map(each -> place(each) % DASHES.size()).distinct().count()
                == colours.size();
    return new Pen(
        TONES[(place + place / DASHES.size()) % TONES.length],
        thickness,
        dashesAreFree ? DASHES.get(place % DASHES.size()) : own,
        place,
        !hasDots && !dashesSuffice && colours.size() > 1);
  }

  boolean isGrey() {
    return medium == Medium.GREY_PRINT;
  }

  boolean isOnScreen() {
    return medium == Medium.SCREEN;
  }
}
