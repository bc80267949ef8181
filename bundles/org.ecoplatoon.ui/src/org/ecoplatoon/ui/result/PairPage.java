package org.ecoplatoon.ui.result;

import java.util.List;
import java.util.Map;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.ecoplatoon.charts.catalogue.Choice;
import org.ecoplatoon.charts.catalogue.Choices;
import org.ecoplatoon.charts.study.StudyCharts;
import org.ecoplatoon.report.Comparison;
import org.ecoplatoon.report.PairTable;
import org.ecoplatoon.report.Signs;
import org.ecoplatoon.results.statistics.HeadToHead;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.RunFigure;
import org.ecoplatoon.results.statistics.WhyChoice;
import org.ecoplatoon.tasks.results.TableTask;
import org.ecoplatoon.ui.chart.ChartPanel;
import org.ecoplatoon.ui.tools.ToolHandlers;
import org.ecoplatoon.ui.widgets.BackgroundWork;
import org.ecoplatoon.ui.widgets.NumberTable;
import org.ecoplatoon.ui.widgets.StatusLine;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** Any two controllers of a result: a sentence, a table and a chart of their paired figures. */
final class PairPage {
  /** In pixels. Longer labels make the table scroll, and leave the chart its room. */
  private static final int WIDEST_TABLE = 780;

  /** With more, the table has only the leading energy. */
  private static final int MOST_ROWS = 2000;

  /** A table with all that the page shows of it, since that takes a while for many settings. */
  private record Made(
      List<RunFigure> figures,
      List<List<String>> rows,
      String sentence,
      String costs,
      String cautions,
      String reading) {}

  private final LoadedResult result;
  private final Combo subject;
  private final Combo baseline;
  private final Label sentence;
  private final Label costs;
  private final StatusLine cautions;
  private final Label reading;
  private final Composite tablePlace;
  private final ChartPanel chart;
  private final BackgroundWork work;
  private WhyChoice sides;

  PairPage(Composite page, LoadedResult result, WorkbenchState workbench) {
    this.result = result;
    ((GridLayout) page.getLayout()).verticalSpacing = 2;
    sides = WhyChoice.of(result.summary());
    List<String> names =
        result.labels().stream().map(result.folder().manifest()::markIfInformed).toList();
    Composite bar = Widgets.row(page);
    subject = Widgets.labelledCombo(bar, "Compare", names, 0);
    baseline = Widgets.labelledCombo(bar, "with", names, 0);
    ToolHandlers.addTableButton(
        bar, workbench, result.folder().path(), () -> TableTask.about("pair", sides, List.of()));
    sentence = Widgets.named("pair finding", Widgets.heading(page, ""));
    costs = Widgets.wide(Widgets.label(page, ""));
    cautions = new StatusLine(page, "pair cautions");
    Composite halves = Widgets.filling(Widgets.panel(page, 2, 0));
    tablePlace = Widgets.panel(halves, 1, 0);
    chart =
        new ChartPanel(
            Widgets.filling(Widgets.panel(halves, 1, 0)),
            "paired",
            Map.of(Choice.SUBJECT, "", Choice.BASELINE, "", Choice.QUANTITY, ""));

    reading = Widgets.hint(page, "");
    work = new BackgroundWork(page, cautions::complain);
    Widgets.onSelection(() -> choose(label(subject), sides.baseline(), sides.subject()), subject);
    Widgets.onSelection(
        () -> {
          String other = label(baseline);
          choose(other.equals(sides.subject()) ? sides.baseline() : sides.subject(), other, other);
        },
        baseline);
    choose(sides.subject(), sides.baseline(), sides.baseline());
    chart.load(StudyCharts.of(result).paired());
  }

  private String label(Combo list) {
    return result.labels().get(list.getSelectionIndex());
  }

  /** {@code spare} is the baseline if the two are the same, so that they change places. */
  private void choose(String own, String other, String spare) {
    var chosen = new WhyChoice(own, own.equals(other) ? spare : other);
    sides = chosen;
    subject.select(result.labels().indexOf(chosen.subject()));
    baseline.select(result.labels().indexOf(chosen.baseline()));
    chart.answer(Choices.Key.of(Choice.BASELINE), chosen.baseline());
    chart.answer(Choices.Key.of(Choice.SUBJECT), chosen.subject());
    work.submit(0, cancelled -> make(chosen), this::show);
  }

  private Made make(WhyChoice chosen) {
    HeadToHead pair = HeadToHead.of(result, chosen.subject(), chosen.baseline());
    List<RunFigure> all = PairTable.differing(pair);
    PairTable table =
        all.size() * pair.settings().size() <= MOST_ROWS
            ? new PairTable(pair, all, Signs.TYPESET)
            : new PairTable(pair, Signs.TYPESET);
    return new Made(
        table.figures(),
        table.narrowRows(),
        table.sentence(),
        table.costs(),
        String.join(" ", table.cautions()),
        String.join(" ", table.reading()));
  }

  private void show(Made made) {
    Widgets.setText(sentence, made.sentence());
    Widgets.setText(costs, made.costs());
    Widgets.setShown(costs, !made.costs().isEmpty());
    cautions.complain(made.cautions());
    Widgets.setText(reading, made.reading());
    Widgets.clear(tablePlace);
    List<List<String>> rows = made.rows();
    List<String> headings =
        rows.stream().filter(Comparison::isHeading).map(List::getFirst).toList();
    Table table = NumberTable.create(tablePlace, rows, headings::contains);
    NumberTable.fit(tablePlace, table, WIDEST_TABLE);
    table.setToolTipText("Click a row to chart it.");
    int rowsOfFigure = (rows.size() - 1) / made.figures().size();
    Widgets.onSelection(
        () ->
            chart.answer(
                Choices.Key.of(Choice.QUANTITY),
                made.figures().get(Math.max(0, table.getSelectionIndex()) / rowsOfFigure).id()),
        table);
    sentence.getParent().layout(true, true);
  }
}
