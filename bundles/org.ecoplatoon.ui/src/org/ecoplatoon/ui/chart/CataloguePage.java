package org.ecoplatoon.ui.chart;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.ecoplatoon.charts.catalogue.Catalogue;
import org.ecoplatoon.charts.catalogue.Chart;
import org.ecoplatoon.ui.widgets.Widgets;

/** All charts of a folder, under the names that the figure command takes, and the chosen one. */
public final class CataloguePage {
  private static final int LIST_WIDTH = 240;
  private static final int WIDEST_LIST = 340;

  private CataloguePage() {}

  /** {@code id} names its chart. */
  public static void create(Composite page, String id, Catalogue catalogue) {
    create(page, id, catalogue, ChartPanel::load);
  }

  /** {@code drawer} puts the chosen chart into the panel. */
  public static void create(
      Composite page, String id, Catalogue catalogue, BiConsumer<ChartPanel, Chart> drawer) {
    List<Chart> charts = catalogue.listed();
    Composite halves = Widgets.filling(Widgets.panel(page, 2, 0));
    Table list = Widgets.named("charts", new Table(halves, SWT.SINGLE | SWT.BORDER));

    list.setToolTipText("The figure command takes the same names.");
    charts.forEach(chart -> new TableItem(list, SWT.NONE).setText(catalogue.nameOf(chart)));
    int width = Math.clamp(list.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, LIST_WIDTH, WIDEST_LIST);
    GridDataFactory.fillDefaults().grab(false, true).hint(width, 10).applyTo(list);
    Composite right = Widgets.filling(Widgets.panel(halves, 1, 0));
    Label description = Widgets.hint(right, "");
    var panel = new ChartPanel(right, id, Map.of());
    Runnable show =
        () -> {
          if (list.getSelectionIndex() >= 0) {
            Chart chart = charts.get(list.getSelectionIndex());
            Widgets.setText(description, chart.description());
            panel.call(catalogue.nameOf(chart));
            drawer.accept(panel, chart);
          }
        };
    Widgets.onSelection(show, list);
    list.select(0);
    show.run();
  }
}
