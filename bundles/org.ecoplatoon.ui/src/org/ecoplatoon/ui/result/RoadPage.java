package org.ecoplatoon.ui.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.report.road.Corridor;
import org.ecoplatoon.report.road.RoadPlots;
import org.ecoplatoon.results.checking.RowComparison;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.study.run.ReplayCache;
import org.ecoplatoon.study.run.SumoWindow;
import org.ecoplatoon.ui.chart.PlotView;
import org.ecoplatoon.ui.widgets.BackgroundWork;
import org.ecoplatoon.ui.widgets.WatchedValue;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.AllowedPrograms;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** One run in SUMO, simulated again: a lane's time-space diagram, and one CAV over time. */
final class RoadPage {
  private final LoadedResult result;
  private final WorkbenchState workbench;
  private final Spinner caseNumber;
  private final Combo controller;
  private final Combo lane;
  private final Combo cav;
  private final Combo trace;
  private final Button allow;
  private final Label status;
  private final PlotView diagram;
  private final PlotView speed;
  private final PlotView second;
  private final BackgroundWork simulator;
  private final BackgroundWork window;
  private Optional<StudyPlan> plan = Optional.empty();
  private Optional<Shown> shown = Optional.empty();

  /** {@code run} is empty while SUMO is not allowed to start. */
  private record Loaded(StudyPlan plan, Optional<Shown> run) {}

  private record Shown(Replay run, List<Corridor> corridors, String trouble) {}

  RoadPage(
      Composite page,
      LoadedResult result,
      WatchedValue<TrajectoryPage.Choice> choice,
      WorkbenchState workbench) {
    this.result = result;
    this.workbench = workbench;
    Composite bar = Widgets.row(page);
    caseNumber = Widgets.labelledSpinner(bar, "Case", result.cases().size());
    controller = Widgets.labelledCombo(bar, "Controller", result.labels(), 0);
    lane = emptyChoice(bar, "Lane", 190);
    cav = emptyChoice(bar, "CAV", 150);
    trace = emptyChoice(bar, "Chart", 140);
    Widgets.button(bar, "Open in sumo-gui", this::watch);
    allow =
        Widgets.button(
            bar,
            "Allow Its Programs\u2026",
            () -> plan.filter(workbench.programs()::ask).ifPresent(allowed -> simulate()));
    allow.setLayoutData(new RowData());
    Widgets.setShown(allow, false);
    status = Widgets.named("case status", Widgets.hint(page, ""));
    Composite sheet = Widgets.filling(Widgets.paper(page, 2, 0));
    diagram = new PlotView(sheet, "time-space");
    ((GridData) diagram.control().getLayoutData()).verticalSpan = 2;
    speed = new PlotView(sheet, "speed");
    second = new PlotView(sheet, "trace");
    simulator = new BackgroundWork(page, message -> say(message, true));
    window = new BackgroundWork(page, message -> say(message, true));
    Widgets.onSelection(this::simulate, caseNumber, controller);
    Widgets.onSelection(this::draw, lane, cav, trace);
    choice.watch(
        page,
        picked -> {
          caseNumber.setSelection(picked.caseNumber());
          controller.select(result.labels().indexOf(picked.controller()));
          simulate();
        });
  }

  private static Combo emptyChoice(Composite bar, String label, int width) {
    Combo combo = Widgets.labelledCombo(bar, label, List.of(), 0);
    combo.setLayoutData(new GridData(width, SWT.DEFAULT));
    return combo;
  }

  private ReplayCache.RunKey key() {
    return new ReplayCache.RunKey(caseNumber.getSelection(), controller.getSelectionIndex());
  }

