package org.ecoplatoon.ui.result;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.ecoplatoon.charts.run.Overlay;
import org.ecoplatoon.charts.run.Vehicles;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.ui.widgets.WatchedValue;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** The fields that choose one side of an overlay, and the run that they have chosen. */
final class OverlaySide {
  /** What the fields say. The vehicle is empty until a run has told which there are. */
  record Pick(int caseNumber, String controller, String vehicle) {}

  /** A result, and what simulates its runs. */
  private record Source(LoadedResult result, CaseSimulator simulator) {}

  private final WorkbenchState workbench;
  private final Spinner caseNumber;
  private final Combo controller;
  private final Combo vehicle;
  private final Composite statusPlace;
  private final WatchedValue<Optional<Overlay.Side>> side = new WatchedValue<>(Optional.empty());
  private BiConsumer<Pick, Pick> onPick = (before, now) -> {};
  private Optional<Source> source = Optional.empty();
  private Optional<Replay> run = Optional.empty();
  private Pick pick = new Pick(1, "", "");

  /** {@code name} begins the ids of its fields. What goes wrong is said in {@code statusPlace}. */
  OverlaySide(String name, Composite row, Composite statusPlace, WorkbenchState workbench) {
    this.workbench = workbench;
    this.statusPlace = statusPlace;
    caseNumber = Widgets.named(name + " case", Widgets.labelledSpinner(row, "Case", 1));
    controller =
        Widgets.named(name + " controller", Widgets.labelledCombo(row, "Controller", List.of(), 0));
    vehicle = Widgets.named(name + " vehicle", Widgets.labelledCombo(row, "Vehicle", List.of(), 0));
    caseNumber.setLayoutData(new GridData(110, SWT.DEFAULT));
    controller.setLayoutData(new GridData(150, SWT.DEFAULT));
    vehicle.setLayoutData(new GridData(120, SWT.DEFAULT));
    Widgets.onSelection(
        () -> {
          Pick before = pick;
          go(new Pick(caseNumber.getSelection(), controller.getText(), vehicle.getText()));
          onPick.accept(before, pick);
        },
        caseNumber,
        controller,
        vehicle);
  }

  /** Empty while its run is being simulated, and if no vehicle drove in it. */
  WatchedValue<Optional<Overlay.Side>> side() {
    return side;
  }

  Pick pick() {
    return pick;
  }

  /** The action is told what the user has changed. */
  void onPick(BiConsumer<Pick, Pick> action) {
    onPick = action;
  }

  /** Turns to another result or to none, and there to what is wanted as far as it has that. */
  void open(Optional<LoadedResult> result, Pick wanted) {
    Widgets.clear(statusPlace);
    source =
        result.map(
            each ->
                new Source(
                    each,
                    new CaseSimulator(
                        Widgets.wide(Widgets.panel(statusPlace, 1, 0)), each, workbench)));
    List.of(caseNumber, controller, vehicle).forEach(each -> each.setEnabled(result.isPresent()));
    caseNumber.setMaximum(result.map(each -> each.folder().manifest().studyCases()).orElse(1));
    controller.setItems(result.map(LoadedResult::labels).orElse(List.of()).toArray(String[]::new));
    run = Optional.empty();
    go(wanted);
  }

  /** Goes along with the other side, in each field in which the two were alike. */
  void follow(Pick before, Pick now) {
    go(
        new Pick(
            pick.caseNumber == before.caseNumber && now.caseNumber <= caseNumber.getMaximum()
                ? now.caseNumber
                : pick.caseNumber,
            pick.controller.equals(before.controller) && controller.indexOf(now.controller) >= 0
                ? now.controller
                : pick.controller,
            pick.vehicle.equals(before.vehicle) ? now.vehicle : pick.vehicle));
  }

  /**
   * A run that could not start may do so once the user has allowed its programs on the other side.
   */
  void retry() {
    if (run.filter(each -> each.record().instants() == 0).isPresent()) {
      run = Optional.empty();
      go(pick);
    }
  }

  private void go(Pick wanted) {
    if (caseNumber.getSelection() != wanted.caseNumber) {
      caseNumber.setSelection(wanted.caseNumber <= caseNumber.getMaximum() ? wanted.caseNumber : 1);
    }
    controller.select(Math.max(0, controller.indexOf(wanted.controller)));
    pick = new Pick(caseNumber.getSelection(), controller.getText(), wanted.vehicle);
    run =
        run.filter(
            each -> each.caseNumber() == pick.caseNumber && each.label().equals(pick.controller));
    if (run.isPresent()) {
      show(run.get());
      return;
    }
    side.set(Optional.empty());
    source.ifPresent(
        from ->
            from.simulator()
                .simulate(pick.caseNumber, List.of(pick.controller), List::getFirst, this::show));
  }

  private void show(Replay made) {
    run = Optional.of(made);
    List<String> vehicles = Vehicles.of(List.of(made));
    String shown = vehicles.contains(pick.vehicle) ? pick.vehicle : Vehicles.usual(List.of(made));
    Widgets.offer(vehicle, vehicles, shown);
    vehicle.select(vehicles.indexOf(shown));
    pick = new Pick(pick.caseNumber, pick.controller, shown);
    side.set(
        source
            .filter(from -> !vehicles.isEmpty())
            .map(from -> Overlay.Side.of(from.result().folder(), made, shown)));
  }
}
