package org.ecoplatoon.ui.result;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.ecoplatoon.charts.catalogue.ChartOrigin;
import org.ecoplatoon.charts.catalogue.Choice;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.run.Corridor;
import org.ecoplatoon.charts.why.EnergyPart;
import org.ecoplatoon.charts.why.EnergySplit;
import org.ecoplatoon.charts.why.SavingSplit;
import org.ecoplatoon.charts.why.TripChart;
import org.ecoplatoon.charts.why.TripSaving;
import org.ecoplatoon.charts.why.TripSplit;
import org.ecoplatoon.charts.why.WhyChart;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.report.Comparison;
import org.ecoplatoon.report.why.SavingWords;
import org.ecoplatoon.report.why.SplitTables;
import org.ecoplatoon.report.why.TripTable;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.WhyChoice;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.results.TableTask;
import org.ecoplatoon.ui.chart.PlotExport;
import org.ecoplatoon.ui.chart.PlotView;
import org.ecoplatoon.ui.chart.ShownCharts;
import org.ecoplatoon.ui.tools.ToolHandlers;
import org.ecoplatoon.ui.widgets.FieldLabels;
import org.ecoplatoon.ui.widgets.NumberTable;
import org.ecoplatoon.ui.widgets.Tabs;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** Where one controller's saving on another comes from, in one case. */
final class WhyPage {
  /** In pixels. Longer labels make the table scroll, and leave the chart its room. */
  private static final int WIDEST_TABLE = 620;

  private static final String TRIPS = "By Type and Place";

  /**
   * A case's runs by label, and for each that has no split the reason. Only traffic of trips has
   * {@code trips} and {@code roads}.
   */
  private record Splits(
      Map<String, EnergySplit> runs,
      Map<String, String> obstacles,
      Map<String, TripSplit> trips,
      Map<String, List<TripSaving.Road>> roads) {}

  private final LoadedResult result;
  private final Combo subject;
  private final Combo baseline;
  private final Spinner caseNumber;
  private final Label aboutCase;
  private final CaseSimulator simulator;
  private final Composite body;
  private final Combo road;
  private String shownTab = TRIPS;
  private Optional<Tabs> charts = Optional.empty();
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
    road = Widgets.labelledCombo(bar, "along", List.of(), 0);
    road.setLayoutData(new GridData(180, SWT.DEFAULT));
    road.getParent().setLayoutData(new RowData());
    Widgets.setShown(road.getParent(), false);
    aboutCase = Widgets.named("about case", Widgets.hint(page, ""));
    if (result.cases().size() > 1) {
      Widgets.button(bar, "Typical Case", this::showTypicalCase)
          .setToolTipText("Shows the case with the median saving of these two.");
    } else {
      ((GridData) aboutCase.getLayoutData()).exclude = true;
    }
    PlotExport.addButton(bar, page, () -> charts.ifPresent(Tabs::buildAll));
    if (names.size() > 1) {
      ToolHandlers.addTableButton(bar, workbench, result.folder().path(), this::shownTable);
    }
    simulator = new CaseSimulator(page, result, workbench);
    body = Widgets.filling(Widgets.panel(page, 1, 0));

