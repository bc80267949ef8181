package org.ecoplatoon.ui.result;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.ColourScale;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.run.Corridor;
import org.ecoplatoon.charts.run.Cursors;
import org.ecoplatoon.charts.run.PredictionPlots;
import org.ecoplatoon.charts.run.RoadScenes;
import org.ecoplatoon.charts.run.RunPlots;
import org.ecoplatoon.charts.run.SignalPlots;
import org.ecoplatoon.charts.run.TimeAxes;
import org.ecoplatoon.charts.run.TrajectoryChart;
import org.ecoplatoon.charts.run.Vehicles;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.Pairing;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.study.run.ReplayCache;
import org.ecoplatoon.study.run.SumoWindow;
import org.ecoplatoon.ui.chart.LegendBar;
import org.ecoplatoon.ui.chart.PlotExport;
import org.ecoplatoon.ui.widgets.BackgroundWork;
import org.ecoplatoon.ui.widgets.FieldLabels;
import org.ecoplatoon.ui.widgets.WatchedValue;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** One case over time, simulated again from the result's own study and seeds. */
final class TrajectoryPage {
  /** A run that the user has picked. */
  record Choice(int caseNumber, String controller) {}

  /** {@code mapFault} says why the map could not be read, which leaves the charts as they are. */
  private record Simulated(
      List<Replay> runs,
      List<Corridor> corridors,
      ColourScale speeds,
      Optional<RoadScenes> scenes,
      String mapFault) {
    static Simulated of(List<Replay> runs) {
      Optional<RoadScenes> scenes = Optional.empty();
      String fault = "";
      try {
        scenes = RoadScenes.of(runs);
      } catch (InputException unreadable) {
        fault = "There is no map. " + FieldLabels.general().word(unreadable);
      }
      return new Simulated(runs, Corridor.of(runs), RunPlots.speedScale(runs), scenes, fault);
    }
  }

  private static final String PREDICTION = "Prediction";

  /** In s, before and after a vehicle's trip. */
  private static final double TRIP_MARGIN = 2;

  private final LoadedResult result;
  private final Spinner caseNumber;
  private final Combo vehicle;
  private final Combo subject;
  private final Combo baseline;
  private final ChartChooser chooser;
  private final Combo predicted;
  private final Combo signal;
  private final Button twoCursors;
  private final Button log;

  private final Combo lane;
  private final Label aboutCase;
  private final Label aboutErrors;
  private final boolean hasLanes;
  private final boolean hasMap;
  private final RunMap map;
  private final LegendBar legend;
  private final ChartBoard board;
  private final CursorTable readings;
  private final BackgroundWork plotter;
  private final WatchedValue<Optional<Double>> second = new WatchedValue<>(Optional.empty());
  private final Playback playback;
  private final WatchedValue<Double> time = new WatchedValue<>(0.0);
  private final CaseSimulator simulator;
  private final BackgroundWork forecaster;

  private Simulated simulated = Simulated.of(List.of());
  private List<Replay> runs = List.of();
  private boolean forecasting;
  private boolean showsTrip;

