package org.ecoplatoon.ui.result;

import java.nio.file.Path;
import org.eclipse.swt.widgets.Composite;
import org.ecoplatoon.analysis.bench.BenchRow;
import org.ecoplatoon.charts.tools.BenchCharts;
import org.ecoplatoon.report.BenchReport;
import org.ecoplatoon.ui.chart.CataloguePage;
import org.ecoplatoon.ui.widgets.NumberTable;
import org.ecoplatoon.ui.widgets.Tabs;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.PathEditor;

/** The charts and the table of a benchmark's folder. */
public final class BenchEditor extends PathEditor {
  @Override
  protected void build(Composite parent) {
    Path folder = path();
    load(() -> new BenchReport(BenchRow.read(folder)), this::show);
  }

  private void show(BenchReport report) {
    var tabs = new Tabs(content());
    Widgets.filling(tabs.control());
    tabs.add(
        "Charts",
        page ->
            CataloguePage.create(
                Widgets.filling(Widgets.panel(page, 1, 8)),
                "bench",
                new BenchCharts(report.rows()).catalogue()));
    tabs.add(
        "Table",
        page -> {
          Composite inset = Widgets.filling(Widgets.panel(page, 1, 8));
          Widgets.hint(inset, String.join("\n", report.notes()));
          NumberTable.create(inset, report.tableInWords(), name -> name.endsWith(": d3pc"));
        });
    tabs.show("Charts");
  }
}
