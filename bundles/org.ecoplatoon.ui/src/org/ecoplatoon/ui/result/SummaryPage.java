package org.ecoplatoon.ui.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.ecoplatoon.charts.catalogue.Choices;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.study.FindingChart;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.report.Cells;
import org.ecoplatoon.report.Comparison;
import org.ecoplatoon.report.ComparisonNotes;
import org.ecoplatoon.report.Headline;
import org.ecoplatoon.report.KeyFigures;
import org.ecoplatoon.report.SideReport;
import org.ecoplatoon.report.Signs;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.ui.chart.PlotView;
import org.ecoplatoon.ui.tools.ToolHandlers;
import org.ecoplatoon.ui.widgets.FieldLabels;
import org.ecoplatoon.ui.widgets.NumberTable;
import org.ecoplatoon.ui.widgets.Scroller;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.StudyRuns;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** What a result found: one sentence, one chart and the key figures, with all else folded away. */
final class SummaryPage {
  /** In pixels. It grows where the page has room. */
  private static final int LEAST_CHART_HEIGHT = 230;

  /** In pixels: the title, legend and axis of a chart of rows, and each row. */
  private static final int CHART_FRAME = 100;

  private static final int CHART_ROW = 22;

  /** In characters. */
  private static final int WARNING_WIDTH = 130;

  private static final String UNFOLD = "Show Details";
  private static final String FOLD = "Hide Details";

  private final ResultFolder folder;
  private final Summary summary;
  private final WorkbenchState workbench;
  private final Comparison comparison;
  private final FieldLabels labels;
  private final ComparisonNotes notes;
  private final Scroller scroller;
  private Optional<Composite> details = Optional.empty();

  SummaryPage(Composite page, LoadedResult result, WorkbenchState workbench) {
    this.workbench = workbench;
    folder = result.folder();
    summary = result.summary();
    comparison = new Comparison(summary, Signs.TYPESET);
    labels = ResultProblems.labels(folder, workbench.catalog());
    notes = new ComparisonNotes(summary, labels);
    scroller = new Scroller(page, 12);
    Composite body = scroller.body();
    ((GridLayout) body.getLayout()).verticalSpacing = 8;
    var headline = new Headline(summary);
    addFinding(body, headline.sentence());
    FindingChart.of(summary)
        .ifPresent(
            chart -> {
              var view = new PlotView(body, "finding chart");
              Plot plot = chart.plot(Choices.none());
              ((GridData) view.control().getLayoutData()).heightHint =
                  Math.max(
                      LEAST_CHART_HEIGHT, CHART_FRAME + CHART_ROW * plot.y().categories().size());
              view.show(plot);
            });
    if (summary.cases() > 0) {
      NumberTable.whole(body, new KeyFigures(summary, Signs.TYPESET).rows(), name -> false);
    }
    addNotes(body, headline.remarks());
    addActions(body);
  }

  private static void addFinding(Composite body, String sentence) {
    Label finding =
        Widgets.named(
            "finding",
            Widgets.heading(body, sentence.isEmpty() ? "No case has been run yet." : sentence));
    finding.setFont(
        new LocalResourceManager(JFaceResources.getResources(), finding)
            .create(FontDescriptor.createFrom(finding.getFont()).increaseHeight(2)));
  }

  private void addNotes(Composite body, String remarks) {
    List<String> sentences = new ArrayList<>(List.of(remarks, comparison.title()));
    sentences.addAll(notes.essential());
    if (!folder.manifest().shard().isWhole()) {
      sentences.add(
          "This is only " + folder.manifest().shard() + ". Merge the shards to chart them.");
    }
    Widgets.setMessage(
        Widgets.named("notes", Widgets.hint(body, "")),
        String.join(" ", sentences).strip(),
        !folder.manifest().complete());
    List<String> warnings =
        Stream.concat(
                notes.warningLines(WARNING_WIDTH).stream().map(labels::word),
                notes.aboutInputs().stream()
                    .map(each -> Cells.MARK + " " + labels.word(each))
                    .map(Wording::printable))
            .toList();
    if (!warnings.isEmpty()) {
      Widgets.named("warnings", Widgets.wide(Widgets.label(body, String.join("\n", warnings))));
    }
  }

  private void addActions(Composite body) {
    Composite bar = Widgets.wide(Widgets.panel(body, 2, 0));
    Button toggle = Widgets.button(bar, UNFOLD, () -> {});
    Composite actions = Widgets.panel(bar, 1, 0);
    actions.setLayoutData(new GridData(SWT.END, SWT.CENTER, true, false));
    RowLayoutFactory.fillDefaults().spacing(6).applyTo(actions);
    if (!folder.manifest().complete()
        || summary.runsOutOfMemory() > 0
        || !SideReport.of(folder, Signs.TYPESET).stream().allMatch(SideReport::hasRun)) {
      Widgets.button(actions, "Resume", () -> StudyRuns.resume(workbench, folder));
    }
    Widgets.button(actions, "Open Report", () -> StudyRuns.openReport(workbench, folder));
    ToolHandlers.addResultButtons(actions, workbench, folder.path());
    Widgets.onSelection(() -> toggleDetails(toggle), toggle);
  }

  private void toggleDetails(Button toggle) {
    Optional<Composite> shown = details;
    shown.ifPresent(Composite::dispose);
    details = shown.isPresent() ? Optional.empty() : Optional.of(addDetails(scroller.body()));
    toggle.setText(details.isPresent() ? FOLD : UNFOLD);
    scroller.reflow();
    scroller.body().layout(true, true);
    scroller.scrollTo(details.isPresent() ? toggle.getParent() : scroller.body().getChildren()[0]);
  }

  private Composite addDetails(Composite body) {
    Composite panel = Widgets.wide(Widgets.panel(body, 1, 0));
    List<List<String>> rows = new ArrayList<>(comparison.rows());
    rows.removeIf(List::isEmpty);
    rows.set(0, rows.getFirst().stream().map(folder.manifest()::markIfInformed).toList());
    Widgets.named("all figures", NumberTable.whole(panel, rows, comparison.emphasised()::contains));
    if (!notes.warnings().isEmpty()) {
      Widgets.named(
          "causes",
          Widgets.wide(Widgets.label(panel, labels.word(String.join("\n", notes.warnings())))));
    }
    Widgets.named("reading", Widgets.hint(panel, String.join("\n", notes.reading())));
    return panel;
  }
}