    Widgets.onSelection(this::simulate, caseNumber);
    Widgets.onSelection(this::draw, subject, baseline, road);
    showTypicalCase();
  }

  private WhyChoice choice() {
    return new WhyChoice(
        result.labels().get(subject.getSelectionIndex()),
        result.labels().get(baseline.getSelectionIndex()));
  }

  private Answers shownTable() {
    boolean byType =
        shownTab.equals(TRIPS) && result.folder().manifest().traffic().offers(Need.TRIPS);
    return TableTask.about(
        byType ? "why-types" : "why", choice(), List.of(caseNumber.getSelection()));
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
        this::split,
        made -> {
          splits = Optional.of(made).filter(each -> !simulator.lacksPrograms());
          draw();
        });
  }

  private Splits split(List<Replay> runs) {
    var made = new Splits(new HashMap<>(), new HashMap<>(), new HashMap<>(), new HashMap<>());
    for (Replay run : runs) {
      try {
        made.runs().put(run.label(), EnergySplit.of(run));
        if (result.folder().manifest().traffic().offers(Need.TRIPS)) {
          made.trips().put(run.label(), TripSplit.of(run));
          made.roads().put(run.label(), Corridor.roadsOf(run));
        }
      } catch (InputException fault) {
        made.obstacles().put(run.label(), FieldLabels.general().word(fault));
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
    charts = Optional.empty();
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
            explain(new SavingSplit(own, other).in(result.summary().leadingEnergy()), known);
          }
        });
    body.layout(true, true);
  }

  private void explain(SavingSplit saving, Splits known) {
    var words = new SavingWords(saving);
    Label cause = Widgets.named("cause", Widgets.heading(body, words.cause()));
    Map<String, String> causesByTab = new HashMap<>();
    if (!words.doubts().isEmpty()) {
      Widgets.setMessage(Widgets.hint(body, ""), words.doubts(), true);
    }
    if (saving.isAlone() || !saving.isComparable()) {
      addTable(
          body,
          saving.isAlone() ? SplitTables.ofRun(saving.subject()) : SplitTables.byPart(saving));
      Widgets.hint(body, meaning(saving));
      return;
    }
    // One at a time, so that a chart is large enough for a long platoon.
    var tabs = new Tabs(body);
    charts = Optional.of(tabs);
    CTabFolder folder = Widgets.named("why charts", Widgets.filling(tabs.control()));
    if (known.trips().get(saving.subject().label()) instanceof TripSplit own
        && known.trips().get(saving.baseline().label()) instanceof TripSplit other) {
      TripSaving.Road along =
          road(known.roads().getOrDefault(saving.baseline().label(), List.of()));
      var trips = new TripSaving(saving, own, other);
      causesByTab.put(TRIPS, new TripTable(trips).cause());
      tabs.add(TRIPS, page -> byTypeAndPlace(page, trips, along));
    }
    for (WhyChart chart : WhyChart.values()) {
      tabs.add(
          title(chart),
          page -> {
            Composite sheet =
                besideTable(
                    page,
                    SplitTables.byPart(saving),
                    SplitTables.reading(saving.energy()),
                    words.details());
            addChart(sheet, chart.id(), chart.plot(saving), "");
            Widgets.hint(page, meaning(saving));
          });
    }
    // The choice outlasts a change of case or controller.
    tabs.show(tabs.isShown(shownTab) ? shownTab : title(WhyChart.PARTS));
    Supplier<String> selected = () -> folder.getSelection().getText().strip();
    Runnable tellCause =
        () -> Widgets.setText(cause, causesByTab.getOrDefault(selected.get(), words.cause()));
    tellCause.run();
    Widgets.onSelection(
        () -> {
          shownTab = selected.get();
          tellCause.run();
        },
        folder);
  }

  private static String meaning(SavingSplit saving) {
    return saving.energy().meaning() + " " + EnergyPart.meaning(saving.energy());
  }

  private TripSaving.Road road(List<TripSaving.Road> roads) {
    Widgets.offer(road, roads.stream().map(TripSaving.Road::name).toList(), "");
    Widgets.setShown(road.getParent(), roads.size() > 1);
    return roads.get(road.getSelectionIndex());
  }

  private void byTypeAndPlace(Composite page, TripSaving saving, TripSaving.Road along) {
    var table = new TripTable(saving);
    Composite sheet = besideTable(page, table.rows(), TripTable.READING, table.finding(along));
    for (TripChart chart : TripChart.values()) {
      boolean lanes =
          chart == TripChart.PLACE && result.folder().manifest().traffic().offers(Need.LANES);
      addChart(
          sheet,
          chart.id(),
          chart.plot(saving, along),
          lanes ? along.lanes().stream().findFirst().orElse("") : "");
    }
  }

  /** {@code lane} is empty for a chart that takes none. */
  private void addChart(Composite sheet, String id, Plot plot, String lane) {
    var view = new PlotView(sheet, id);
    view.show(plot);
    ShownCharts.setOrigin(
        view,
        ChartOrigin.of(
            id,
            List.of(Choice.values()),
            Map.of(
                Choice.CASE, Integer.toString(caseNumber.getSelection()),
                Choice.SUBJECT, choice().subject(),
                Choice.BASELINE, choice().baseline(),
                Choice.LANE, lane)));
  }

  /** Adds a table with its details below it, and returns the room to their right. */
  private static Composite besideTable(
      Composite page, List<List<String>> rows, String reading, String details) {
    Composite grid = Widgets.filling(Widgets.panel(page, 2, 0));
    ((GridLayout) grid.getLayout()).horizontalSpacing = 12;
    Composite left = Widgets.panel(grid, 1, 0);
    Table table = addTable(left, rows);
    table.setToolTipText(reading);
    NumberTable.fit(left, table, WIDEST_TABLE);
    Widgets.wide(Widgets.label(left, details));
    return Widgets.filling(Widgets.paper(grid, 1, 0));
  }

  private static Table addTable(Composite parent, List<List<String>> rows) {
    List<String> headings =
        rows.stream().filter(Comparison::isHeading).map(List::getFirst).toList();
    return NumberTable.create(
        parent,
        rows.stream().filter(row -> !row.isEmpty()).toList(),
        name -> Comparison.isTotal(name) || headings.contains(name));
  }

  private static String title(WhyChart chart) {
    return switch (chart) {
      case PARTS -> "By Part";
      case VEHICLES -> "By Vehicle";
      case TIME -> "Over Time";
    };
  }
}
