package org.ecoplatoon.charts.figure;

import java.util.List;
import java.util.function.Consumer;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.MapPanes;
import org.ecoplatoon.charts.plot.MapPanes.Pane;
import org.ecoplatoon.charts.plot.MapView;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.PlotAxis;

/** Draws maps for a window, which keeps the ground while only the traffic moves. */
public final class ScreenMaps {
  private static final double TICK_SPACING = 110;
  private static final double TICK = 4;
  private static final double INSET = 10;
  private static final int BARS_IN_WIDTH = 12;
  private static final PlotAxis METRES = PlotAxis.linear("");

  private final Typeface typeface = new Typeface();

  /** With its scale. */
  public List<Shape> ground(Pane pane) {
    Sketch sketch = painted(pane, MapPainter::drawGround);
    Box box = boxOf(pane);
    MapView view = pane.view();
    if (pane.detail().isPresent()) {
      AxisRange part = pane.detail().get().xSpan();
      double left = box.left() + METRES.share(view.xSpan(), part.lower()) * box.width();
      double right = box.left() + METRES.share(view.xSpan(), part.upper()) * box.width();
      sketch.line(
          Palette.GREY,
          1,
          false,
          new Box(left, box.top(), right, box.bottom()).within(box).grown(-0.5).outline());
    } else if (view.map().isStrip()) {
      drawRuler(sketch, view, box);
    } else {
      drawBar(sketch, view, box);
    }
    return sketch.shapes();
  }

  public List<Shape> traffic(Pane pane) {
    return painted(pane, MapPainter::drawTraffic).shapes();
  }

  private static Box boxOf(Pane pane) {
    MapView view = pane.view();
    return new Box(pane.left(), pane.top(), pane.left() + view.width(), pane.top() + view.height());
  }

  private Sketch painted(Pane pane, Consumer<MapPainter> part) {
    var sketch = new Sketch(typeface, false);
    Box box = boxOf(pane);
    var painter =
        new MapPainter(sketch, box, pane.view().xSpan(), pane.view().ySpan(), pane.scene());
    sketch.clipped(box.outline(), () -> part.accept(painter));
    return sketch;
  }

  private static void drawRuler(Sketch sketch, MapView view, Box box) {
    for (double tick : METRES.ticks(view.xSpan(), (int) Math.max(3, view.width() / TICK_SPACING))) {
      double x = box.left() + METRES.share(view.xSpan(), tick) * box.width();
      sketch.line(Palette.GREY, 1, false, x, box.bottom(), x, box.bottom() + TICK);
      String label = METRES.format(tick) + " m";
      // A screen's font may be wider than ours.
      if (Math.min(x - box.left(), box.right() - x) > 0.7 * sketch.textWidth(label)) {
        sketch.text(label, x, box.bottom() + MapPanes.RULER_HEIGHT / 2.0, 0.5);
      }
    }
  }

  private static void drawBar(Sketch sketch, MapView view, Box box) {
    double[] ticks = METRES.ticks(view.xSpan(), BARS_IN_WIDTH);
    double metres = ticks[1] - ticks[0];
    double start = box.left() + INSET;
    double end = start + metres * view.scale();
    double y = box.bottom() - INSET - 0.5;

    sketch.line(Palette.INK, 1, false, start, y - TICK, start, y, end, y, end, y - TICK);
    sketch.text(METRES.format(metres) + " m", end + TICK, y - TICK / 2, 0);
  }
}
