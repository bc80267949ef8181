package org.ecoplatoon.ui.editor;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.run.TrajectoryChart;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.ui.chart.LegendBar;
import org.ecoplatoon.ui.chart.PlotView;
import org.ecoplatoon.ui.widgets.Scroller;
import org.ecoplatoon.ui.widgets.WatchedValue;
import org.ecoplatoon.ui.widgets.Widgets;

/** The preview's charts, of which the user chooses any. All but the diagrams share a legend. */
final class PreviewCharts {
  private static final int SUBJECT_WIDTH = 130;

  /** In pixels. If the charts do not find that much room, the preview scrolls. */
  private static final int LEAST_HEIGHT = 110;

  /** In pixels: what a diagram gets beyond the height of the other charts. */
  private static final int DIAGRAM_BONUS = 80;

  private static final List<TrajectoryChart> OFFERED =
      List.of(
          TrajectoryChart.SPEED,
          TrajectoryChart.GAP,
          TrajectoryChart.ACCELERATION,
          TrajectoryChart.POWER,
          TrajectoryChart.ENERGY,
          TrajectoryChart.TIME_SPACE,
          TrajectoryChart.FORMATION);

  private final Map<TrajectoryChart, PlotView> views = new EnumMap<>(TrajectoryChart.class);
  private final Map<TrajectoryChart, MenuItem> items = new EnumMap<>(TrajectoryChart.class);
  private final Composite charts;
  private final Combo subject;
  private Function<TrajectoryChart, Plot> plots = PreviewCharts::empty;
  private boolean touched;

  /** The button that chooses the charts goes into {@code bar}. */
  PreviewCharts(Composite pane, Composite bar) {
    charts = Widgets.filling(Widgets.paper(pane, 1, 0));
    ((GridData) charts.getLayoutData()).heightHint = SWT.DEFAULT;
    ((GridLayout) charts.getLayout()).verticalSpacing = 0;
    var legend = new LegendBar(charts);
    WatchedValue<Optional<AxisRange>> zoom = new WatchedValue<>(Optional.empty());
    var menu = new Menu(bar);
    for (TrajectoryChart chart : OFFERED) {
      var view = new PlotView(charts, chart.id(), zoom, false);
      views.put(chart, view);
      ((GridData) view.control().getLayoutData()).heightHint = LEAST_HEIGHT;
      if (isDiagram(chart)) {
        view.addLegend();
        ((GridData) view.control().getLayoutData()).heightHint += DIAGRAM_BONUS;
      } else {
        legend.serve(view);
      }
      items.put(chart, new MenuItem(menu, SWT.CHECK));
      Widgets.onSelection(
          () -> {
            touched = true;
            draw();
          },
          items.get(chart));
    }
    Widgets.button(bar, "Charts\u2026", () -> menu.setVisible(true)).setMenu(menu);
    subject = Widgets.labelledCombo(bar, "Diagram of", List.of(), 0);
    subject.setLayoutData(new GridData(SUBJECT_WIDTH, SWT.DEFAULT));
    subject.getParent().setLayoutData(new RowData());
    Widgets.onSelection(this::draw, subject);
    suit(TrafficChoice.OWN_ROAD, List.of(), "");
    draw();
  }

  private static boolean isDiagram(TrajectoryChart chart) {
    return chart.scope() == TrajectoryChart.Scope.ONE_CONTROLLER;
  }

  private static Plot empty(TrajectoryChart chart) {
    return PreviewRuns.NONE.plot(chart, "", "");
  }

  /**
   * Offers the charts that this traffic has, and ticks two unless the user has made a choice. The
   * diagrams stay with their controller, or else go to the {@code usual} one.
   */
  void suit(TrafficChoice traffic, List<String> labels, String usual) {
    Set<TrajectoryChart> suggested =
        traffic.offers(Need.FIXED_PLATOON)
            ? Set.of(TrajectoryChart.SPEED, TrajectoryChart.GAP)
            : Set.of(
                traffic.offers(Need.LEADER) ? TrajectoryChart.GAP : TrajectoryChart.SPEED,
                TrajectoryChart.diagramOf(traffic));
    items.forEach(
        (chart, item) -> {
          item.setText(chart.label(traffic));
          item.setEnabled(chart.isOfferedBy(traffic));
          item.setSelection(
              item.isEnabled() && (touched ? item.getSelection() : suggested.contains(chart)));
        });
    Widgets.offer(subject, labels, usual);
  }

  /** The label of the controller that the diagrams show. */
  String subject() {
    return subject.getText();
  }

  void setShown(boolean shown) {
    Widgets.setShown(charts, shown);
  }

  void show(Function<TrajectoryChart, Plot> source) {
    plots = source;
    draw();
  }

  private void draw() {
    views.forEach(
        (chart, view) -> {
          boolean shown = items.get(chart).getSelection();
          Widgets.setShown(view.control(), shown);
          if (shown || !view.data().series().isEmpty()) {
            view.show(shown ? plots.apply(chart) : empty(chart));
          }
        });
    Scroller.reflowAround(charts);
    Widgets.setShown(
        subject.getParent(),
        subject.getItemCount() > 1
            && OFFERED.stream()
                .anyMatch(chart -> isDiagram(chart) && items.get(chart).getSelection()));
  }
}