  TrajectoryPage(
      Composite page, LoadedResult result, WatchedValue<Choice> choice, WorkbenchState workbench) {

    this.result = result;
    ((GridLayout) page.getLayout()).verticalSpacing = 2;
    Composite bar = Widgets.row(page);
    TrafficChoice traffic = result.folder().manifest().traffic();
    hasLanes = traffic.offers(Need.LANES);
    hasMap = !traffic.offers(Need.LEADER);
    chooser = new ChartChooser(bar, traffic, result.labels().size() > 1);
    caseNumber = Widgets.labelledSpinner(bar, "Case", result.cases().size());
    vehicle = laterChoice(bar, "Vehicle", hasLanes ? 130 : 90);
    Pairing pairing = result.summary().pairing();
    subject = Widgets.labelledCombo(bar, "Controller", result.labels(), 0);
    baseline =
        Widgets.labelledCombo(
            bar,
            "against",
            result.labels(),
            pairing.anchorIsBaseline()
                ? pairing.anchor()
                : Math.max(1, result.labels().indexOf("ovm1")));
    predicted = Widgets.labelledCombo(bar, "Predicted", List.of("speed", "gap"), 0);
    signal = laterChoice(bar, "Signal", 140);

    Stream.of(caseNumber, subject, baseline, predicted, signal)
        .forEach(field -> field.getParent().setLayoutData(new RowData()));
    Widgets.setShown(caseNumber.getParent(), result.cases().size() > 1);
    PlotExport.addButton(bar, page, () -> {});
    aboutCase = Widgets.hint(bar, "");
    aboutCase.setLayoutData(new RowData());
    aboutErrors = Widgets.hint(page, PredictionPlots.CAVEAT);
    simulator = new CaseSimulator(page, result, workbench);
    Composite middle = Widgets.filling(Widgets.panel(page, 2, 0));
    Composite sheet = Widgets.filling(Widgets.paper(middle, 1, 0));
    readings = new CursorTable(middle);
    playback = new Playback(page, time, this::choose);
    map = new RunMap(sheet, playback.extras(), time, this::choose);
    Composite aboveCharts = Widgets.wide(Widgets.panel(map.below(), 2, 0));
    legend = new LegendBar(aboveCharts);
    lane = laterChoice(aboveCharts, "Lane", 300);
    lane.getParent().setLayoutData(new GridData());
    board = new ChartBoard(map.below(), legend, time, second);
    twoCursors = Widgets.named("Two cursors", new Button(playback.extras(), SWT.CHECK));
    twoCursors.setText("Two cursors");
    if (hasLanes) {
      var window = new BackgroundWork(page, this::complain);
      Widgets.button(playback.extras(), "sumo-gui", () -> watch(window))
          .setToolTipText("Drive this controller's run in SUMO's own window.");
    }
    log =
        Widgets.button(
            playback.extras(), "Log\u2026", () -> new LogDialog(page.getShell(), runs).open());
    log.setToolTipText("Show what the plug-ins and programs printed in this case.");
    log.setLayoutData(new RowData());
    Widgets.setShown(log, false);
    forecaster = new BackgroundWork(page, this::complain);
    plotter = new BackgroundWork(page, this::complain);
    connect(page);
    choice.watch(page, this::open);
  }

  /** One whose items only the runs tell. */
  private static Combo laterChoice(Composite bar, String label, int width) {
    Combo combo = Widgets.labelledCombo(bar, label, List.of(), 0);
    combo.setLayoutData(new GridData(width, SWT.DEFAULT));
    return combo;
  }

  private void connect(Composite page) {
    Widgets.onSelection(this::simulate, caseNumber);
    Widgets.onSelection(this::draw, subject, baseline, predicted, signal, lane);
    Widgets.onSelection(() -> choose(vehicle.getText()), vehicle);
    map.onLane(this::chooseLane);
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
    legend.hidden().watch(page, names -> showPlatoon());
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
    boolean mapped = hasMap && chosen.road();
    Widgets.setShown(
        subject.getParent(),
        hasLanes
            || mapped
            || differences
            || chosen.prediction()
            || chosen.has(TrajectoryChart.Scope.ONE_CONTROLLER));
    Widgets.setShown(baseline.getParent(), differences || mapped && result.labels().size() > 1);
    Widgets.setShown(predicted.getParent(), chosen.prediction());
    Widgets.setShown(
        aboutErrors, chosen.charts().stream().anyMatch(TrajectoryChart::isOfPredictions));
    showLaterChoices();
    playback.showRoad(chosen.road() && !hasMap);
    map.arrange(mapped, !chosen.charts().isEmpty());
    board.arrange(chosen, mapped);
    draw();
  }

  /** Only where there is something to choose. */
  private void showLaterChoices() {
    Widgets.setShown(
        lane.getParent(),
        lane.getItemCount() > 1
            && chooser.chosen().get().charts().contains(TrajectoryChart.TIME_SPACE));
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
    Manifest manifest = result.folder().manifest();
    Widgets.setText(
        aboutCase,
        manifest.titleOfCase(number, result.cases().get(number - 1).getFirst().values()));
    Widgets.setShown(aboutCase, !manifest.axes().isEmpty());
    simulated = Simulated.of(List.of());
    runs = simulated.runs();
    Widgets.setShown(log, false);
    draw();
    simulator.simulate(number, Simulated::of, this::show);
  }

