package org.ecoplatoon.ui.chart;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.ecoplatoon.charts.plot.Plot;

/** The menu of a map, which fits it, or exports one of its panes as it is now. */
public final class MapMenu {
  private MapMenu() {}

  /**
   * An icon in {@code header} opens it too. {@code plots} gives the chart of a pane by its place.
   */
  public static void add(Composite header, MapCanvas canvas, IntFunction<Plot> plots) {
    var menu = new Menu(canvas.control());
    canvas.control().setMenu(menu);
    PlotView.addOpener(header, menu, "map");
    menu.addListener(
        SWT.Show,
        event -> {
          Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
          PlotView.addItem(menu, "Fit All", canvas::fit);
        });
  }
}
