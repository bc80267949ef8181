package org.ecoplatoon.charts.figure;

import java.util.List;
import org.ecoplatoon.charts.plot.MapView;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.RoadScene;

/** Draws maps for a window, which keeps the ground while only the traffic moves. */
public final class ScreenMaps {
  /** In pixels: what a ruler takes below a strip. */
  public static final int RULER_HEIGHT = 20;

  private static final double TICK_SPACING = 110;
  private static final double TICK = 4;
  private static final double INSET = 10;

  private final Typeface typeface = new Typeface();

  public List<Shape> ground(RoadScene scene, MapView view) {
    var sketch = new Sketch(typeface, false);
    painter(sketch, scene, view).drawGround();
    return sketch.shapes();
  }

  public List<Shape> traffic(RoadScene scene, MapView view) {
    var sketch = new Sketch(typeface, false);
    painter(sketch, scene, view).drawTraffic();
    return sketch.shapes();
  }

  private static MapPainter painter(Sketch sketch, RoadScene scene, MapView view) {
    return new MapPainter(
        sketch, new Box(0, 0, view.width(), view.height()), view.xSpan(), view.ySpan(), scene);
  }

  /** Positions along a strip, below the view. For another map, a bar in the view's corner. */
  public List<Shape> scale(MapView view) {
    var sketch = new Sketch(typeface, false);
    PlotAxis axis = PlotAxis.linear("");
    double[] ticks = axis.ticks(view.xSpan(), (int) Math.max(3, view.width() / TICK_SPACING));
    if (view.map().isStrip()) {
      for (double tick : ticks) {
        double x = axis.share(view.xSpan(), tick) * view.width();
        sketch.line(Palette.GREY, 1, false, x, view.height(), x, view.height() + TICK);
        String label = axis.format(tick) + " m";
        if (Math.min(x, view.width() - x) > sketch.textWidth(label) / 2) {
          sketch.text(label, x, view.height() + (RULER_HEIGHT + TICK) / 2, 0.5);
        }
      }
    } else if (ticks.length > 1) {
      double end = INSET + (ticks[1] - ticks[0]) * view.scale();
      double y = view.height() - INSET;
      sketch.line(Palette.INK, 1, false, INSET, y - TICK, INSET, y, end, y, end, y - TICK);
      sketch.text(axis.format(ticks[1] - ticks[0]) + " m", end + TICK, y - TICK / 2, 0);
    }
    return sketch.shapes();
  }
}
