package org.ecoplatoon.ui.result;

import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.ecoplatoon.charts.catalogue.Choice;
import org.ecoplatoon.charts.study.StudyCharts;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.ui.chart.ChartPanel;
import org.ecoplatoon.ui.widgets.Widgets;

/** A saving, or a controller's own value, over two axes of the sweep. */
final class HeatMapPage {
  private HeatMapPage() {}

  static void create(Composite page, LoadedResult result, Consumer<TrajectoryPage.Choice> pick) {
    StudyCharts charts = StudyCharts.of(result);
    var panel =
        new ChartPanel(page, "heat map", Map.of(Choice.SUBJECT, "of", Choice.BASELINE, "on"));
    int axes = result.folder().manifest().axes().size();
    Widgets.hint(
        page,
        "In a saving, blue cells save and red ones use more. Click a cell to see its case. Stars mark collisions, and hatched cells have no value."
            + (result.summary().design().varied().size() < axes && axes > 2
                ? " A cell covers all values of the other sampled axes."
                : ""));
    panel.show(charts.heatMap());
    panel
        .view()
        .onPick(
            cell ->
                charts
                    .sweepMap(panel.choices())
                    .runAt(cell.series(), cell.index())
                    .ifPresent(
                        run ->
                            pick.accept(
                                new TrajectoryPage.Choice(run.caseNumber(), run.controller()))));
  }
}
