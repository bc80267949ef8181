package org.ecoplatoon.charts.figure;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.RoadScene;
import org.ecoplatoon.charts.plot.Series;

/** Draws series, and their samples in the legend. */
record SeriesPainter(Sketch sketch, Plot plot, Pens pens) {
  static final double SAMPLE_WIDTH = 26;
  private static final double RADIUS = 3.2;
  private static final double MARKER_SPACING = 64;
  private static final double[] HATCH_ANGLES = {45, 135, 0, 90};

  /**
   * What SWTChart cannot draw: a heat map, a map, a time-space diagram, stacked bars and
   * collisions.
   */
  void drawColours(ChartArea area) {
    drawAreas(area);
    drawCollisions(area);
  }

  private void drawAreas(ChartArea area) {
    if (plot.heat().isPresent()) {
      new HeatPainter(sketch, pens.isGrey()).drawCells(area, this);
    }
    plot.shading().ifPresent(shading -> new ShadePainter(sketch, shading, area).draw());
    plot.scene()
        .ifPresent(
            scene -> new MapPainter(sketch, area.box(), area.xSpan(), area.ySpan(), scene).draw());
    new RoadMarkPainter(sketch).draw(area);
    new StackPainter(sketch, pens.isGrey()).draw(area);
  }

  void draw(ChartArea area) {
    drawAreas(area);
    List<Series> layers = plot.heat().isPresent() ? List.of() : plot.layers(area.xSpan());
    for (Series series : layers) {
      Pens.Pen pen = pens.of(series);
      double[] points = area.points(series);
      switch (series.style()) {
        case LINE, DASHED -> sketch.line(pen.colour(), pen.thickness(), pen.dashes(), points);
        case BARS -> drawBars(pen, points, area.box());
        case DOTS, TRIANGLES, CROSSES -> drawPoints(series, points, area.box());
        default -> throw new IllegalStateException(series.style() + " is no layer.");
      }
    }
    for (Series series : layers) {
      if (series.style().isLine() && pens.of(series).marked()) {
        drawMarkersAlong(pens.of(series), area.points(series), area.box());
      }
    }
    drawCollisions(area);
  }

  /** Above all else. A heat map has drawn its own, to the size of its cells. */
  private void drawCollisions(ChartArea area) {
    Box box = area.box();
    // A collision ends a run, and so often lies on the very edge.
    var shown = new Box(box.left() - 1, box.top() - 1, box.right() + 1, box.bottom() + 1);
    Map<Long, Integer> stacked = new HashMap<>();
    for (Series series : plot.collisions().filter(each -> plot.heat().isEmpty()).toList()) {
      double[] points = area.points(series);
      for (int i = 0; i < points.length; i += 2) {
        if (Double.isNaN(series.y()[i / 2])) {
          // Those at one place stand side by side, since a height would pass for a value.
          int earlier = stacked.merge(Math.round(points[i]), 1, Integer::sum) - 1;
          points[i] += (earlier % 2 == 0 ? 1 : -1) * ((earlier + 1) / 2) * 4 * RADIUS;
          points[i + 1] = box.bottom() - 2.6 * RADIUS;
        }
      }
      drawPoints(series, points, shown);
    }
  }

  private void drawBars(Pens.Pen pen, double[] outline, Box shown) {
    if (pens.isGrey()) {
      int round = pen.place() / HATCH_ANGLES.length;
      double angle = HATCH_ANGLES[pen.place() % HATCH_ANGLES.length];
      sketch.hatch(
          pen.colour(), angle + (round == 2 ? 22 : 0), round == 1 ? 2.5 : 5, outline, shown);
    } else {
      sketch.fill(pen.colour(), 0.25, outline);
    }
    sketch.line(pen.colour(), 1, false, outline);
  }

  /** One that another of its series would hide is left out, which keeps the file small. */
  private void drawPoints(Series series, double[] points, Box shown) {
    boolean many = points.length > 2 * 60;
    double grain = series.style().isMark() ? 2 : 0.5;
    Set<List<Long>> taken = new HashSet<>();
    for (int i = 0; i < points.length; i += 2) {
      if (shown.contains(points[i], points[i + 1])
          && taken.add(List.of(Math.round(points[i] / grain), Math.round(points[i + 1] / grain)))) {
        drawPoint(series, points[i], points[i + 1], many ? 0.65 * RADIUS : RADIUS);
      }
    }
  }

