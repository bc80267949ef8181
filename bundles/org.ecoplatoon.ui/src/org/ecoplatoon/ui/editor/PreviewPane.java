package org.ecoplatoon.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.run.Vehicles;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.ui.widgets.BackgroundWork;
import org.ecoplatoon.ui.widgets.FieldLabels;
import org.ecoplatoon.ui.widgets.Icons;
import org.ecoplatoon.ui.widgets.Scroller;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.LocatedProblem;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** One case with all controllers, simulated again in the background after every change. */
final class PreviewPane {
  private static final int VEHICLE_WIDTH = 112;

  /** In pixels, what all tabs of the forms need. */
  private static final int LEAST_FORM_WIDTH = 432;

  private final WorkbenchState workbench;
  private final StudySession session;
  private final SashForm halves;
  private final Composite choices;
  private final Spinner caseNumber;
  private final Combo vehicle;
  private final Label status;
  private final PreviewFigures figures;
  private final PreviewFleet fleet;
  private final WarningsBox warnings;
  private final PreviewCharts charts;
  private final BackgroundWork simulator;
  private PreviewRuns shown = PreviewRuns.NONE;
  private Origin origin = new Origin("", -1, -1, -1, false);
  private List<String> vehicleIds = List.of();
  private boolean outOfDate;
  private int[] usualWeights = {};

  /** Among the cases of one leader, from 0. It stays when another leader is chosen. */
  private int caseOfLeader;

  /** What a preview was made of. */
  private record Origin(
      String text, int revision, int leader, int caseOfLeader, boolean hasTrips) {}

  PreviewPane(SashForm halves, StudySession session, Runnable runStudy, WorkbenchState workbench) {
    this.workbench = workbench;
    this.session = session;
    this.halves = halves;
    halves.addListener(SWT.Resize, event -> leaveRoomForForms());
    Composite frame = Widgets.panel(halves, 1, 6);
    ((GridLayout) frame.getLayout()).verticalSpacing = 3;
    Composite bar = Widgets.wide(Widgets.panel(frame, 2, 0));
    Composite pane = new Scroller(frame, 0).body();
    ((GridLayout) pane.getLayout()).verticalSpacing = 3;
    choices = Widgets.row(bar);
    vehicle = Widgets.labelledCombo(choices, "Preview", List.of(), 0);
    vehicle.setLayoutData(new GridData(VEHICLE_WIDTH, SWT.DEFAULT));
    caseNumber = Widgets.labelledSpinner(choices, "case", 1);
    caseNumber.getParent().setLayoutData(new RowData());
    Button run = Widgets.button(bar, "Run Study", runStudy);
    run.setImage(Icons.get("run"));
    status = Widgets.named("preview status", Widgets.hint(pane, "Simulating\u2026"));
    figures = new PreviewFigures(pane);
    fleet = new PreviewFleet(pane);
    warnings = new WarningsBox(pane, session);
    offerPrograms(pane);
    charts = new PreviewCharts(pane, choices);
    simulator = new BackgroundWork(pane, this::refuse);
    Widgets.onSelection(this::chooseCase, caseNumber);
    caseNumber.addListener(SWT.Modify, event -> checkCase());
    caseNumber.addListener(
        SWT.FocusOut,
        event -> {
          if (outOfDate) {
            simulate();
          }
        });
    Widgets.onSelection(this::draw, vehicle);
    session.source().watch(pane, source -> simulate());
    session.shownLeader().watch(pane, leader -> simulate());
    session.analysis().watch(pane, analysis -> simulate());
    session.typos().watch(pane, typos -> simulate());
    Runnable enable =
        () ->
            run.setEnabled(
                session.analysis().get().plan().isPresent()
                    && !session.hasTypos()
                    && !workbench.runs().state().get().running());
    session.analysis().watch(run, analysis -> enable.run());
    session.typos().watch(run, typos -> enable.run());
    workbench.runs().state().watch(run, state -> enable.run());
  }

  private void offerPrograms(Composite pane) {
    Button allow =
        Widgets.button(
            pane,
            "Allow Its Programs\u2026",
            () ->
                session
                    .analysis()
                    .get()
                    .plan()
                    .filter(workbench.programs()::ask)
                    .ifPresent(plan -> session.analysis().set(session.analysis().get())));
    allow.setLayoutData(new GridData());
    session
        .analysis()
        .watch(
            allow,
            analysis ->
                Widgets.setShown(
                    allow, analysis.plan().filter(workbench.programs()::areMissing).isPresent()));
  }

  private void chooseCase() {
    session
        .analysis()
        .get()
        .plan()
        .ifPresent(
            plan -> {
              int index = caseNumber.getSelection() - 1;
              caseOfLeader = index % casesPerLeader(plan);
              session.shownLeader().set(index / casesPerLeader(plan));
            });
  }

  /**
   * The spinner reports a number only when the typing ends, and the charts are not of what it shows
   * till then.
   */
  private void checkCase() {
    String typed = caseNumber.getText().strip();
    if (caseNumber.isFocusControl() && !typed.equals(String.valueOf(caseNumber.getSelection()))) {
      simulator.cancel();
      boolean known =
          typed.matches("[1-9]\\d{0,8}") && Integer.parseInt(typed) <= caseNumber.getMaximum();
      markOutOfDate(
          known
              ? "Press Enter to preview case " + typed + "."
              : "The case must be a whole number from 1 to " + caseNumber.getMaximum() + ".",
          !known);
    }
  }

  private static int casesPerLeader(StudyPlan plan) {
    return plan.cases() / plan.leaderOrigins().size();
  }

