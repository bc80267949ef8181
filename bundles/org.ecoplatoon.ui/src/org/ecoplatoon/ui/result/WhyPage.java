package org.ecoplatoon.ui.result;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.ecoplatoon.charts.why.EnergyPart;
import org.ecoplatoon.charts.why.EnergySplit;
import org.ecoplatoon.charts.why.SavingSplit;
import org.ecoplatoon.charts.why.WhyChart;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.report.Comparison;
import org.ecoplatoon.report.why.SavingWords;
import org.ecoplatoon.report.why.SplitTables;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.WhyChoice;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.ui.chart.PlotView;
import org.ecoplatoon.ui.widgets.NumberTable;
import org.ecoplatoon.ui.widgets.Tabs;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** Where one controller's saving on another comes from, in one case. */
final class WhyPage {
  /** In pixels. Longer labels make the table scroll, and leave the chart its room. */
  private static final int WIDEST_TABLE = 620;

  /** A case's runs by label, and for each that has no split the reason. */
  private record Splits(Map<String, EnergySplit> runs, Map<String, String> obstacles) {}

  private final LoadedResult result;
  private final Combo subject;
  private final Combo baseline;
  private final Spinner caseNumber;
  private final Label aboutCase;
  private final CaseSimulator simulator;
  private final Composite body;
  private int shownChart;
  private Optional<Splits> splits = Optional.empty();

  WhyPage(Composite page, LoadedResult result, WorkbenchState workbench) {
    this.result = result;
    ((GridLayout) page.getLayout()).verticalSpacing = 2;
    WhyChoice usual = WhyChoice.of(result.summary());
    List<String> names =
        result.labels().stream().map(result.folder().manifest()::markIfInformed).toList();
    Composite bar = Widgets.row(page);
    subject =
        Widgets.labelledCombo(
            bar,
            names.size() > 1 ? "Saving of" : "Energy of",
            names,
            result.labels().indexOf(usual.subject()));
    baseline = Widgets.labelledCombo(bar, "on", names, result.labels().indexOf(usual.baseline()));
    baseline.getParent().setLayoutData(new RowData());
    Widgets.setShown(baseline.getParent(), names.size() > 1);
    caseNumber = Widgets.labelledSpinner(bar, "in case", result.cases().size());
    aboutCase = Widgets.named("about case", Widgets.hint(page, ""));
    if (result.cases().size() > 1) {
      Widgets.button(bar, "Typical Case", this::showTypicalCase)
          .setToolTipText("Shows the case with the median saving of these two.");
    } else {
      ((GridData) aboutCase.getLayoutData()).exclude = true;
    }
    simulator = new CaseSimulator(page, result, workbench);
    body = Widgets.filling(Widgets.panel(page, 1, 0));

    Widgets.onSelection(this::simulate, caseNumber);
    Widgets.onSelection(this::draw, subject, baseline);
    showTypicalCase();
  }

  private WhyChoice choice() {
    return new WhyChoice(
        result.labels().get(subject.getSelectionIndex()),
        result.labels().get(baseline.getSelectionIndex()));
  }

  private void showTypicalCase() {
    caseNumber.setSelection(choice().typicalCase(result));
    simulate();
  }

  private void simulate() {
    splits = Optional.empty();
    draw();
    simulator.simulate(
        caseNumber.getSelection(),
        WhyPage::split,
        made -> {
          splits = Optional.of(made);
          draw();
        });
  }

  private static Splits split(List<Replay> runs) {
    var made = new Splits(new HashMap<>(), new HashMap<>());
    for (Replay run : runs) {
      try {
        made.runs().put(run.label(), EnergySplit.of(run));
      } catch (InputException fault) {
        made.obstacles().put(run.label(), String.valueOf(fault.getMessage()));
      }
    }
    return made;
  }

  private void draw() {
    WhyChoice choice = choice();
    int number = caseNumber.getSelection();
    Widgets.setText(
        aboutCase,
        result
                .folder()
                .manifest()
                .titleOfCase(number, result.cases().get(number - 1).getFirst().values())
            + ". "
            + (number == choice.typicalCase(result)
                ? choice.aboutTypicalCase(result.summary())
                : ""));
    Widgets.clear(body);
    splits.ifPresent(
        known -> {
          EnergySplit own = known.runs().get(choice.subject());
          EnergySplit other = known.runs().get(choice.baseline());
          if (own == null || other == null) {
            Widgets.setMessage(
                Widgets.named("cause", Widgets.hint(body, "")),
                known
                    .obstacles()
                    .getOrDefault(own == null ? choice.subject() : choice.baseline(), ""),
                true);
          } else {
            explain(new SavingSplit(own, other).in(result.summary().leadingEnergy()));
          }
        });
    body.layout(true, true);
  }

  private void explain(SavingSplit saving) {
    var words = new SavingWords(saving);
    Widgets.named("cause", Widgets.heading(body, words.cause()));
    if (!words.doubts().isEmpty()) {
      Widgets.setMessage(Widgets.hint(body, ""), words.doubts(), true);
    }
    boolean charted = !saving.isAlone() && saving.isComparable();
    Composite grid = Widgets.filling(Widgets.panel(body, charted ? 2 : 1, 0));
    ((GridLayout) grid.getLayout()).horizontalSpacing = 12;
    Composite left = Widgets.filling(Widgets.panel(grid, 1, 0));
    Table table =
        NumberTable.create(
            left,
            (saving.isAlone() ? SplitTables.ofRun(saving.subject()) : SplitTables.byPart(saving))
                .stream().filter(row -> !row.isEmpty()).toList(),
            Comparison::isTotal);
    table.setToolTipText(saving.isAlone() ? "" : SplitTables.reading(saving.energy()));
    if (charted) {
      int width = Arrays.stream(table.getColumns()).mapToInt(TableColumn::getWidth).sum();
      GridDataFactory.fillDefaults()
          .grab(false, true)
          .hint(Math.min(width + 4, WIDEST_TABLE), 10)
          .applyTo(left);
      Widgets.wide(Widgets.label(left, words.details()));
      addCharts(grid, saving);
    }
    Widgets.hint(body, saving.energy().meaning() + " " + EnergyPart.meaning(saving.energy()));
  }

  /**
   * One at a time, so that it is large enough for a long platoon. The choice outlasts a change of
   * case or controller.
   */
  private void addCharts(Composite parent, SavingSplit saving) {
    var tabs = new Tabs(parent);
    CTabFolder folder = Widgets.named("why charts", Widgets.filling(tabs.control()));
    for (WhyChart chart : WhyChart.values()) {
      tabs.add(title(chart), page -> new PlotView(page, chart.id()).show(chart.plot(saving)));
    }
    tabs.show(title(WhyChart.values()[shownChart]));
    Widgets.onSelection(() -> shownChart = folder.getSelectionIndex(), folder);
  }

  private static String title(WhyChart chart) {
    return switch (chart) {
      case PARTS -> "By Part";
      case VEHICLES -> "By Vehicle";
      case TIME -> "Over Time";
    };
  }
}
