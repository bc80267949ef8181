package org.ecoplatoon.ui.result;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.ecoplatoon.api.Signal;
import org.ecoplatoon.charts.catalogue.ChartOrigin;
import org.ecoplatoon.charts.catalogue.Choice;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.run.Cursors;
import org.ecoplatoon.charts.run.RunPlots;
import org.ecoplatoon.charts.run.SignalPlots;
import org.ecoplatoon.charts.run.TimeAxes;
import org.ecoplatoon.charts.run.TrajectoryChart;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.ui.chart.LegendBar;
import org.ecoplatoon.ui.chart.PlotView;
import org.ecoplatoon.ui.chart.ShownCharts;
import org.ecoplatoon.ui.widgets.Scroller;
import org.ecoplatoon.ui.widgets.WatchedValue;
import org.ecoplatoon.ui.widgets.Widgets;

/** The chosen charts of a case, on one time axis. They scroll before they get too low to read. */
final class ChartBoard {
  private static final int LEAST_HEIGHT = 170;
  private static final int MOST_IN_ROW = 3;

  private final Scroller scroller;
  private final LegendBar legend;
  private final WatchedValue<Double> time;
  private final WatchedValue<Optional<Double>> second;
  private final WatchedValue<Optional<AxisRange>> zoom = new WatchedValue<>(Optional.empty());
  private final WatchedValue<Optional<AxisRange>> aheadZoom = new WatchedValue<>(Optional.empty());
  private final Map<TrajectoryChart, PlotView> views = new EnumMap<>(TrajectoryChart.class);
  private Optional<PlotView> prediction = Optional.empty();
  private Runnable onRedraw = () -> {};
  private double lastTime;

  ChartBoard(
      Composite parent,
      LegendBar legend,
      WatchedValue<Double> time,
      WatchedValue<Optional<Double>> second) {
    this.legend = legend;
    this.time = time;
    this.second = second;
    scroller = new Scroller(parent, 0);
    scroller.body().setBackground(parent.getBackground());
    var layout = (GridLayout) scroller.body().getLayout();
    layout.verticalSpacing = 2;
    layout.makeColumnsEqualWidth = true;
    time.watch(parent, this::keepInView);
  }

  /** A cursor that runs out of a zoomed view turns the page. */
  private void keepInView(double now) {
    Optional<AxisRange> left =
        zoom.get().filter(view -> holds(view, lastTime) && !holds(view, now));
    lastTime = now;
    if (left.isPresent() && !plots().isEmpty()) {
      zoom.set(Optional.of(TimeAxes.turnedTo(left.get(), now, plots().getFirst().xSpan())));
    }
  }

  private static boolean holds(AxisRange span, double value) {
    return value >= span.lower() && value <= span.upper();
  }

  /** Replaces its charts by empty ones. A map leaves them room for one row. */
  void arrange(ChartChooser.Chosen chosen, boolean belowMap) {
    Composite body = scroller.body();
    Widgets.clear(body);
    views.clear();
    for (TrajectoryChart chart : chosen.charts()) {
      PlotView view =
          chart.isOfPredictions() ? add(chart.id(), aheadZoom) : overTime(chart.id(), zoom);
      views.put(chart, view);
      if (chart.scope() == TrajectoryChart.Scope.ALL_CONTROLLERS) {
        legend.serve(view);
      } else {
        view.addLegend();
        ((GridData) view.control().getLayoutData()).heightHint += LegendBar.ROW_HEIGHT;
      }
    }
    prediction =
        chosen.prediction()
            ? Optional.of(overTime("prediction", new WatchedValue<>(Optional.empty())))
            : Optional.empty();
    Control[] charts = body.getChildren();
    boolean inOneRow = belowMap && charts.length <= MOST_IN_ROW;
    ((GridLayout) body.getLayout()).numColumns =
        inOneRow ? shareRow(charts) : charts.length > 2 ? 2 : 1;
    if (charts.length == 0) {
      Widgets.hint(
          Widgets.wide(Widgets.paper(body, 1, 0)),
          "No chart is chosen. Press Charts to choose some.");
    } else if (!inOneRow && charts.length > 2 && charts.length % 2 == 1) {
      ((GridData) charts[charts.length - 1].getLayoutData()).horizontalSpan = 2;
    }
    scroller.reflow();
    body.layout(true, true);
  }

  /** A time-space diagram gets more of it. Returns the number of columns. */
  private static int shareRow(Control[] charts) {
    int columns = 0;
    for (Control chart : charts) {
      int span = TrajectoryChart.TIME_SPACE.id().equals(chart.getData(Widgets.ID)) ? 3 : 2;
      ((GridData) chart.getLayoutData()).horizontalSpan = span;
      columns += span;
    }
    return Math.max(1, columns);
  }

  private PlotView overTime(String id, WatchedValue<Optional<AxisRange>> xZoom) {
    PlotView view = add(id, xZoom);
    view.followCursors(time, second);
    return view;
  }

  private PlotView add(String id, WatchedValue<Optional<AxisRange>> xZoom) {
    var view = new PlotView(scroller.body(), id, xZoom, false);
    ((GridData) view.control().getLayoutData()).heightHint = LEAST_HEIGHT;
    view.onRedraw(() -> onRedraw.run());
    return view;
  }

  /** The action runs when a chart has new data, or hides or shows a series. */
  void onRedraw(Runnable action) {
    onRedraw = action;
  }

  void show(Map<TrajectoryChart, Plot> plots) {
    views.forEach(
        (chart, view) ->
            view.show(plots.getOrDefault(chart, Plot.of("", "Time (s)", "", List.of()))));
  }

  /** Notes the choices with which the figure command gets the charts that it now shows. */
  void setOrigins(TrafficChoice traffic, RunPlots plots, String subject, String baseline) {
    List<Signal> signals = SignalPlots.signalsOf(plots.runs());
    Map<Choice, String> fields =
        Map.of(
            Choice.CASE,
            Integer.toString(plots.runs().getFirst().caseNumber()),
            Choice.SUBJECT,
            subject,
            Choice.BASELINE,
            baseline,
            Choice.VEHICLE,
            plots.vehicle(),
            Choice.SIGNAL,
            signals.isEmpty() ? "" : signals.get(plots.signal()).name(),
            Choice.LANE,
            plots.lane());
    views.forEach(
        (chart, view) ->
            ShownCharts.setOrigin(view, ChartOrigin.of(chart.id(), chart.takes(traffic), fields)));
  }

  void showPrediction(Plot plot) {
    prediction.ifPresent(view -> view.show(plot));
  }

  /** Shows this part of the time, or else all of it. */
  void zoomTo(Optional<AxisRange> span) {
    zoom.set(span);
  }

  /** Those over the run's time, without their hidden series. */
  List<Plot> plots() {
    return views.entrySet().stream()
        .filter(each -> !each.getKey().isOfPredictions())
        .map(each -> each.getValue().data())
        .toList();
  }

  /** A time in view that is well apart from another. */
  double awayFrom(double other) {
    AxisRange span =
        zoom.get()
            .orElseGet(
                () -> plots().stream().findFirst().map(Plot::xSpan).orElse(new AxisRange(0, 1)));
    return Cursors.awayFrom(other, span);
  }
}
