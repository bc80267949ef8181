package org.ecoplatoon.ui.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.charts.plot.Typeset;
import org.ecoplatoon.charts.study.Measure;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.MetricColumn;
import org.ecoplatoon.results.RunRow;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.Quantity;
import org.ecoplatoon.ui.widgets.BackgroundWork;
import org.ecoplatoon.ui.widgets.FieldLabels;
import org.ecoplatoon.ui.widgets.Widgets;

/** All runs, sortable by any column. Only the rows in view are made. */
final class RunTable {
  private record Column(
      String title, int alignment, Function<RunRow, String> text, Comparator<RunRow> order) {}

  private static final int MEASURED_ROWS = 500;

  private final List<Column> columns = new ArrayList<>();
  private final Table table;
  private final BackgroundWork sorter;
  private List<RunRow> rows;

  RunTable(Composite page, LoadedResult result, Consumer<TrajectoryPage.Choice> pick) {
    rows = result.cases().stream().flatMap(List::stream).toList();
    defineColumns(result.folder().manifest(), result.summary().leadingEnergy());
    table = Widgets.named("runs", Widgets.table(page, SWT.VIRTUAL | SWT.BORDER));
    Label hint =
        Widgets.hint(
            page,
            Wording.count(rows.size(), "run")
                + ". Click a heading to sort, and double-click a run to see it.");
    sorter = new BackgroundWork(table, message -> Widgets.setMessage(hint, message, true));
    for (Column column : columns) {
      int longest =
          rows.stream()
              .limit(MEASURED_ROWS)
              .mapToInt(run -> column.text().apply(run).length())
              .max()
              .orElse(0);
      int width =
          Math.clamp(
              8L * Math.max(longest, column.title().length()) + 22,
              76,
              column == columns.getLast() ? 800 : 240);
      TableColumn header =
          Widgets.column(table, Typeset.of(column.title()), column.alignment(), width);
      Widgets.onSelection(() -> sort(header, column), header);
    }
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, rows.get(event.index)));
    table.addListener(
        SWT.DefaultSelection,
        event -> {
          RunRow run = rows.get(Math.max(0, table.getSelectionIndex()));
          pick.accept(new TrajectoryPage.Choice(run.caseNumber(), run.controller()));
        });
    table.setItemCount(rows.size());
  }

  private void defineColumns(Manifest manifest, LeadingEnergy energy) {
    number("Case", 0, RunRow::caseNumber);
    words("Controller", run -> manifest.markIfPreviewed(run.controller()));
    words("Status", RunRow::status);
    words("Warnings", run -> String.join(" ", run.warnings()));
    for (int i = 0; i < manifest.axes().size(); i++) {
      int axis = i;
      Function<RunRow, String> value = run -> run.values().get(axis);
      Comparator<RunRow> numerically =
          Comparator.comparingDouble(run -> Decimals.parse(value.apply(run)).orElse(0));
      columns.add(
          new Column(manifest.axisLabel(i), SWT.RIGHT, value, numerically.thenComparing(value)));
    }
    if (energy != LeadingEnergy.ADJUSTED) {
      number(energy.heading(manifest.unit().symbol()), 2, energy::of);
    }
    number("Adj. " + manifest.unit().symbol() + "/km", 2, run -> run.get(BuiltInMetric.ADJUSTED));
    number("Energy " + manifest.unit().symbol(), 1, run -> run.get(BuiltInMetric.ENERGY));
    for (BuiltInMetric figure : BuiltInMetric.ofFuel()) {
      if (rows.stream().anyMatch(run -> Double.isFinite(run.get(figure)))) {
        Quantity words = Quantity.of(figure, manifest.unit());
        number(words.name().split(" ")[0] + " " + words.unit(), 2, run -> run.get(figure));
      }
    }
    for (MetricColumn column : manifest.metrics()) {
      Measure metric = Measure.metric(column);
      columns.add(
          new Column(
              metric.label(),
              SWT.RIGHT,
              run -> Rounded.ofAnyScale(metric.of(run)),
              Comparator.comparingDouble(metric::of)));
    }
    number("Speed m/s", 2, run -> run.get(BuiltInMetric.MEAN_SPEED));
    number("Time gap s", 2, run -> run.get(BuiltInMetric.TIME_GAP));
    number("Min gap m", 2, run -> run.get(BuiltInMetric.MIN_GAP));
    number("Max gap m", 1, run -> run.get(BuiltInMetric.MAX_GAP));
    number("Min TTC s", 2, run -> run.get(BuiltInMetric.MIN_TTC));
    if (rows.stream().anyMatch(run -> run.get(BuiltInMetric.IMPACT_SPEED) >= 0)) {
      number("Impact m/s", 2, run -> run.get(BuiltInMetric.IMPACT_SPEED));
    }
    number("Guard", 0, RunRow::guardSteps);
    number("Fallback", 0, RunRow::fallbackSteps);
    number("RMS m/s\u00b2", 3, run -> run.get(BuiltInMetric.RMS_ACCELERATION));
    number("Damping", 3, run -> run.get(BuiltInMetric.DAMPING));
    number("Step \u00b5s", 1, run -> run.timing().stepMeanMicros());
    FieldLabels labels = FieldLabels.general();
    words("Message", run -> labels.word(run.message()));
  }

  private void number(String title, int places, ToDoubleFunction<RunRow> value) {
    columns.add(
        new Column(
            title,
            SWT.RIGHT,
            run -> Rounded.number(value.applyAsDouble(run), places),
            Comparator.comparingDouble(value)));
  }

  private void words(String title, Function<RunRow, String> value) {
    columns.add(new Column(title, SWT.LEFT, value, Comparator.comparing(value)));
  }

  private void fill(TableItem item, RunRow run) {
    item.setText(columns.stream().map(column -> column.text().apply(run)).toArray(String[]::new));
    item.setForeground(
        run.isTrouble() || !run.warnings().isEmpty() ? Widgets.colour(Widgets.ERROR) : null);
  }

  private void sort(TableColumn header, Column column) {
    boolean descending = table.getSortColumn() == header && table.getSortDirection() == SWT.UP;
    table.setSortColumn(header);
    table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
    List<RunRow> unsorted = rows;
    sorter.submit(
        0,
        cancelled ->
            unsorted.stream()
                .sorted(descending ? column.order().reversed() : column.order())
                .toList(),
        sorted -> {
          rows = sorted;
          table.deselectAll();
          table.clearAll();
          table.setTopIndex(0);
        });
  }
}
