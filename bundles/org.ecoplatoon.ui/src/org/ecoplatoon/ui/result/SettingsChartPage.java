package org.ecoplatoon.ui.result;

import java.util.List;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.ecoplatoon.charts.study.SettingChart;
import org.ecoplatoon.report.ComparisonNotes;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.statistics.Quantity;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.ui.chart.PlotView;
import org.ecoplatoon.ui.widgets.Widgets;

/** Any quantity against a setting that the study varied, with its intervals. */
final class SettingsChartPage {
  private final Summary summary;
  private final List<Quantity> quantities;
  private final Combo quantity;
  private final Combo against;
  private final Combo slice;
  private final PlotView view;

  SettingsChartPage(Composite page, Summary summary) {
    this.summary = summary;
    quantities = Quantity.all(summary.manifest());
    String first =
        summary.charted().stream()
            .map(Quantity::id)
            .findFirst()
            .orElse(
                summary.controllers().size() > 1
                    ? Quantity.SAVING
                    : BuiltInMetric.ADJUSTED.column());
    int shown = quantities.stream().map(Quantity::id).toList().indexOf(first);
    Composite bar = Widgets.row(page);
    quantity =
        Widgets.labelledCombo(
            bar, "Show", quantities.stream().map(Quantity::label).toList(), shown);
    against =
        Widgets.labelledCombo(
            bar,
            "Against",
            summary.design().varied().stream().map(summary.manifest().axes()::get).toList(),
            SettingChart.bestAxis(summary, quantities.get(shown)));
    slice = Widgets.labelledCombo(bar, "At", List.of(), 0);
    Widgets.setShown(slice.getParent(), against.getItemCount() > 1);
    view = new PlotView(page, "by setting");
    Widgets.hint(
        page,
        "Dashed lines and whiskers are 95% intervals. " + new ComparisonNotes(summary).intervals());
    Widgets.onSelection(this::draw, quantity, slice);
    Widgets.onSelection(this::listSlices, against);
    listSlices();
  }

  private SettingChart chart() {
    return new SettingChart(
        summary, against.getSelectionIndex(), quantities.get(quantity.getSelectionIndex()));
  }

  private void listSlices() {
    slice.setItems(chart().slices().toArray(String[]::new));
    slice.select(0);
    slice.requestLayout();
    draw();
  }

  private void draw() {
    view.show(chart().plot(chart().slices().get(slice.getSelectionIndex())));
  }
}
