package org.ecoplatoon.ui.result;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.ecoplatoon.charts.plot.Typeset;
import org.ecoplatoon.report.ConsumptionReport;
import org.ecoplatoon.report.Scorecard;
import org.ecoplatoon.report.SideReport;
import org.ecoplatoon.report.Signs;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.results.statistics.WhyChoice;
import org.ecoplatoon.ui.chart.ChartOffer;
import org.ecoplatoon.ui.widgets.Tabs;
import org.ecoplatoon.ui.widgets.WatchedValue;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.PathEditor;

/** Tables and charts of a result folder. */
public final class ResultEditor extends PathEditor {
  private static final String TRAJECTORIES = "Trajectories";

  @Override
  protected void build(Composite parent) {
    Path folder = path();
    load(() -> LoadedResult.read(folder), this::show);
  }

  private void show(LoadedResult result) {
    ResultProblems.publish(this, result);
    var tabs = new Tabs(content());
    Widgets.filling(tabs.control());
    tabs.add("Summary", page -> new SummaryPage(page, result, workbench()));
    // The other pages need the whole sweep.
    if (!result.cases().isEmpty() && result.folder().manifest().shard().isWhole()) {
      addPages(tabs, result);
    }
    tabs.show("Summary");
  }

  /** Only those that have something to show of this result. */
  private void addPages(Tabs tabs, LoadedResult result) {
    Summary summary = result.summary();
    Consumer<Composite> catalogue = page -> new ChartsPage(page, result, workbench());
    new ChartOffer(catalogue, summary.manifest()::markIfInformed).makeIn(this);
    WatchedValue<TrajectoryPage.Choice> choice =
        new WatchedValue<>(new TrajectoryPage.Choice(1, WhyChoice.of(summary).subject()));
    Consumer<TrajectoryPage.Choice> pick =
        picked -> {
          choice.set(picked);
          tabs.show(TRAJECTORIES);
        };
    tabs.add(TRAJECTORIES, page -> new TrajectoryPage(inset(page), result, choice, workbench()));
    tabs.add("Why", page -> new WhyPage(inset(page), result, workbench()));
    tabs.add("Compare", page -> new ComparePage(inset(page), result, workbench()));
    addScores(tabs, result);
    if (summary.isVaried() && !summary.groups().isEmpty()) {
      tabs.add("By Setting", page -> OverviewPages.bySetting(inset(page), result));
    }
    tabs.add(
        result.folder().manifest().metrics().isEmpty() ? "Energy" : "Energy and Metrics",
        page -> OverviewPages.energy(inset(page), result, pick, workbench()));
    for (ConsumptionReport table : ConsumptionReport.of(summary, Signs.TYPESET)) {
      tabs.add(
          table.id().equals(ConsumptionReport.BY_TYPE)
              ? Typeset.of(table.title())
              : "Further Models",
          page -> OverviewPages.consumption(inset(page), table));
    }
    if (summary.isVaried() || result.folder().manifest().axes().size() > 1) {
      tabs.add("Heat Map", page -> HeatMapPage.create(inset(page), result, pick));
    }
    if (summary.cases() > 1) {
      tabs.add("Step Times", page -> OverviewPages.stepTimes(inset(page), result));
    }
    tabs.add("Charts", page -> catalogue.accept(inset(page)));
    tabs.add("Runs", page -> new RunTable(inset(page), result, pick));
  }

  private static void addScores(Tabs tabs, LoadedResult result) {
    List<SideReport> sides = SideReport.of(result.folder(), Signs.TYPESET);
    List<Scorecard> cards = Scorecard.of(result.summary());
    if (!cards.isEmpty() && Scorecard.saysMore(result.summary(), sides)) {
      tabs.add("Scorecard", page -> ScorecardPage.create(inset(page), cards, sides));
    }
    for (SideReport side : sides) {
      tabs.add(ScorecardPage.tabOf(side), page -> ScorecardPage.createSide(inset(page), side));
    }
  }

  private static Composite inset(Composite page) {
    return Widgets.filling(Widgets.panel(page, 1, 8));
  }
}