  void drawPoint(Series series, double x, double y, double radius) {
    Pens.Pen pen = pens.of(series);
    if (series.style() == Series.Style.TRIANGLES) {
      sketch.fill(
          pen.colour(),
          1,
          x,
          y - 1.3 * radius,
          x + 1.2 * radius,
          y + radius,
          x - 1.2 * radius,
          y + radius);
    } else if (series.style() == Series.Style.CROSSES) {
      // A white rim shows it on a dark marker or cell too.
      drawCross(Palette.PAPER, 0.7 * radius, x, y, radius);
      drawCross(pen.colour(), 0.35 * radius, x, y, radius);
    } else if (series.style() == Series.Style.BURSTS) {
      Marker.drawStar(sketch, pen.colour(), x, y, radius);
      if (pens.isGrey() && series.colour() != Palette.INK) {
        // Without colours, its controller's marker says whose it is.
        new Marker(pen.place()).draw(sketch, Palette.PAPER, x, y, 0.6 * radius);
      }
    } else if (pens.isOnScreen()) {
      Marker.drawDot(sketch, pen.colour(), x, y, radius);
    } else {
      new Marker(pen.place()).draw(sketch, pen.colour(), x, y, radius);
    }
  }

  private void drawCross(int colour, double thickness, double x, double y, double radius) {
    sketch.line(colour, thickness, false, x - radius, y - radius, x + radius, y + radius);
    sketch.line(colour, thickness, false, x - radius, y + radius, x + radius, y - radius);
  }

  /** Each pen has its own places, so that the markers of lines that coincide do not. */
  private void drawMarkersAlong(Pens.Pen pen, double[] points, Box shown) {
    double next = shown.left() + RADIUS + MARKER_SPACING * (0.382 * (pen.place() + 1) % 1);
    boolean any = false;
    for (int i = 2; i < points.length; i += 2) {
      for (; next <= Math.min(points[i], shown.right() - RADIUS); next += MARKER_SPACING) {
        if (next > points[i - 2]) {
          double share = (next - points[i - 2]) / (points[i] - points[i - 2]);
          new Marker(pen.place())
              .draw(
                  sketch,
                  pen.colour(),
                  next,
                  points[i - 1] + share * (points[i + 1] - points[i - 1]),
                  RADIUS);
          any = true;
        }
      }
    }
    if (!any) {
      int middle = points.length / 4 * 2;
      new Marker(pen.place())
          .draw(sketch, pen.colour(), points[middle], points[middle + 1], RADIUS);
    }
  }

  void drawSample(Series series, double left, double y) {
    Pens.Pen pen = pens.of(series);
    double middle = left + SAMPLE_WIDTH / 2;
    var box = new Box(left + 2, y - 5, left + SAMPLE_WIDTH - 2, y + 5);
    if (series.style() == Series.Style.STACKED) {
      new StackPainter(sketch, pens.isGrey()).drawBar(plot, series, box, box);
    } else if (series.style() == Series.Style.BARS) {
      drawBars(pen, box.outline(), box);
    } else if (series.style() == Series.Style.PHASES) {
      new RoadMarkPainter(sketch).drawPhase(series.colour(), box.left(), box.right(), y);
    } else if (series.style().isLaneChange()) {
      new RoadMarkPainter(sketch).drawChange(series, middle, y);
    } else if (series.style() == Series.Style.RIM) {
      ShadePainter.drawSampleOfRim(sketch, series, box.left(), box.right(), y);
    } else if (series.style() == Series.Style.VEHICLE) {
      CarPainter.drawSample(sketch, RoadScene.Mark.valueOf(series.part()), middle, y);
    } else if (series.style().isLine()) {
      sketch.line(pen.colour(), pen.thickness(), pen.dashes(), left, y, left + SAMPLE_WIDTH, y);
      boolean throughDots =
          plot.series().stream()
              .anyMatch(
                  each -> each.style() == Series.Style.DOTS && each.name().equals(series.name()));
      if (pen.marked() || throughDots) {
        drawPoint(series, middle, y, RADIUS);
      }
    } else {
      drawPoint(series, middle, y, RADIUS);
    }
  }
}
