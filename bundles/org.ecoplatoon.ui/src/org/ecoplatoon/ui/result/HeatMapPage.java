package org.ecoplatoon.ui.result;

import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.ecoplatoon.charts.catalogue.Choice;
import org.ecoplatoon.charts.catalogue.Choices;
import org.ecoplatoon.charts.study.StudyCharts;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.ui.chart.ChartPanel;
import org.ecoplatoon.ui.widgets.Widgets;

/** The saving of one controller on another, over two axes of the sweep. */
final class HeatMapPage {
  private HeatMapPage() {}

  static void create(Composite page, LoadedResult result, Consumer<TrajectoryPage.Choice> pick) {
    StudyCharts charts = StudyCharts.of(result);
    if (!charts.heatMap().isPossible()) {
      Widgets.hint(
          page,
          "A heat map needs two controllers and a sweep. Add them in the study, on its Controllers and Sweep tabs.");
      return;
    }
    var panel =
        new ChartPanel(
            page,
            "heat map",
            Map.of(Choice.SUBJECT, "Saving of", Choice.BASELINE, "on", Choice.QUANTITY, "In"));
    int axes = result.folder().manifest().axes().size();
    Widgets.hint(
        page,
        "Blue cells save, and red ones use more. Click a cell to see its case. Hatched cells have no pair of finished runs."
            + (result.summary().design().varied().size() < axes && axes > 2
                ? " A cell averages over the other sampled axes."
                : ""));
    panel.show(charts.heatMap());
    panel
        .view()
        .onPick(
            cell -> {
              Choices choices = panel.choices();
              int number = charts.savingMap(choices).caseAt(cell.series(), cell.index());
              if (number > 0) {
                pick.accept(
                    new TrajectoryPage.Choice(number, choices.pair(result.summary()).subject()));
              }
            });
  }
}
