package org.ecoplatoon.cli.figure;

import static org.ecoplatoon.cli.figure.ChartOptions.BASELINE;
import static org.ecoplatoon.cli.figure.ChartOptions.CASE;
import static org.ecoplatoon.cli.figure.ChartOptions.CONTROLLER;
import static org.ecoplatoon.cli.figure.ChartOptions.SUBJECT;
import static org.ecoplatoon.cli.figure.ChartOptions.VEHICLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.cli.console.ExitCodes;
import org.ecoplatoon.cli.console.Terminal;
import org.ecoplatoon.report.RunPlots;
import org.ecoplatoon.report.TrajectoryChart;
import org.ecoplatoon.report.road.RoadPlots;
import org.ecoplatoon.report.why.SavingSplit;
import org.ecoplatoon.report.why.WhyChart;
import org.ecoplatoon.report.why.WhyChoice;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.checking.TrajectoryCheck;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.study.run.ReplayCache;

/** The charts of one case, whose runs are simulated again and checked against the stored ones. */
final class CaseCharts {
  private static final Set<TrajectoryChart> OF_ONE_VEHICLE =
      Set.of(
          TrajectoryChart.SPEED,
          TrajectoryChart.GAP,
          TrajectoryChart.ACCELERATION,
          TrajectoryChart.POWER,
          TrajectoryChart.SIGNAL,
          TrajectoryChart.SPEED_DIFFERENCE,
          TrajectoryChart.GAP_DIFFERENCE,
          TrajectoryChart.ACCELERATION_DIFFERENCE,
          TrajectoryChart.POWER_DIFFERENCE);

  private final ResultFolder folder;
  private final Supplier<StudyPlan> plans;
  private final ChartOptions options;
  private final List<String> labels;

  private int exitCode = ExitCodes.DONE;

  CaseCharts(ResultFolder folder, Supplier<StudyPlan> plans, ChartOptions options) {
    this.folder = folder;
    this.plans = plans;
    this.options = options;
    labels = folder.manifest().controllers();
  }

  List<ListedChart> all() {
    return folder.manifest().usesSumo() ? ofRoad() : ofPlatoon();
  }

  private List<ListedChart> ofRoad() {
    List<ListedChart> charts = new ArrayList<>();
    charts.add(
        new ListedChart(
            "time-space",
            "Time-space diagram of a lane",
            List.of(CASE, SUBJECT, ChartOptions.LANE),
            "",
            this::plotLane));
    for (RoadPlots.Trace trace : List.of(RoadPlots.SPEED, RoadPlots.GAP, RoadPlots.ACCELERATION)) {
      charts.add(
          new ListedChart(
              trace.id(),
              trace.name() + " of a CAV",
              List.of(CASE, CONTROLLER, VEHICLE),
              "",
              () -> plotCav(trace)));
    }
    return charts;
  }

  private Plot plotLane() {
    WhyChoice pair = options.pair(Summary.of(folder));
    List<Replay> runs = replay(List.of(pair.subject()), pair);
    return new RoadPlots(runs, labels)
        .timeSpace(runs.getFirst(), options.corridor(runs.getFirst()));
  }

  private Plot plotCav(RoadPlots.Trace trace) {
    var plots =
        new RoadPlots(
            replay(options.controllers(labels), options.pair(Summary.of(folder))), labels);
    return plots.ofCav(options.cav(plots), trace);
  }

  private List<ListedChart> ofPlatoon() {
    String alone = labels.size() < 2 ? "This study has one controller." : "";
    String noSignals =
        folder.manifest().plugins().isEmpty() ? "No controller records a signal." : "";
    List<ListedChart> charts = new ArrayList<>();
    for (TrajectoryChart chart : TrajectoryChart.values()) {
      List<String> taken = new ArrayList<>(List.of(CASE));
      taken.addAll(
          switch (chart.scope()) {
            case ALL_CONTROLLERS -> List.of(CONTROLLER);
            case ONE_CONTROLLER -> List.of(SUBJECT);
            case TWO_CONTROLLERS -> List.of(SUBJECT, BASELINE);
          });
      if (OF_ONE_VEHICLE.contains(chart)) {
        taken.add(VEHICLE);
      }
      if (chart == TrajectoryChart.SIGNAL) {
        taken.add(ChartOptions.SIGNAL);
      }
      charts.add(
          new ListedChart(
              chart.id(),
              chart.label(),
              taken,
              taken.contains(BASELINE) ? alone : chart == TrajectoryChart.SIGNAL ? noSignals : "",
              () -> plot(chart)));
    }
    for (WhyChart chart : WhyChart.values()) {
      charts.add(
          new ListedChart(
              chart.id(),
              "Where a saving comes from, " + chart.aspect(),
              List.of(CASE, SUBJECT, BASELINE),
              alone,
              () -> plot(chart)));
    }
    return charts;
  }

  private Plot plot(TrajectoryChart chart) {
    WhyChoice pair = options.pair(Summary.of(folder));
    List<String> shown =
        switch (chart.scope()) {
          case ALL_CONTROLLERS -> options.controllers(labels);
          case ONE_CONTROLLER -> List.of(pair.subject());
          case TWO_CONTROLLERS -> List.of(pair.subject(), pair.baseline());
        };
    List<Replay> runs = replay(shown, pair);
    return chart.plot(
        new RunPlots(
            runs,
            labels,
            options.follower(runs.getFirst()),
            chart == TrajectoryChart.SIGNAL ? options.signal(runs) : 0),
        shown.getFirst(),
        shown.getLast());
  }

  private Plot plot(WhyChart chart) {
    WhyChoice pair = options.pair(Summary.of(folder));
    List<Replay> runs = replay(List.of(pair.subject(), pair.baseline()), pair);
    return chart.plot(SavingSplit.of(runs.getFirst(), runs.getLast()));
  }

  private int typicalCase(WhyChoice pair) {
    LoadedResult result = LoadedResult.read(folder.path());
    int number = pair.typicalCase(result);
    if (folder.manifest().studyCases() > 1) {
      System.err.println(
          ("This is case " + number + ". " + pair.aboutTypicalCase(result.summary())).strip());
    }
    return number;
  }

  private List<Replay> replay(List<String> shown, WhyChoice pair) {
    int number = options.caseNumber(folder.manifest()).orElseGet(() -> typicalCase(pair));
    StudyPlan plan = plans.get();
    List<Replay> runs = new ArrayList<>();
    try (var check = new TrajectoryCheck(folder, plan, options.evenIfDifferent(), Terminal::warn)) {
      new ReplayCache(plan)
          .forEach(
              shown.stream()
                  .map(label -> new ReplayCache.RunKey(number, labels.indexOf(label)))
                  .iterator(),
              Runtime.getRuntime().availableProcessors(),
              (key, run) -> {
                check.inspect(key, run);
                runs.add(run);
              });
      exitCode = check.finish() ? ExitCodes.DONE : ExitCodes.RUNS_FAILED;
    }
    return runs;
  }

  /** Says whether the runs that were charted are sound. */
  int exitCode() {
    return exitCode;
  }
}
