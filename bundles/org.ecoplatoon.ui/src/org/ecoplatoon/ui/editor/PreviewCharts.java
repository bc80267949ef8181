package org.ecoplatoon.ui.editor;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.run.TrajectoryChart;
import org.ecoplatoon.ui.chart.LegendBar;
import org.ecoplatoon.ui.chart.PlotView;
import org.ecoplatoon.ui.widgets.WatchedValue;
import org.ecoplatoon.ui.widgets.Widgets;

/** The preview's charts, of which the user chooses any, under one legend. */
final class PreviewCharts {
  private static final List<TrajectoryChart> OFFERED =
      List.of(
          TrajectoryChart.SPEED,
          TrajectoryChart.GAP,
          TrajectoryChart.ACCELERATION,
          TrajectoryChart.POWER,
          TrajectoryChart.ENERGY);

  private final Map<TrajectoryChart, PlotView> views = new EnumMap<>(TrajectoryChart.class);
  private final Set<TrajectoryChart> chosen =
      EnumSet.of(TrajectoryChart.SPEED, TrajectoryChart.GAP);
  private Function<TrajectoryChart, Plot> plots = chart -> PreviewRuns.NONE.plot(chart, 0);

  /** The button that chooses the charts goes into {@code bar}. */
  PreviewCharts(Composite pane, Composite bar) {
    Composite charts = Widgets.filling(Widgets.paper(pane, 1, 0));
    ((GridLayout) charts.getLayout()).verticalSpacing = 0;
    var legend = new LegendBar(charts);
    WatchedValue<Optional<AxisRange>> zoom = new WatchedValue<>(Optional.empty());
    var menu = new Menu(bar);
    for (TrajectoryChart chart : OFFERED) {
      views.put(chart, new PlotView(charts, chart.id(), zoom, false));
      var item = new MenuItem(menu, SWT.CHECK);
      item.setText(chart.label());
      item.setSelection(chosen.contains(chart));
      Widgets.onSelection(
          () -> {
            if (!chosen.remove(chart)) {
              chosen.add(chart);
            }
            draw();
          },
          item);
    }
    Widgets.button(bar, "Charts\u2026", () -> menu.setVisible(true)).setMenu(menu);
    legend.serve(views.values().toArray(PlotView[]::new));
    draw();
  }

  void show(Function<TrajectoryChart, Plot> source) {
    plots = source;
    draw();
  }

  private void draw() {
    views.forEach(
        (chart, view) -> {
          boolean shown = chosen.contains(chart);
          Widgets.setShown(view.control(), shown);
          if (shown || !view.data().series().isEmpty()) {
            view.show(shown ? plots.apply(chart) : PreviewRuns.NONE.plot(chart, 0));
          }
        });
  }
}
