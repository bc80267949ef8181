package org.ecoplatoon.ui.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.report.Cursors;
import org.ecoplatoon.report.RunPlots;
import org.ecoplatoon.report.SignalPlots;
import org.ecoplatoon.report.TrajectoryChart;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.RunRow;
import org.ecoplatoon.results.checking.RowComparison;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.Pairing;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.study.run.ReplayCache;
import org.ecoplatoon.ui.chart.LegendBar;
import org.ecoplatoon.ui.widgets.BackgroundWork;
import org.ecoplatoon.ui.widgets.WatchedValue;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.AllowedPrograms;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** One case over time, simulated again from the result's own study and seeds. */
final class TrajectoryPage {
  /** A run that the user has picked. */
  record Choice(int caseNumber, String controller) {}

  private record Simulated(List<Replay> runs, List<String> troubles) {}

  private static final String PREDICTION = "Prediction";

  private final WorkbenchState workbench;
  private final LoadedResult result;
  private final Spinner caseNumber;
  private final Combo vehicle;
  private final Combo subject;
  private final Combo baseline;
  private final Button twoCursors;
  private final ChartChooser chooser;
  private final Combo predicted;
  private final Combo signal;
  private final Button log;

  private final Button allow;
  private final Label status;
  private final LegendBar legend;
  private final ChartBoard board;
  private final CursorTable readings;
  private final BackgroundWork plotter;
  private final WatchedValue<Optional<Double>> second = new WatchedValue<>(Optional.empty());
  private final Playback playback;
  private final WatchedValue<Double> time = new WatchedValue<>(0.0);
  private final BackgroundWork simulator;
  private final BackgroundWork forecaster;
  private final AtomicReference<Optional<StudyPlan>> plan = new AtomicReference<>(Optional.empty());
  private List<Replay> runs = List.of();
  private boolean forecasting;

  TrajectoryPage(
      Composite page, LoadedResult result, WatchedValue<Choice> choice, WorkbenchState workbench) {
    this.workbench = workbench;
    this.result = result;
    ((GridLayout) page.getLayout()).verticalSpacing = 2;
    Composite bar = Widgets.row(page);
    chooser = new ChartChooser(bar, result.labels().size() > 1);
    caseNumber = Widgets.labelledSpinner(bar, "Case", result.cases().size());
    vehicle = Widgets.labelledCombo(bar, "Vehicle", result.folder().manifest().vehicles(), 0);
    Pairing pairing = result.summary().pairing();
    subject = Widgets.labelledCombo(bar, "Controller", result.labels(), 0);
    baseline =
        Widgets.labelledCombo(
            bar,
            "minus",
            result.labels(),
            pairing.anchorIsBaseline()
                ? pairing.anchor()
                : Math.max(1, result.labels().indexOf("ovm1")));
    predicted = Widgets.labelledCombo(bar, "Predicted", List.of("speed", "gap"), 0);
    signal = Widgets.labelledCombo(bar, "Signal", List.of(), 0);
    signal.setLayoutData(new GridData(140, SWT.DEFAULT));
    Stream.of(subject, baseline, predicted, signal)
        .forEach(combo -> combo.getParent().setLayoutData(new RowData()));
    twoCursors = Widgets.named("Two cursors", new Button(bar, SWT.CHECK));
    twoCursors.setText("Two cursors");
    allow =
        Widgets.button(
            bar,
            "Allow Its Programs\u2026",
            () -> plan.get().filter(workbench.programs()::ask).ifPresent(allowed -> simulate()));
    allow.setLayoutData(new RowData());
    Widgets.setShown(allow, false);
    log = Widgets.button(bar, "Log\u2026", () -> new LogDialog(page.getShell(), runs).open());
    log.setToolTipText("Show what the plug-ins and programs printed in this case.");
    log.setLayoutData(new RowData());
    Widgets.setShown(log, false);
    status = Widgets.named("case status", Widgets.hint(page, ""));
    Composite middle = Widgets.filling(Widgets.panel(page, 2, 0));
    Composite sheet = Widgets.filling(Widgets.paper(middle, 1, 0));
    ((GridLayout) sheet.getLayout()).verticalSpacing = 0;
    legend = new LegendBar(sheet);
    board = new ChartBoard(sheet, legend, time, second);
    readings = new CursorTable(middle);
    playback = new Playback(page, time);
    simulator = new BackgroundWork(page, message -> say(message, true));
    forecaster = new BackgroundWork(page, message -> say(message, true));
    plotter = new BackgroundWork(page, message -> say(message, true));
    connect(page);
    choice.watch(page, this::open);
  }

  private void connect(Composite page) {
    Widgets.onSelection(this::simulate, caseNumber);
    Widgets.onSelection(this::draw, vehicle, subject, baseline, predicted, signal);
    Widgets.onSelection(
        () ->
            second.set(
                twoCursors.getSelection()
                    ? Optional.of(board.awayFrom(time.get()))
                    : Optional.empty()),
        twoCursors);
    board.onRedraw(this::readCursors);
    time.watch(
        page,
        now -> {
          forecast();
          readCursors();
        });
    second.watch(
        page,
        other -> {
          twoCursors.setSelection(other.isPresent());
          readCursors();
        });
    legend.hidden().watch(page, names -> playback.show(runs, names, result.labels()));
    chooser.chosen().watch(page, this::arrange);
  }

  private void open(Choice picked) {
    caseNumber.setSelection(picked.caseNumber());
    int controller = result.labels().indexOf(picked.controller());
    subject.select(controller);
    if (baseline.getSelectionIndex() == controller) {
      baseline.select(controller == 0 ? 1 : 0);
    }
    simulate();
  }

