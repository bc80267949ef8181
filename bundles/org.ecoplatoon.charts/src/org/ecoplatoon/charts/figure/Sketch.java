package org.ecoplatoon.charts.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Collects the shapes of a figure, so that every format draws the very same. */
final class Sketch {
  static final int BLACK = 0;
  static final double HAIRLINE = 0.8;
  static final List<Double> DASHED = List.of(6.0, 3.5);

  /**
   * Far outside any figure. Points of a chart that is zoomed in may lie farther than PDF allows.
   */
  private static final double FAR = 1e7;

  private final Typeface typeface;
  private final boolean grey;
  private final Set<Integer> lacking = new TreeSet<>();
  private List<Shape> shapes = new ArrayList<>();

  Sketch(Typeface typeface, boolean grey) {
    this.typeface = typeface;
    this.grey = grey;
  }

  List<Shape> shapes() {
    return shapes;
  }

  /** The characters that were written, but that the font does not have. */
  Set<Integer> lacking() {
    return lacking;
  }

  private int shown(int colour) {
    return grey
        ? 0x010101
            * (int)
                Math.round(
                    0.299 * (colour >> 16 & 0xff)
                        + 0.587 * (colour >> 8 & 0xff)
                        + 0.114 * (colour & 0xff))
        : colour;
  }

  private static double[] near(double[] points) {
    double[] near = new double[points.length];
    Arrays.setAll(near, i -> Math.clamp(points[i], -FAR, FAR));
    return near;
  }

  void line(int colour, double thickness, boolean dashed, double... points) {
    line(colour, thickness, dashed ? DASHED : List.of(), points);
  }

  /** The line has a gap at each point that is not finite. */
  void line(int colour, double thickness, List<Double> dashes, double... points) {
    int start = 0;
    for (int i = 0; i <= points.length; i += 2) {
      if (i == points.length || !Double.isFinite(points[i] + points[i + 1])) {
        if (i - start >= 4) {
          shapes.add(
              new Shape.Line(
                  shown(colour), thickness, dashes, near(Arrays.copyOfRange(points, start, i))));
        }
        start = i + 2;
      }
    }
  }

  void fill(int colour, double opacity, double... points) {
    if (Arrays.stream(points).allMatch(Double::isFinite)) {
      shapes.add(new Shape.Area(shown(colour), opacity, near(points)));
    }
  }

  void fillBox(int colour, double left, double top, double right, double bottom) {
    fill(colour, 1, left, top, right, top, right, bottom, left, bottom);
  }

  /** Fills the part of an outline that lies in {@code shown} with lines at an angle in degrees. */
  void hatch(int colour, double angle, double spacing, double[] outline, Box shown) {
    Box box = Box.around(outline).within(shown);
    if (!(box.width() > 0 && box.height() > 0)) {
      return;
    }
    double reach = StrictMath.hypot(box.width(), box.height()) / 2;
    double alongX = StrictMath.cos(Math.toRadians(angle));
    double alongY = -StrictMath.sin(Math.toRadians(angle));
    // Counted from the page's corner, so that the lines of neighbouring areas meet.
    double centre = alongX * box.centreY() - alongY * box.centreX();
    clipped(
        outline,
        () -> {
          for (double offset = Math.ceil((centre - reach) / spacing) * spacing - centre;
              offset <= reach;
              offset += spacing) {
            double x = box.centreX() - alongY * offset;
            double y = box.centreY() + alongX * offset;
            line(
                colour,
                HAIRLINE,
                false,
                x - alongX * reach,
                y - alongY * reach,
                x + alongX * reach,
                y + alongY * reach);
          }
        });
  }

  /** Centred vertically on y; {@code anchor} is 0 for its start at x, and 1 for its end. */
  void text(String text, double x, double y, double anchor) {
    lines(List.of(Phrase.plain(text)), x, y - Typeface.LINE_HEIGHT / 2, anchor);
  }

  private void write(Phrase line, double x, double y, boolean upright) {
    line.letters().codePoints().filter(each -> !typeface.has(each)).forEach(lacking::add);
    shapes.add(new Shape.Text(typeface.runs(line), x, y, upright));
  }

  /** Lines below each other, from {@code top} on. */
  void lines(List<Phrase> lines, double x, double top, double anchor) {
    for (int i = 0; i < lines.size(); i++) {
      double y = top + (i + 0.5) * Typeface.LINE_HEIGHT + Typeface.BASELINE;
      write(lines.get(i), x - anchor * typeface.width(lines.get(i)), y, false);
    }
  }

  /** Centred lines beside each other, from {@code left} on, which are read from below. */
  void uprightLines(List<Phrase> lines, double left, double centreY) {
    for (int i = 0; i < lines.size(); i++) {
      double x = left + (i + 0.5) * Typeface.LINE_HEIGHT + Typeface.BASELINE;
      write(lines.get(i), x, centreY + typeface.width(lines.get(i)) / 2, true);
    }
  }

  /** The same, moved as far as it takes to stay within the height of a box. */
  void uprightLinesWithin(List<Phrase> lines, double left, double centreY, Box side) {
    uprightLines(
        lines, left, Axes.centred(centreY, typeface.widest(lines), side.top(), side.bottom()));
  }

  double textWidth(String text) {
    return typeface.width(text);
  }

  void clipped(double[] outline, Runnable drawing) {
    List<Shape> outer = shapes;
    shapes = new ArrayList<>();
    drawing.run();
    outer.add(new Shape.Clipped(near(outline), shapes));
    shapes = outer;
  }
}
