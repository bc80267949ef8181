package org.ecoplatoon.ui.chart;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.ecoplatoon.charts.plot.DrawingSurface;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.ui.widgets.Widgets;

/** Draws on a control or an image. */
public record GcSurface(GC gc) implements DrawingSurface {
  private static int[] rounded(double[] points) {
    return Arrays.stream(points)
        .mapToInt(each -> (int) Math.round(Math.clamp(each, -1e5, 1e5)))
        .toArray();
  }

  @Override
  public void line(int colour, double thickness, boolean dashed, double... points) {
    gc.setAntialias(SWT.ON);
    gc.setForeground(Widgets.colour(colour));
    gc.setLineAttributes(new LineAttributes((float) thickness, SWT.CAP_FLAT, SWT.JOIN_ROUND));
    gc.setLineDash(dashed ? new int[] {6, 4} : null);
    gc.drawPolyline(rounded(points));
  }

  @Override
  public void fill(int colour, double opacity, double... points) {
    gc.setAntialias(SWT.ON);
    gc.setBackground(Widgets.colour(colour));
    gc.setAlpha((int) (255 * opacity));
    gc.fillPolygon(rounded(points));
    gc.setAlpha(255);
  }

  @Override
  public void text(String text, double x, double y, double anchor) {
    Point size = gc.stringExtent(text);
    gc.setForeground(Widgets.colour(Palette.INK));
    gc.drawString(text, (int) (x - anchor * size.x), (int) (y - size.y / 2.0), true);
  }

  @Override
  public void uprightText(String text, double x, double y) {
    var straight = new Transform(gc.getDevice());
    var turned = new Transform(gc.getDevice());
    gc.getTransform(straight);
    gc.getTransform(turned);
    turned.translate((float) x, (float) y);
    turned.rotate(-90);
    gc.setTransform(turned);
    text(text, 0, 0, 0.5);
    gc.setTransform(straight);
    straight.dispose();
    turned.dispose();
  }

  @Override
  public double textWidth(String text) {
    return gc.stringExtent(text).x;
  }

  @Override
  public void clipped(double left, double top, double width, double height, Runnable drawing) {
    gc.setClipping((int) left, (int) top, (int) width, (int) height);
    drawing.run();
    gc.setClipping((Rectangle) null);
  }
}
