package org.ecoplatoon.ui.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.ecoplatoon.charts.catalogue.ChartOrigin;
import org.ecoplatoon.charts.figure.FigureLabels;
import org.ecoplatoon.charts.figure.Panel;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.ui.widgets.Widgets;

/** The menu of a map, which fits it, or exports its panes as they are now. */
public final class MapMenu {
  private MapMenu() {}

  /**
   * An icon in {@code header} opens it too. {@code plots} gives the chart of a pane by its place.
   */
  public static void add(
      Composite header,
      MapCanvas canvas,
      IntFunction<Plot> plots,
      IntFunction<ChartOrigin> origins) {
    var menu = new Menu(canvas.control());
    canvas.control().setMenu(menu);
    PlotView.addOpener(header, menu, "map");
    Widgets.item(menu, "Fit All", canvas::fit);
    new MenuItem(menu, SWT.SEPARATOR);
    MenuItem figure =
        Widgets.item(
            menu,
            "Export Figure\u2026",
            () -> PlotExport.askForFigure(canvas.control(), panels(canvas, plots), origins));
    MenuItem data =
        Widgets.item(
            menu,
            "Export Data as CSV\u2026",
            () ->
                PlotExport.askForCsv(
                    menu.getShell(), panels(canvas, plots).stream().map(Panel::plot).toList()));
    menu.addListener(
        SWT.Show,
        event -> List.of(figure, data).forEach(item -> item.setEnabled(!canvas.panes().isEmpty())));
  }

  private static List<Panel> panels(MapCanvas canvas, IntFunction<Plot> plots) {
    return canvas.panes().stream()
        .filter(pane -> pane.detail().isEmpty())
        .map(
            pane -> {
              Plot plot = plots.apply(pane.place());
              return new Panel(
                  plot,
                  Optional.of(pane.view().xSpan()),
                  Optional.of(pane.view().ySpan()),
                  FigureLabels.of(plot));
            })
        .toList();
  }
}