  private void arrange(ChartChooser.Chosen chosen) {
    boolean differences = chosen.has(TrajectoryChart.Scope.TWO_CONTROLLERS);
    Widgets.setShown(
        subject.getParent(),
        differences || chosen.prediction() || chosen.has(TrajectoryChart.Scope.ONE_CONTROLLER));
    Widgets.setShown(baseline.getParent(), differences);
    Widgets.setShown(predicted.getParent(), chosen.prediction());
    showSignalChoice();
    playback.showRoad(chosen.road());
    board.arrange(chosen);
    draw();
  }

  private void listSignals() {
    int chosen = Math.max(0, signal.getSelectionIndex());
    signal.setItems(
        SignalPlots.signalsOf(runs).stream().map(SignalPlots::label).toArray(String[]::new));
    signal.select(chosen);
    showSignalChoice();
  }

  private void showSignalChoice() {
    Widgets.setShown(
        signal.getParent(),
        signal.getItemCount() > 1
            && chooser.chosen().get().charts().contains(TrajectoryChart.SIGNAL));
  }

  private void readCursors() {
    readings.show(
        second
            .get()
            .map(
                other ->
                    new Cursors(playback.nearestFrame(time.get()), playback.nearestFrame(other))),
        board.plots());
  }

  private void simulate() {
    int number = caseNumber.getSelection();
    Catalog catalog = workbench.catalog();
    AllowedPrograms programs = workbench.programs();
    runs = List.of();
    Widgets.setShown(log, false);
    draw();
    say("Simulating case " + number + "\u2026", false);
    simulator.submit(
        50,
        cancelled -> {
          StudyPlan known = plan.get().orElseGet(() -> result.folder().plan(catalog));
          plan.set(Optional.of(known));
          if (number > known.cases() || !known.labels().equals(result.labels())) {
            throw new InputException(
                ResultFolder.STUDY + " was changed, and no longer fits these results.");
          }
          List<Replay> replays =
              new ReplayCache(programs.apply(known))
                  .ofCase(number, known.labels(), ReplayCache.Room.WINDOW, cancelled);
          return new Simulated(replays, troubles(replays));
        },
        simulated -> {
          runs = simulated.runs();
          listSignals();
          chooser.suggest(
              runs.getFirst().scenario().platoon().conditions().isRing(),
              signal.getItemCount() > 0);
          Widgets.setShown(log, runs.stream().anyMatch(run -> !run.result().log().isEmpty()));
          Widgets.setShown(allow, plan.get().filter(programs::areMissing).isPresent());
          describe(result.cases().get(number - 1).getFirst(), simulated.troubles());
          draw();
        });
  }

  /** Reads the folder, so it belongs on a background thread. */
  private List<String> troubles(List<Replay> replays) {
    List<String> troubles = new ArrayList<>();
    try (var stored = new RowComparison(result.folder())) {
      for (Replay run : replays) {
        if (run.result().status() != RunResult.Status.FAILED
            && stored.compare(run).areDifferent()) {
          troubles.add(
              run.label()
                  + " now drives otherwise than in these results: a version or an input has changed.");
        } else if (run.result().status() != RunResult.Status.OK) {
          troubles.add(run.label() + ": " + run.result().message());
        }
      }
    }
    return troubles;
  }

  private void describe(RunRow stored, List<String> troubles) {
    String values = plan.get().orElseThrow().sweep().describe(stored.values());
    say((values + " " + String.join(" ", troubles)).strip(), !troubles.isEmpty());
  }

  private void say(String message, boolean isError) {
    Widgets.setMessage(status, message, isError);
    Widgets.setShown(status, !message.isEmpty());
  }

  private RunPlots plots() {
    return new RunPlots(
        runs,
        result.labels(),
        vehicle.getSelectionIndex(),
        Math.max(0, signal.getSelectionIndex()));
  }

  private void draw() {
    plotter.cancel();
    if (runs.isEmpty()) {
      board.show(Map.of());
    } else {
      RunPlots plots = plots();
      List<TrajectoryChart> charts = chooser.chosen().get().charts();
      String own = subject.getText();
      String other = baseline.getText();
      plotter.submit(
          0,
          cancelled ->
              charts.stream()
                  .collect(
                      Collectors.toMap(chart -> chart, chart -> chart.plot(plots, own, other))),
          board::show);
    }
    forecaster.cancel();
    forecasting = false;
    board.showPrediction(Plot.of(PREDICTION, "Time (s)", "", List.of()));
    playback.show(runs, legend.hidden().get(), result.labels());
  }

  /** One at a time, and then for the newest instant, so that it keeps up during playback. */
  private void forecast() {
    if (runs.isEmpty() || forecasting || !chooser.chosen().get().prediction()) {
      return;
    }
    forecasting = true;
    Replay run = runs.get(subject.getSelectionIndex());
    int instant = playback.instant();
    boolean ofGap = predicted.getSelectionIndex() == 1;
    RunPlots plots = plots();
    forecaster.submit(
        0,
        cancelled ->
            run.predictionAt(instant, cancelled)
                .filter(plots::isCoveredBy)
                .map(expected -> plots.prediction(run, instant, expected, ofGap))
                .orElse(
                    Plot.of(run.label() + " makes no prediction here", "Time (s)", "", List.of())),
        plot -> {
          board.showPrediction(plot);
          forecasting = false;
          if (instant != playback.instant()) {
            forecast();
          }
        });
  }
}
