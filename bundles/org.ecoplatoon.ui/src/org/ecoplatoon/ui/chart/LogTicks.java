package org.ecoplatoon.ui.chart;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ICustomPaintListener;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.ui.widgets.Widgets;

/**
 * Draws a logarithmic axis with ticks at round values. SWTChart would put them at 3.16 and such.
 */
final class LogTicks {
  private static final int MARK = 5;

  private final Chart chart;
  private final boolean upright;
  private PlotAxis description = PlotAxis.linear("");
  private AxisRange span = new AxisRange(0, 1);

  LogTicks(Chart chart, boolean upright) {
    this.chart = chart;
    this.upright = upright;
    chart.addPaintListener(event -> paintAxis(event.gc));
    chart
        .getPlotArea()
        .addCustomPaintListener(
            new ICustomPaintListener() {
              @Override
              public void paintControl(@Nullable PaintEvent event) {
                paintGrid(Objects.requireNonNull(event).gc);
              }

              @Override
              public boolean drawBehindSeries() {
                return true;
              }
            });
  }

  private IAxis axis() {
    return upright ? chart.getAxisSet().getYAxis(0) : chart.getAxisSet().getXAxis(0);
  }

  /** SWTChart's own ticks stay in the colour of the paper, so that it leaves their room. */
  void follow(PlotAxis shown, AxisRange shownSpan) {
    description = shown;
    span = shownSpan;
    axis()
        .getTick()
        .setForeground(
            Widgets.colour(shown.logarithmic() ? Palette.PAPER : Widgets.HINT.onPaper()));
  }

  private double[] ticks() {
    Point size = chart.getPlotArea().getControl().getSize();
    return description.logarithmic()
        ? description.ticks(span, Math.max(4, upright ? size.y / 30 : size.x / 60))
        : new double[0];
  }

  private int pixel(double tick) {
    return axis().getPixelCoordinate(description.scaled(tick));
  }

  private void paintGrid(GC gc) {
    Point size = chart.getPlotArea().getControl().getSize();
    var surface = new GcSurface(gc);
    for (double tick : ticks()) {
      int at = pixel(tick);
      surface.line(
          Palette.GRID,
          1,
          false,
          upright ? new double[] {0, at, size.x, at} : new double[] {at, 0, at, size.y});
    }
  }

  private void paintAxis(GC gc) {
    if (!description.logarithmic()) {
      return;
    }
    Rectangle area = chart.getPlotArea().getControl().getBounds();
    int left = area.x - 1;
    int bottom = area.y + area.height;
    gc.setForeground(Widgets.colour(Widgets.HINT.onPaper()));
    gc.setFont(chart.getParent().getFont());
    gc.drawLine(left, bottom, upright ? left : left + area.width, upright ? area.y : bottom);
    for (double tick : ticks()) {
      String label = description.format(tick);
      Point extent = gc.stringExtent(label);
      if (upright) {
        int y = area.y + pixel(tick);
        gc.drawLine(left - MARK, y, left, y);
        gc.drawString(label, left - MARK - 3 - extent.x, y - extent.y / 2, true);
      } else {
        int x = area.x + pixel(tick);
        gc.drawLine(x, bottom, x, bottom + MARK);
        gc.drawString(
            label,
            Math.min(x - extent.x / 2, chart.getSize().x - extent.x),
            bottom + 2 * MARK,
            true);
      }
    }
  }
}