  private void show(Simulated made) {
    simulated = made;
    runs = made.runs();
    map.complain(made.mapFault());
    Widgets.offer(vehicle, Vehicles.of(runs), Vehicles.usual(runs));
    Widgets.offer(lane, made.corridors().stream().map(Corridor::name).toList(), "");
    Optional<String> recorded = new SignalPlots(plots()).firstWithValues().map(SignalPlots::label);
    Widgets.offer(
        signal,
        SignalPlots.signalsOf(runs).stream().map(SignalPlots::label).toList(),
        recorded.orElse(""));
    showLaterChoices();
    chooser.suggest(
        runs.getFirst().scenario().platoon().conditions().isRing(), recorded.isPresent());
    Widgets.setShown(log, runs.stream().anyMatch(run -> !run.result().log().isEmpty()));
    showTrip();
    draw();
  }

  /** The time-space diagram goes to the lane that the vehicle is on. */
  private void choose(String id) {
    if (runs.isEmpty()) {
      return;
    }
    vehicle.select(vehicle.indexOf(id));
    showTrip();
    chooseLane(
        runs.get(subject.getSelectionIndex())
            .record()
            .track(id)
            .map(track -> track.lane(playback.instant()))
            .orElse(""));
  }

  /** The diagram stays as it is for a lane on which nobody drove. */
  private void chooseLane(String id) {
    List<Corridor> all = simulated.corridors();
    IntStream.range(0, all.size())
        .filter(i -> all.get(i).lanes().contains(id))
        .forEach(lane::select);
    draw();
  }

  /**
   * The charts zoom to the vehicle's trip, and the cursors move into that if they are elsewhere.
   */
  private void showTrip() {
    List<Double> stay = Vehicles.stay(runs, vehicle.getText());
    if (stay.isEmpty()) {
      return;
    }
    double first = Collections.min(stay);
    double last = Collections.max(stay);
    if (time.get() < first || time.get() > last) {
      time.set(
          Vehicles.mostApart(
                  runs.get(subject.getSelectionIndex()),
                  runs.get(Math.max(0, baseline.getSelectionIndex())),
                  vehicle.getText())
              .orElse((first + last) / 2));
    }
    second.set(
        second.get().map(other -> other < first || other > last ? (first + last) / 2 : other));
    if (hasMap || first > 0) {
      board.zoomTo(
          Optional.of(new AxisRange(Math.max(0, first - TRIP_MARGIN), last + TRIP_MARGIN)));
    } else if (showsTrip) {
      board.zoomTo(Optional.empty());
    }
    showsTrip = hasMap || first > 0;
  }

  private void watch(BackgroundWork window) {
    var key = new ReplayCache.RunKey(caseNumber.getSelection(), subject.getSelectionIndex());
    simulator
        .allowedPlan()
        .ifPresent(
            plan ->
                window.submit(
                    0,
                    cancelled -> {
                      SumoWindow.show(plan, key, cancelled);
                      return key;
                    },
                    ended -> {}));
  }

  private void complain(String message) {
    simulator.say(message, true);
  }

  private RunPlots plots() {
    List<Corridor> corridors = simulated.corridors();
    return new RunPlots(
        runs,
        result.labels(),
        vehicle.getText(),
        Math.max(0, signal.getSelectionIndex()),
        corridors.isEmpty() ? "" : corridors.get(lane.getSelectionIndex()).lanes().getFirst());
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
              TimeAxes.shared(
                  charts.stream()
                      .collect(
                          Collectors.toMap(
                              chart -> chart,
                              chart ->
                                  plots.withVehicleMarked(
                                      chart.plot(plots, own, other, cancelled)))),
                  plots.runs()),
          drawn -> {
            board.show(drawn);
            board.setOrigins(result.folder().manifest().traffic(), plots, own, other);
          });
    }
    forecaster.cancel();
    forecasting = false;
    board.showPrediction(Plot.of(PREDICTION, "Time (s)", "", List.of()));
    showPlatoon();
    map.show(
        simulated.scenes(),
        Stream.of(subject, baseline).map(Combo::getText).distinct().toList(),
        vehicle.getText());
  }

  private void showPlatoon() {
    playback.show(
        runs,
        new RoadDrawing(
            runs.stream().filter(run -> !legend.hidden().get().contains(run.label())).toList(),
            result.labels(),
            vehicle.getText(),
            simulated.speeds()));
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
                .flatMap(expected -> new PredictionPlots(plots).at(run, instant, expected, ofGap))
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
