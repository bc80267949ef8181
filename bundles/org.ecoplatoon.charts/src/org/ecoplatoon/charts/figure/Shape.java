package org.ecoplatoon.charts.figure;

import java.util.List;
import java.util.stream.Collectors;

/** A part of a drawing. Points are x and y in turn, from the top left; colours are 0xRRGGBB. */
public sealed interface Shape {
  /** {@code dashes} are the lengths of strokes and gaps in turn; none make a solid line. */
  record Line(int colour, double thickness, List<Double> dashes, double[] points)
      implements Shape {}

  record Area(int colour, double opacity, double[] points) implements Shape {}

  /** One black line of text, from the start of its baseline. An upright one is read from below. */
  record Text(List<Run> runs, double x, double y, boolean upright) implements Shape {
    /** Letters of one size, from a point along and below the baseline. Size 1 is the usual one. */
    public record Run(String text, double along, double below, double size) {}

    public String text() {
      return runs.stream().map(Run::text).collect(Collectors.joining());
    }

    /** The height of the middle of a level one. */
    public double middle() {
      return y - Typeface.BASELINE;
    }
  }

  /** Shapes that are cut to an outline. */
  record Clipped(double[] outline, List<Shape> shapes) implements Shape {}
}
