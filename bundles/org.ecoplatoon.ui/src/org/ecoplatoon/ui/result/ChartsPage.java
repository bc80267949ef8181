package org.ecoplatoon.ui.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.widgets.Composite;
import org.ecoplatoon.charts.catalogue.Catalogue;
import org.ecoplatoon.charts.catalogue.Chart;
import org.ecoplatoon.charts.catalogue.Choices;
import org.ecoplatoon.charts.result.ResultCharts;
import org.ecoplatoon.charts.run.CaseCharts;
import org.ecoplatoon.results.checking.CheckedReplay;
import org.ecoplatoon.results.checking.Verdict;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.ResultScan;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.run.ReplayCache;
import org.ecoplatoon.ui.chart.CataloguePage;
import org.ecoplatoon.ui.chart.ChartPanel;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** The whole catalogue of a result. */
final class ChartsPage {
  private final LoadedResult result;
  private final CaseSimulator simulator;

  /** Those of the last drawing, which keep its runs. A drawing under way has taken them. */
  private final AtomicReference<Optional<Source>> idle = new AtomicReference<>(Optional.empty());

  /** Charts whose simulation stops once the drawing that uses them is outdated. */
  private final class Source implements Progress {
    private final ResultCharts charts;
    private volatile BooleanSupplier outdated = () -> false;

    /** What the last drawing had to say. */
    private final List<String> remarks = new ArrayList<>();

    Source(ResultScan scan, CheckedReplay replay) {
      charts =
          ResultCharts.of(
              scan,
              () -> result,
              new CaseCharts(scan, replay, ReplayCache.Room.WINDOW, this)
                  .withOthers(simulator::replayOf));
    }

    @Override
    public void report(double runsDone, long runs) {}

    @Override
    public void say(String message) {
      remarks.add(message);
    }

    @Override
    public boolean isCancelled() {
      return outdated.getAsBoolean();
    }
  }

  ChartsPage(Composite page, LoadedResult result, WorkbenchState workbench) {
    this.result = result;
    simulator = new CaseSimulator(page, result, workbench);
    simulator.say("Listing the charts\u2026", false);
    simulator.submit(
        (replay, cancelled) -> {
          var scan = new ResultScan(result.folder());
          return Map.entry(scan, new Source(scan, replay).charts.catalogue());
        },
        listed -> {
          Catalogue catalogue = listed.getValue();
          CataloguePage.create(
              page,
              "chart",
              catalogue,
              (panel, chart) ->
                  panel.follow(
                      choices -> draw(listed.getKey(), catalogue.nameOf(chart), panel, choices)));
          page.layout(true, true);
        });
  }

  private void draw(ResultScan scan, String name, ChartPanel panel, Choices choices) {
    simulator.say("Drawing " + name + "\u2026", false);
    simulator.<Runnable>submit(
        (replay, cancelled) -> {
          Source source =
              idle.getAndSet(Optional.empty()).orElseGet(() -> new Source(scan, replay));
          source.outdated = cancelled;
          source.remarks.clear();
          Chart chart = source.charts.catalogue().named(name).orElseThrow();
          Runnable show = panel.attempt(chart, choices);
          List<Verdict> verdicts = source.charts.ofCases().verdicts();
          Optional<Verdict> unsound = verdicts.stream().filter(each -> !each.isSound()).findFirst();
          String remarks = String.join(" ", source.remarks);
          // Runs that failed may succeed once the user has allowed their programs.
          if (!verdicts.isEmpty() && unsound.isEmpty()) {
            idle.set(Optional.of(source));
          }
          boolean replayed = !source.charts.ofStudy().has(chart);
          return () -> {
            show.run();
            unsound
                .filter(each -> replayed)
                .ifPresentOrElse(simulator::report, () -> simulator.say(remarks, false));
          };
        },
        Runnable::run);
  }
}
