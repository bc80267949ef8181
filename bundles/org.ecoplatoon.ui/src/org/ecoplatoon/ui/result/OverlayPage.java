package org.ecoplatoon.ui.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.ecoplatoon.charts.catalogue.ChartOrigin;
import org.ecoplatoon.charts.catalogue.Choice;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.charts.run.Cursors;
import org.ecoplatoon.charts.run.OverlaidSignal;
import org.ecoplatoon.charts.run.Overlay;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.WhyChoice;
import org.ecoplatoon.ui.chart.PlotExport;
import org.ecoplatoon.ui.chart.PlotView;
import org.ecoplatoon.ui.chart.ShownCharts;
import org.ecoplatoon.ui.widgets.BackgroundWork;
import org.ecoplatoon.ui.widgets.StatusLine;
import org.ecoplatoon.ui.widgets.WatchedValue;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** The signals of two runs with their largest differences, and the chosen one over time. */
final class OverlayPage {
  private static final int RESULT_WIDTH = 310;
  private static final int LIST_WIDTH = 354;

  /** In pixels, of both charts. A smaller window scrolls. */
  private static final int LEAST_HEIGHT = 360;

  private static final String BOTH = "overlay";
  private static final String DIFFERENCE = "overlay-difference";

  /** All that the page shows of a signal, since making it takes a while for a long run. */
  private record Row(String id, List<String> cells, String obstacle, Plot both, Plot difference) {
    static Row of(OverlaidSignal signal) {
      return new Row(
          signal.id(), signal.cells(), signal.obstacle(), signal.both(), signal.difference());
    }
  }

  private record Made(List<Row> rows, List<String> remarks) {}

  private final OverlaySide first;
  private final OverlaySide second;
  private final StatusLine remarks;
  private final Table list;
  private final Button twoCursors;
  private final Button fromEntry;
  private final CursorTable readings;
  private final PlotView both;
  private final PlotView difference;
  private final BackgroundWork work;
  private final WatchedValue<Double> time = new WatchedValue<>(0.0);
  private final WatchedValue<Optional<Double>> otherTime = new WatchedValue<>(Optional.empty());
  private final WatchedValue<Optional<AxisRange>> zoom = new WatchedValue<>(Optional.empty());
  private Made made = new Made(List.of(), List.of());
  private String chosen = "";

  OverlayPage(Composite page, LoadedResult result, OtherResult other, WorkbenchState workbench) {
    ((GridLayout) page.getLayout()).verticalSpacing = 2;
    Composite upper = Widgets.row(page);
    Widgets.label(resultPlace(upper), "This result");
    Composite lower = Widgets.row(page);
    Composite otherPlace = resultPlace(lower);
    Widgets.label(otherPlace, "minus");
    other.addChooser(otherPlace);
    other.addChanges(page);
    remarks = new StatusLine(page, "overlay remarks");
    Composite statuses = Widgets.wide(Widgets.panel(page, 2, 0));
    first = new OverlaySide("first", upper, Widgets.wide(Widgets.panel(statuses, 1, 0)), workbench);
    second =
        new OverlaySide("second", lower, Widgets.wide(Widgets.panel(statuses, 1, 0)), workbench);

    PlotExport.addButton(upper, page, () -> {});

    Composite halves = Widgets.filling(Widgets.panel(page, 2, 0));
    ((GridData) halves.getLayoutData()).heightHint = LEAST_HEIGHT;
    Composite left = Widgets.panel(halves, 1, 0);
    GridDataFactory.fillDefaults().grab(false, true).hint(LIST_WIDTH, 10).applyTo(left);
    list = Widgets.named("signals", Widgets.table(left, SWT.SINGLE | SWT.BORDER));
    Widgets.column(list, "Signal", SWT.LEFT, 190);
    Widgets.column(list, "Largest\ndifference", SWT.RIGHT, 90);
    Widgets.column(list, "At, s", SWT.RIGHT, 56);
    Composite boxes = Widgets.row(left);
    twoCursors = box(boxes, "Two cursors");
    fromEntry = box(boxes, "Time from each entry");
    fromEntry.setToolTipText("Counts each side's time from when its vehicle enters the road.");
    readings = new CursorTable(left);
    Composite sheet = Widgets.filling(Widgets.paper(halves, 1, 0));
    both = chart(sheet, BOTH);
    difference = chart(sheet, DIFFERENCE);
    work = new BackgroundWork(page, remarks::complain);
    connect(page, result, other);
  }

  private static Composite resultPlace(Composite row) {
    Composite place = Widgets.panel(row, 2, 0);
    place.setLayoutData(new RowData(RESULT_WIDTH, SWT.DEFAULT));
    return place;
  }

  private static Button box(Composite row, String text) {
    Button box = Widgets.named(text, new Button(row, SWT.CHECK));
    box.setText(text);
    box.setLayoutData(new RowData());
    return box;
  }

  private PlotView chart(Composite sheet, String id) {
    var view = new PlotView(sheet, id, zoom, false);
    view.addLegend();
    view.followCursors(time, otherTime);
    return view;
  }