  private void simulate() {
    simulator.cancel();
    CheckedStudy analysis = session.analysis().get();
    Optional<String> error =
        session.typos().get().stream()
            .map(StudySession.Typo::message)
            .findFirst()
            .or(() -> analysis.findings().stream().map(LocatedProblem::message).findFirst());
    if (error.isPresent()) {
      refuse("No new preview until this is corrected: " + error.get());
      return;
    }
    markOutOfDate(
        shown.runs().isEmpty() ? "Simulating\u2026" : "Out of date. Simulating again\u2026", false);
    if (session.isChecked()) {
      analysis.plan().ifPresent(this::start);
    }
  }

  private void start(StudyPlan plan) {
    Optional<String> refusal =
        plan.traffic()
            .refusal(
                Need.OWN_SIMULATOR, "The live preview", "Run it, and its result has the charts.");
    setUsable(refusal.isEmpty());
    if (refusal.isPresent()) {
      markOutOfDate(refusal.get(), false);
      return;
    }
    caseNumber.setMaximum(plan.cases());
    Widgets.setShown(caseNumber.getParent(), plan.cases() > 1);
    int leader = Math.min(session.shownLeader().get(), plan.leaderOrigins().size() - 1);
    int ofLeader = Math.min(caseOfLeader, casesPerLeader(plan) - 1);
    int number = leader * casesPerLeader(plan) + ofLeader + 1;
    caseNumber.setSelection(number);
    session.shownCase().set(number);
    StudyPlan allowed = workbench.programs().apply(plan);
    var next =
        new Origin(
            session.source().get().text(),
            session.revision(),
            leader,
            ofLeader,
            plan.traffic().offers(Need.TRIPS));
    simulator.submit(
        0,
        cancelled -> Replay.ofCase(allowed, number, cancelled),
        replays -> show(next, plan, replays));
  }

  /** A study that has no preview shows no empty charts, and leaves their room to its forms. */
  private void setUsable(boolean usable) {
    if (usable != choices.getVisible()) {
      Widgets.setShown(choices, usable);
      charts.setShown(usable);
      shown = PreviewRuns.NONE;
      figures.show(shown, TrafficChoice.OWN_ROAD);
      fleet.show(List.of(), List.of());
      warnings.showRuns(List.of());
      draw();
      if (usable) {
        halves.setWeights(usualWeights);
      } else {
        usualWeights = halves.getWeights();
        halves.setWeights(72, 28);
      }
    }
  }

  private void refuse(String message) {
    markOutOfDate(message, true);
  }

  /** Charts of an earlier state must not pass for the present one. */
  private void markOutOfDate(String message, boolean isError) {
    Widgets.setMessage(status, message, isError);
    if (!outOfDate) {
      outOfDate = true;
      figures.showOutOfDate();
      warnings.showOutOfDate();
      draw();
    }
  }

  /** Runs of half-typed numbers, of other cases and of another road are nothing to compare with. */
  private List<Replay> previousFor(Origin next) {
    if (next.leader() != origin.leader()
        || next.caseOfLeader() != origin.caseOfLeader()
        || next.hasTrips() != origin.hasTrips()) {
      return List.of();
    }
    return next.revision() == origin.revision() || next.text().equals(origin.text())
        ? shown.previous()
        : shown.runs();
  }

  private void show(Origin next, StudyPlan plan, List<Replay> runs) {
    String sweptValues = plan.sweep().describe(runs.getFirst().sweptValues());
    shown = new PreviewRuns(runs, previousFor(next));
    origin = next;
    outOfDate = false;
    fleet.show(next.hasTrips() ? runs : List.of(), session.study().getPlatoon().getMixes());
    String chosen = Vehicles.of(runs).contains(vehicleId()) ? vehicleId() : Vehicles.usual(runs);
    vehicleIds = Vehicles.of(runs);
    Widgets.offer(vehicle, vehicleIds.stream().map(fleet::entryOf).toList(), fleet.entryOf(chosen));
    String reference = session.study().getReference();
    charts.suit(
        plan.traffic(),
        shown.labels(),
        shown.labels().stream().filter(label -> !label.equals(reference)).findFirst().orElse(""));
    List<Replay> unfinished =
        runs.stream().filter(run -> run.result().status() != RunResult.Status.OK).toList();
    Widgets.setMessage(
        status,
        Stream.concat(
                Stream.of(
                    sweptValues.isEmpty() ? "Up to date." : "Up to date, for " + sweptValues + "."),
                unfinished.stream()
                    .map(
                        run ->
                            run.label()
                                + ": "
                                + FieldLabels.general().word(run.result().message())))
            .collect(Collectors.joining(" ")),
        unfinished.stream().anyMatch(run -> run.result().status() != RunResult.Status.SKIPPED));
    figures.show(shown, plan.traffic());
    warnings.showRuns(runs);
    draw();
  }

  private String vehicleId() {
    return vehicle.getSelectionIndex() < 0 ? "" : vehicleIds.get(vehicle.getSelectionIndex());
  }

  private void leaveRoomForForms() {
    int width = halves.getSize().x;
    int[] weights = halves.getWeights();
    if (width > LEAST_FORM_WIDTH * 3 / 2
        && (long) width * weights[0] < (long) LEAST_FORM_WIDTH * (weights[0] + weights[1])) {
      halves.setWeights(LEAST_FORM_WIDTH, width - LEAST_FORM_WIDTH);
    }
  }

  private void draw() {
    charts.show(
        chart -> {
          Plot plot = shown.plot(chart, vehicleId(), charts.subject());
          return outOfDate && !shown.runs().isEmpty() ? PreviewRuns.outOfDate(plot) : plot;
        });
  }
}
