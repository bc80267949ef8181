package org.ecoplatoon.ui.chart;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.ecoplatoon.report.plot.Legend;
import org.ecoplatoon.report.plot.Palette;
import org.ecoplatoon.report.plot.Plot;
import org.ecoplatoon.ui.widgets.Widgets;

/** A legend that takes as many rows as its width needs. */
public final class LegendBar {
  private final Canvas canvas;
  private Plot plot = Plot.of("", "", "", List.of());

  public LegendBar(Composite parent) {
    canvas = Widgets.wide(new Canvas(parent, SWT.NO_FOCUS));
    canvas.setBackground(Widgets.colour(Palette.PAPER));
    ((GridData) canvas.getLayoutData()).heightHint = Legend.ROW_HEIGHT;
    canvas.addPaintListener(event -> paint(event.gc));
  }

  public void show(Plot newPlot) {
    plot = newPlot;
    canvas.redraw();
  }

  /** One legend for several charts. */
  public void showAll(Plot... plots) {
    show(
        Plot.of("", "", "", Arrays.stream(plots).flatMap(each -> each.series().stream()).toList()));
  }

  private void paint(GC gc) {
    int height = Legend.draw(plot, new GcSurface(gc), 4, 0, canvas.getSize().x - 8);
    var data = (GridData) canvas.getLayoutData();
    if (data.heightHint != height) {
      data.heightHint = height;
      canvas.requestLayout();
    }
  }
}