  private void simulate() {
    ReplayCache.RunKey key = key();
    Optional<StudyPlan> known = plan;
    Catalog catalog = workbench.catalog();
    AllowedPrograms programs = workbench.programs();
    shown = Optional.empty();
    draw();
    say("Simulating case " + key.caseNumber() + " in SUMO\u2026", false);
    simulator.submit(
        200,
        cancelled -> {
          StudyPlan loaded = programs.apply(known.orElseGet(() -> result.folder().plan(catalog)));
          return new Loaded(
              loaded,
              programs.areMissing(loaded)
                  ? Optional.empty()
                  : Optional.of(
                      check(
                          new ReplayCache(loaded)
                              .ofCase(
                                  key.caseNumber(),
                                  List.of(loaded.labels().get(key.controller())),
                                  ReplayCache.Room.WINDOW,
                                  cancelled)
                              .getFirst())));
        },
        this::show);
  }

  /** Reads the folder, so it belongs on a background thread. */
  private Shown check(Replay run) {
    try (var stored = new RowComparison(result.folder())) {
      boolean differs = run.result().status().hasFigures() && stored.compare(run).areDifferent();
      return new Shown(
          run,
          Corridor.of(run.road()),
          differs
              ? "This is not the stored run: a version or an input has changed."
              : run.result().message());
    }
  }

  private void show(Loaded loaded) {
    plan = Optional.of(loaded.plan());
    shown = loaded.run();
    Widgets.setShown(allow, shown.isEmpty());
    if (shown.isEmpty()) {
      say("To chart a run, SUMO must drive it again. Allow that first.", false);
      return;
    }
    Shown now = shown.get();
    String values = loaded.plan().sweep().describe(now.run().asCase().values());
    say((values + " " + now.trouble()).strip(), !now.trouble().isEmpty());
    RoadPlots plots = plots(now);
    offer(lane, now.corridors().stream().map(Corridor::name).toList(), "");
    offer(cav, plots.cavs(), plots.typicalCav().orElse(""));
    offer(trace, traces(now).stream().map(RoadPlots.Trace::name).toList(), "");
    draw();
  }

  /** Keeps the user's choice if it is still there. */
  private static void offer(Combo combo, List<String> items, String usual) {
    String wanted = items.contains(combo.getText()) ? combo.getText() : usual;
    combo.setItems(items.toArray(String[]::new));
    combo.select(Math.max(0, items.indexOf(wanted)));
  }

  private RoadPlots plots(Shown now) {
    return new RoadPlots(List.of(now.run()), result.labels());
  }

  private static List<RoadPlots.Trace> traces(Shown now) {
    return Stream.concat(
            Stream.of(RoadPlots.GAP, RoadPlots.ACCELERATION),
            IntStream.range(0, now.run().signals().size())
                .mapToObj(i -> RoadPlots.signal(now.run(), i)))
        .toList();
  }

  private void draw() {
    diagram.show(
        shown
            .filter(now -> !now.corridors().isEmpty())
            .map(
                now ->
                    plots(now).timeSpace(now.run(), now.corridors().get(lane.getSelectionIndex())))
            .orElse(empty("Time-space diagram")));
    Optional<Shown> withCav = shown.filter(now -> cav.getItemCount() > 0);
    speed.show(
        withCav
            .map(now -> plots(now).ofCav(cav.getText(), RoadPlots.SPEED))
            .orElse(empty("Speed of a CAV")));
    second.show(
        withCav
            .map(now -> plots(now).ofCav(cav.getText(), traces(now).get(trace.getSelectionIndex())))
            .orElse(empty("Gap of a CAV")));
  }

  private static Plot empty(String title) {
    return Plot.of(title, "Time (s)", "", List.of());
  }

  private void watch() {
    ReplayCache.RunKey key = key();
    plan.filter(workbench.programs()::ask)
        .ifPresent(
            allowed -> {
              if (allow.getVisible()) {
                simulate();
              }
              window.submit(
                  0,
                  cancelled -> {
                    SumoWindow.show(allowed, key, cancelled);
                    return key;
                  },
                  ended -> {});
            });
  }

  private void say(String message, boolean isError) {
    Widgets.setMessage(status, message, isError);
  }
}
