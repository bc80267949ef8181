package org.ecoplatoon.ui.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.simulation.Consumption;
import org.ecoplatoon.simulation.RoadFigure;
import org.ecoplatoon.simulation.RunMetrics;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.ui.widgets.Icons;
import org.ecoplatoon.ui.widgets.Tone;
import org.ecoplatoon.ui.widgets.Widgets;

/** The key figures of the previewed runs, and how the last change moved them. */
final class PreviewFigures {
  private static final int LEAST_ROWS = 5;
  private static final int LABEL_WIDTH = 140;
  private static final int[] FIGURE_WIDTHS = {84, 68, 84, 68, 84, 68};

  private static final List<Figure> OF_PLATOON =
      List.of(
          new Figure("Time gap", "The mean over the CAVs.", 2, " s", RunMetrics::meanTimeGap),
          new Figure(
              "Least gap", "The smallest gap of any follower.", 1, " m", RunMetrics::minGap));
  private static final List<Figure> OF_TRIPS =
      List.of(
          new Figure(
              "Time",
              "The mean time that a vehicle spent, with its wait to enter.",
              1,
              " s",
              RoadFigure.TIME_SPENT::of),
          new Figure("Stops", "The mean for each vehicle.", 2, "", RoadFigure.STOPS::of));

  /** One beside the energy, with the decimal places and the unit that it is shown in. */
  private record Figure(
      String title, String meaning, int places, String unit, ToDoubleFunction<RunMetrics> value) {}

  private final Table table;
  private final Label addedFuels;

  PreviewFigures(Composite pane) {
    table =
        Widgets.named(
            "preview figures",
            Widgets.wide(Widgets.table(pane, SWT.SINGLE | SWT.NO_SCROLL | SWT.V_SCROLL)));
    Widgets.column(table, "Controller", SWT.LEFT, LABEL_WIDTH);
    for (int i = 0; i < FIGURE_WIDTHS.length; i += 2) {
      Widgets.column(table, "", SWT.RIGHT, 0);
      Widgets.column(table, "Change", SWT.RIGHT, 0)
          .setToolTipText("Since the previous run of the preview.");
    }
    table.addListener(SWT.Resize, event -> fitColumns());
    pane.addListener(SWT.Resize, event -> fitHeight());
    Widgets.setShown(table, false);
    addedFuels = Widgets.named("added fuels", Widgets.hint(pane, ""));
    Widgets.setShown(addedFuels, false);
  }

  private void fitColumns() {
    int left = table.getClientArea().width;
    // A figure and its change show together, and all but the first only if they have room.
    for (int i = 0; i < FIGURE_WIDTHS.length; i += 2) {
      int both = FIGURE_WIDTHS[i] + FIGURE_WIDTHS[i + 1];
      boolean shown = i == 0 || left - both >= LABEL_WIDTH;
      table.getColumn(i + 1).setWidth(shown ? FIGURE_WIDTHS[i] : 0);
      table.getColumn(i + 2).setWidth(shown ? FIGURE_WIDTHS[i + 1] : 0);
      left -= shown ? both : 0;
    }
    table.getColumn(0).setWidth(Math.max(LABEL_WIDTH / 2, left));
  }

  /** Beyond five rows it takes a sixth of the pane at most, and scrolls. */
  private void fitHeight() {
    int row = Math.max(1, table.getItemHeight());
    int rows =
        Math.min(
            table.getItemCount(), Math.max(LEAST_ROWS, table.getParent().getSize().y / 6 / row));
    ((GridData) table.getLayoutData()).heightHint =
        rows * row + table.getHeaderHeight() - table.computeTrim(0, 0, 0, 0).height + 4;
    table.requestLayout();
  }

  void show(PreviewRuns shown, TrafficChoice traffic) {
    List<Figure> figures = traffic.offers(Need.TRIPS) ? OF_TRIPS : OF_PLATOON;
    for (int i = 0; i < figures.size(); i++) {
      table.getColumn(2 * i + 3).setText(figures.get(i).title());
      table.getColumn(2 * i + 3).setToolTipText(figures.get(i).meaning());
    }
    table.setItemCount(shown.runs().size());
    for (int i = 0; i < shown.runs().size(); i++) {
      Replay run = shown.runs().get(i);
      LeadingEnergy energy = LeadingEnergy.of(run.scenario());
      table.getColumn(1).setText(Widgets.literal(run.unit().symbol() + "/km"));
      table.getColumn(1).setToolTipText(energy.title() + ". " + energy.meaning());
      TableItem item = table.getItem(i);
      item.setText(cells(run, shown.before(run), energy, figures));
      item.setImage(0, Icons.swatch(Palette.of(run.label(), shown.labels())));
      item.setForeground(null);
    }
    Widgets.setShown(table, !shown.runs().isEmpty());
    fitHeight();
    showAddedFuels(shown.runs());
  }

  private void showAddedFuels(List<Replay> runs) {
    List<String> fuels =
        runs.stream()
            .filter(run -> run.result().status() == RunResult.Status.OK)
            .flatMap(run -> run.result().metrics().consumption().fuels().stream())
            .map(Consumption.Amount::word)
            .distinct()
            .toList();
    Widgets.setText(addedFuels, "The energy of all fuels is added: " + Wording.list(fuels) + ".");
    Widgets.setShown(addedFuels, fuels.size() > 1);
  }

  void showOutOfDate() {
    Arrays.stream(table.getItems())
        .forEach(item -> item.setForeground(Widgets.colour(Tone.BORDER)));
  }

  private static String[] cells(
      Replay run, Optional<Replay> before, LeadingEnergy leading, List<Figure> figures) {
    RunResult.Status status = run.result().status();
    if (status != RunResult.Status.OK) {
      return new String[] {run.label(), status.word(), "", "", "", "", ""};
    }
    RunMetrics now = run.result().metrics();
    Optional<RunMetrics> then = before.map(each -> each.result().metrics());
    double energy = leading.of(now);
    List<String> cells =
        new ArrayList<>(
            List.of(
                run.result().foresight().mark(run.label()) + (run.warnings().isEmpty() ? "" : " !"),
                Rounded.number(run.unit().fromKilojoules(energy), 1),
                before
                    .filter(
                        each ->
                            each.unit().equals(run.unit())
                                && LeadingEnergy.of(each.scenario()) == leading)
                    .map(each -> leading.of(each.result().metrics()))
                    .map(old -> change(100 * (energy - old) / Math.abs(old), 1, "%"))
                    .orElse("")));
    for (Figure figure : figures) {
      double value = figure.value().applyAsDouble(now);
      cells.add(
          Rounded.number(value, figure.places()) + (Double.isFinite(value) ? figure.unit() : ""));
      cells.add(
          then.map(old -> change(value - figure.value().applyAsDouble(old), figure.places(), ""))
              .orElse(""));
    }
    return cells.toArray(String[]::new);
  }

  private static String change(double difference, int places, String unit) {
    if (!Double.isFinite(difference)) {
      return "";
    }
    String size = Decimals.format(Math.abs(difference), places);
    String sign = size.matches("[0.]+") ? "" : difference > 0 ? "+" : "-";
    return difference == 0 ? "none" : sign + size + unit;
  }
}