  private void connect(Composite page, LoadedResult result, OtherResult other) {
    WhyChoice usual = WhyChoice.of(result.summary());
    first.open(
        Optional.of(result), new OverlaySide.Pick(usual.typicalCase(result), usual.subject(), ""));
    other
        .loaded()
        .watch(
            page,
            loaded -> {
              OverlaySide.Pick own = first.pick();
              String rival = usual.with(List.of(own.controller()), Optional.empty()).baseline();
              boolean same = loaded.filter(each -> each == result).isPresent();
              second.open(
                  loaded,
                  same ? new OverlaySide.Pick(own.caseNumber(), rival, own.vehicle()) : own);
              boolean enters = !hasFixedPlatoon(result) || !hasFixedPlatoon(loaded.orElse(result));
              Widgets.setShown(fromEntry, enters);
              fromEntry.setSelection(enters && fromEntry.getSelection());
            });
    first.onPick(second::follow);
    first.side().watch(page, side -> changed(side, second));
    second.side().watch(page, side -> changed(side, first));
    Widgets.onSelection(this::overlay, fromEntry);
    Widgets.onSelection(
        () -> {
          chosen =
              list.getSelectionIndex() < 0
                  ? chosen
                  : made.rows().get(list.getSelectionIndex()).id();
          draw();
        },
        list);
    Widgets.onSelection(
        () ->
            otherTime.set(Optional.of(awayFromCursor()).filter(each -> twoCursors.getSelection())),
        twoCursors);
    both.onRedraw(this::readCursors);
    difference.onRedraw(this::readCursors);
    time.watch(page, now -> readCursors());
    otherTime.watch(
        page,
        now -> {
          twoCursors.setSelection(now.isPresent());
          readCursors();
        });
  }

  private static boolean hasFixedPlatoon(LoadedResult result) {
    return result.folder().manifest().traffic().offers(Need.FIXED_PLATOON);
  }

  private double awayFromCursor() {
    return Cursors.awayFrom(time.get(), zoom.get().orElseGet(both.data()::xSpan));
  }

  private void readCursors() {
    readings.show(
        otherTime.get().map(other -> new Cursors(time.get(), other).snappedTo(both.data())),
        List.of(
            briefly(both.data(), List.of("First", "Second")),
            briefly(difference.data(), List.of("First - second"))));
  }

  /** The lines' own names may differ only at their ends, which the table has no room for. */
  private static Plot briefly(Plot plot, List<String> brief) {
    List<String> names =
        plot.series().stream().map(Series::name).distinct().limit(brief.size()).toList();
    return plot.withSeriesNames(
        name -> names.contains(name) ? brief.get(names.indexOf(name)) : name);
  }

  private void changed(Optional<Overlay.Side> side, OverlaySide opposite) {
    side.ifPresent(driven -> opposite.retry());
    overlay();
  }

  private void overlay() {
    work.cancel();
    Optional<Overlay> overlay =
        first
            .side()
            .get()
            .flatMap(
                own ->
                    second
                        .side()
                        .get()
                        .map(other -> new Overlay(own, other, fromEntry.getSelection())));
    if (overlay.isEmpty()) {
      show(new Made(List.of(), List.of()));
    } else {
      work.submit(
          0,
          cancelled ->
              new Made(
                  overlay.get().signals().stream().map(Row::of).toList(), overlay.get().remarks()),
          this::show);
    }
  }

  private void show(Made fresh) {
    made = fresh;
    list.removeAll();
    fresh
        .rows()
        .forEach(row -> new TableItem(list, SWT.NONE).setText(row.cells().toArray(String[]::new)));
    list.select(Math.max(0, fresh.rows().stream().map(Row::id).toList().indexOf(chosen)));
    draw();
  }

  private void draw() {
    Optional<Row> row =
        made.rows().stream().skip(Math.max(0, list.getSelectionIndex())).findFirst();
    Plot none = Plot.of("", "Time (s)", "", List.of());
    both.show(row.map(Row::both).orElse(none));
    difference.show(row.map(Row::difference).orElse(none));
    row.ifPresent(shown -> noteOrigins(shown.id()));
    remarks.say(
        (String.join(" ", made.remarks()) + " " + row.map(Row::obstacle).orElse("")).strip(),
        false);
    AxisRange span = both.data().xSpan();
    // Another vehicle may be on the road at quite another time.
    if (row.isPresent() && (time.get() < span.lower() || time.get() > span.upper())) {
      zoom.set(Optional.empty());
      time.set(span.lower());
      otherTime.set(otherTime.get().map(each -> awayFromCursor()));
    }
  }

  private void noteOrigins(String signal) {
    OverlaySide.Pick own = first.pick();
    OverlaySide.Pick other = second.pick();
    Map<Choice, String> fields =
        Map.of(
            Choice.SIGNAL,
            signal,
            Choice.CASE,
            Integer.toString(own.caseNumber()),
            Choice.SUBJECT,
            own.controller(),
            Choice.VEHICLE,
            own.vehicle(),
            Choice.OTHER,
            second.side().get().map(side -> side.result().toString()).orElse(""),
            Choice.OTHER_CASE,
            Integer.toString(other.caseNumber()),
            Choice.BASELINE,
            other.controller(),
            Choice.OTHER_VEHICLE,
            other.vehicle(),
            Choice.TIME_FROM,
            fromEntry.getSelection() ? "entry" : "");
    ShownCharts.setOrigin(both, ChartOrigin.of(BOTH, List.of(Choice.values()), fields));
    ShownCharts.setOrigin(difference, ChartOrigin.of(DIFFERENCE, List.of(Choice.values()), fields));
  }
}
