package org.ecoplatoon.ui.result;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.report.FolderComparison;
import org.ecoplatoon.results.NearbyResults;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.ui.chart.PlotView;
import org.ecoplatoon.ui.widgets.BackgroundWork;
import org.ecoplatoon.ui.widgets.NumberTable;
import org.ecoplatoon.ui.widgets.Scroller;
import org.ecoplatoon.ui.widgets.StatusLine;
import org.ecoplatoon.ui.widgets.Tabs;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** Compares two controllers of a result, two runs over time, or the means of two results. */
final class ComparePage {
  private static final String CONTROLLERS = "Two Controllers";
  private static final String SIGNALS = "Two Runs";

  /** In pixels. */
  private static final int WIDEST_TABLE = 700;

  private record Means(List<List<String>> rows, Plot chart) {}

  private final LoadedResult result;
  private final WorkbenchState workbench;

  ComparePage(Composite page, LoadedResult result, WorkbenchState workbench) {
    this.result = result;
    this.workbench = workbench;
    new BackgroundWork(page, new StatusLine(page, "compare status")::complain)
        .submit(
            0,
            cancelled -> NearbyResults.previous(result.folder().path()),
            previous -> build(page, previous));
  }

  /** After a further run of a study, it opens on what that has changed. */
  private void build(Composite page, Optional<Path> previous) {
    var tabs = new Tabs(page);
    Widgets.named("comparisons", Widgets.filling(tabs.control()));
    var other = new OtherResult(page, result, previous);
    boolean paired = result.labels().size() > 1;
    if (paired) {
      add(tabs, CONTROLLERS, inner -> new PairPage(inner, result, workbench));
    }
    add(
        tabs,
        SIGNALS,
        inner -> new OverlayPage(new Scroller(inner, 0).body(), result, other, workbench));
    add(tabs, "Two Results", inner -> means(inner, other));
    tabs.show(paired && previous.isEmpty() ? CONTROLLERS : SIGNALS);
    page.layout(true, true);
  }

  private static void add(Tabs tabs, String title, Consumer<Composite> builder) {
    tabs.add(title, page -> builder.accept(Widgets.filling(Widgets.panel(page, 1, 4))));
  }

  private void means(Composite page, OtherResult other) {
    Composite chooser = Widgets.panel(Widgets.row(page), 2, 0);
    Widgets.label(chooser, "B is this result, and A is");
    other.addChooser(chooser);
    other.addChanges(page);
    var status = new StatusLine(page, "means status");
    Composite body = Widgets.filling(Widgets.panel(page, 2, 0));
    var work = new BackgroundWork(page, status::complain);
    other
        .loaded()
        .watch(
            page,
            loaded -> {
              work.cancel();
              Widgets.clear(body);
              boolean same = loaded.filter(each -> each == result).isPresent();
              status.say(same ? "Choose another result to compare with." : "", false);
              if (loaded.isPresent() && !same) {
                work.submit(
                    0,
                    cancelled -> {
                      var comparison = new FolderComparison(loaded.get(), result);
                      return new Means(comparison.rows(), comparison.chart());
                    },
                    made -> show(body, made));
              }
            });
  }

  private static void show(Composite body, Means means) {
    Table table = NumberTable.create(body, means.rows(), name -> name.endsWith("/km"));
    NumberTable.fit(table, table, WIDEST_TABLE);
    new PlotView(body, "comparison").show(means.chart());
    body.layout(true, true);
  }
}
