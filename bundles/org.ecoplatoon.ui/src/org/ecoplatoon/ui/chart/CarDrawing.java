package org.ecoplatoon.ui.chart;

import java.util.Arrays;
import org.eclipse.swt.graphics.GC;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.ui.widgets.Widgets;

/** Draws a car from the side, facing right. An automated one has a sensor on its roof. */
public final class CarDrawing {
  public static final int AUTOMATED = Palette.BLUE;
  public static final int HUMAN = 0xb5b9be;
  public static final int LEADER = 0x444a50;

  /** In lengths of the car, from its rear at road level. */
  private static final double[] BODY = {
    0, .08, 0, .22, .04, .25, .16, .26, .27, .40, .60, .40, .75, .27, .95, .23, 1, .18, 1, .08
  };

  private static final double[] WINDOW = {.22, .27, .30, .37, .58, .37, .69, .27};
  private static final double[] SENSOR = {.38, .40, .38, .47, .50, .47, .50, .40};

  private CarDrawing() {}

  public static void draw(
      GC gc, double rear, double road, double length, int colour, boolean automated) {
    var surface = new GcSurface(gc);
    surface.fill(colour, 1, place(BODY, rear, road, length));
    surface.fill(Palette.PAPER, 0.85, place(WINDOW, rear, road, length));
    if (automated) {
      surface.fill(Palette.INK, 1, place(SENSOR, rear, road, length));
    }
    gc.setBackground(Widgets.colour(Palette.INK));
    int wheel = (int) Math.max(2, 0.18 * length);
    for (double axle : new double[] {0.22, 0.78}) {
      gc.fillOval((int) (rear + axle * length) - wheel / 2, (int) road - wheel, wheel, wheel);
    }
  }

  private static double[] place(double[] shape, double rear, double road, double length) {
    double[] points = new double[shape.length];
    Arrays.setAll(points, i -> i % 2 == 0 ? rear + shape[i] * length : road - shape[i] * length);
    return points;
  }
}
