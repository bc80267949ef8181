package org.ecoplatoon.ui.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.ecoplatoon.charts.catalogue.Choice;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.Typeset;
import org.ecoplatoon.charts.run.RunPlots;
import org.ecoplatoon.charts.run.Vehicles;
import org.ecoplatoon.charts.study.Measure;
import org.ecoplatoon.charts.study.StudyCharts;
import org.ecoplatoon.charts.study.StudyPlots;
import org.ecoplatoon.report.ComparisonNotes;
import org.ecoplatoon.report.ConsumptionReport;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.ui.chart.ChartPanel;
import org.ecoplatoon.ui.chart.PlotView;
import org.ecoplatoon.ui.widgets.NumberTable;
import org.ecoplatoon.ui.widgets.WatchedValue;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** The pages over all cases: energy and metrics, settings, fuel, and step times. */
final class OverviewPages {

  private OverviewPages() {}

  static void energy(
      Composite page,
      LoadedResult result,
      Consumer<TrajectoryPage.Choice> pick,
      WorkbenchState workbench) {
    List<Measure> figures = Measure.all(result.summary());
    Composite bar = Widgets.row(page);
    Combo measure =
        Widgets.labelledCombo(bar, "Measure", figures.stream().map(Measure::label).toList(), 0);
    Widgets.label(bar, "Click a dot to see that run.").setForeground(Widgets.colour(Widgets.HINT));
    Widgets.hint(page, result.summary().leadingEnergy().meaning());
    Optional<CaseSimulator> onlyCase =
        result.cases().size() == 1
            ? Optional.of(new CaseSimulator(page, result, workbench))
            : Optional.empty();
    Composite charts = Widgets.filling(Widgets.panel(page, 2, 0));
    onlyCase.ifPresent(
        simulator -> trajectories(Widgets.filling(Widgets.panel(charts, 1, 0)), result, simulator));
    Optional<PlotView> histogram =
        onlyCase.isPresent() ? Optional.empty() : Optional.of(new PlotView(charts, "histogram"));
    var scatter = new PlotView(charts, "scatter");
    Supplier<Measure> figure = () -> figures.get(measure.getSelectionIndex());
    Runnable draw =
        () -> {
          histogram.ifPresent(view -> view.show(StudyPlots.histogram(result, figure.get())));
          scatter.show(StudyPlots.againstTimeGap(result, figure.get()));
        };
    scatter.onPick(
        dot -> {
          String label = result.labels().get(dot.series());
          pick.accept(
              new TrajectoryPage.Choice(
                  StudyPlots.scattered(result, label, figure.get()).get(dot.index()).caseNumber(),
                  label));
        });
    Widgets.onSelection(draw, measure);
    draw.run();
  }

  /** In place of a histogram, which for one case would hold only ones. */
  private static void trajectories(Composite parent, LoadedResult result, CaseSimulator simulator) {
    WatchedValue<Optional<AxisRange>> zoom = new WatchedValue<>(Optional.empty());
    var speed = new PlotView(parent, "speed of the case", zoom, true);
    var energy = new PlotView(parent, "energy of the case", zoom, true);
    simulator.simulate(
        1,
        runs -> {
          var plots = new RunPlots(runs, result.labels(), Vehicles.usual(runs));
          return List.of(plots.speed(), plots.energy());
        },
        plots -> {
          speed.show(plots.getFirst());
          energy.show(plots.getLast());
        });
  }

  static void bySetting(Composite page, LoadedResult result) {
    new ChartPanel(page, "by setting", Map.of(Choice.QUANTITY, "Show", Choice.ACROSS, "Against"))
        .show(StudyCharts.of(result).bySetting());
    Widgets.hint(
        page,
        "Dashed lines and whiskers are 95% intervals. "
            + new ComparisonNotes(result.summary()).intervals());
  }

  static void consumption(Composite page, ConsumptionReport table) {
    Widgets.heading(page, Typeset.of(table.title()));
    if (!table.rows().isEmpty()) {
      NumberTable.create(page, table.rows(), table::isHeading);
    }
    Widgets.named("reading", Widgets.hint(page, Typeset.of(String.join(" ", table.notes()))));
  }

  static void stepTimes(Composite page, LoadedResult result) {
    new ChartPanel(page, "step times", Map.of()).show(StudyCharts.of(result).stepTimes());
    Widgets.hint(
        page,
        "Wall-clock time from measurement to command. The first runs of a process are slower, while Java warms up.");
  }
}
