package org.ecoplatoon.ui.chart;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.ecoplatoon.charts.figure.Shape;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.ui.widgets.Widgets;

/** Draws on a control or an image. Points are x and y in turn, in pixels from the top left. */
public record GcSurface(GC gc) {
  private static int[] rounded(double[] points) {
    return Arrays.stream(points)
        .mapToInt(each -> (int) Math.round(Math.clamp(each, -1e5, 1e5)))
        .toArray();
  }

  /** What the painter of charts has made for a screen. There, text is level, and only boxes cut. */
  void draw(List<Shape> shapes) {
    for (Shape shape : shapes) {
      switch (shape) {
        case Shape.Line line ->
            line(line.colour(), line.thickness(), !line.dashes().isEmpty(), line.points());
        case Shape.Area area -> fill(area.colour(), area.opacity(), area.points());
        case Shape.Text text -> text(text.text(), text.x(), text.middle(), 0);
        case Shape.Clipped clipped -> clip(clipped, this::draw);
      }
    }
  }

  /**
   * The same between the pixels, so that what moves slowly does not jump. Areas of one colour that
   * follow each other are filled at once, which is several times as fast. They must run the same
   * way round.
   */
  void drawFinely(List<Shape> shapes) {
    for (int start = 0, end; start < shapes.size(); start = end) {
      Shape first = shapes.get(start);
      end = start + 1;
      switch (first) {
        case Shape.Area area -> {
          while (end < shapes.size()
              && shapes.get(end) instanceof Shape.Area next
              && next.colour() == area.colour()) {
            end++;
          }
          fillAtOnce(area.colour(), shapes.subList(start, end));
        }
        case Shape.Line line -> {
          Path path = new Path(gc.getDevice());
          trace(path, line.points());
          setPen(line.colour(), line.thickness(), !line.dashes().isEmpty());
          gc.drawPath(path);
          path.dispose();
        }
        case Shape.Clipped clipped -> clip(clipped, this::drawFinely);
        case Shape.Text text -> draw(List.of(text));
      }
    }
  }

  private void fillAtOnce(int colour, List<Shape> areas) {
    Path path = new Path(gc.getDevice());
    areas.forEach(each -> trace(path, ((Shape.Area) each).points()));
    gc.setAntialias(SWT.ON);
    gc.setFillRule(SWT.FILL_WINDING);
    gc.setBackground(Widgets.colour(colour));
    gc.fillPath(path);
    path.dispose();
  }

  private static void trace(Path path, double[] points) {
    path.moveTo((float) points[0], (float) points[1]);
    for (int i = 2; i < points.length; i += 2) {
      path.lineTo((float) points[i], (float) points[i + 1]);
    }
  }

  private void clip(Shape.Clipped clipped, Consumer<List<Shape>> drawer) {
    Rectangle before = gc.getClipping();
    int[] corners = rounded(clipped.outline());
    gc.setClipping(
        before.intersection(
            new Rectangle(
                corners[0], corners[1], corners[4] - corners[0], corners[5] - corners[1])));
    drawer.accept(clipped.shapes());
    gc.setClipping(before);
  }

  public void line(int colour, double thickness, boolean dashed, double... points) {
    setPen(colour, thickness, dashed);
    gc.drawPolyline(rounded(points));
  }

  private void setPen(int colour, double thickness, boolean dashed) {
    gc.setAntialias(SWT.ON);
    gc.setForeground(Widgets.colour(colour));
    gc.setLineAttributes(new LineAttributes((float) thickness, SWT.CAP_FLAT, SWT.JOIN_ROUND));
    gc.setLineDash(dashed ? new int[] {6, 4} : null);
  }

  public void fill(int colour, double opacity, double... points) {
    gc.setAntialias(SWT.ON);
    gc.setBackground(Widgets.colour(colour));
    gc.setAlpha((int) (255 * opacity));
    gc.fillPolygon(rounded(points));
    gc.setAlpha(255);
  }

  public void fillBox(int colour, double left, double top, double right, double bottom) {
    fill(colour, 1, left, top, right, top, right, bottom, left, bottom);
  }

  /** Centred vertically on y; {@code anchor} is 0 for its start at x, and 1 for its end. */
  public void text(String text, double x, double y, double anchor) {
    Point size = gc.stringExtent(text);
    gc.setForeground(Widgets.colour(Palette.INK));
    gc.drawString(text, (int) (x - anchor * size.x), (int) (y - size.y / 2.0), true);
  }

  /** Cut off with an ellipsis, if it is wider than that. */
  public String shortened(String text, int width) {
    String shown = text;
    for (int end = text.length(); end > 0 && textWidth(shown) > width; ) {
      end = text.offsetByCodePoints(end, -1);
      shown = text.substring(0, end) + "\u2026";
    }
    return shown;
  }

  public double textWidth(String text) {
    return gc.stringExtent(text).x;
  }
}
