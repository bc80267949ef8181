package org.ecoplatoon.ui.tools;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.report.FrontierFolder;
import org.ecoplatoon.tasks.analysis.FinishTuningTask;
import org.ecoplatoon.ui.chart.CataloguePage;
import org.ecoplatoon.ui.widgets.NumberTable;
import org.ecoplatoon.ui.widgets.Tabs;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.FolderEntry;
import org.ecoplatoon.ui.workspace.PathEditor;

/** What tuning found: energy against time gap, its table, and the chosen values. */
public final class FrontierEditor extends PathEditor {
  private static final String FRONTIER = "Frontier";
  private static final int MOST_LINES = 4;

  @Override
  protected void build(Composite parent) {
    Path folder = path();
    load(() -> FrontierFolder.read(folder), this::show);
  }

  private void show(FrontierFolder frontier) {
    frontier.caution().ifPresent(this::offerToFinish);
    if (frontier.rows().isEmpty()) {
      if (frontier.caution().isEmpty()) {
        Widgets.hint(
            Widgets.wide(Widgets.panel(content(), 1, 16)),
            "This search was stopped before it had finished any controller.");
      }
      return;
    }
    if (!frontier.tunedStudies().isEmpty()) {
      addButtons(frontier.tunedStudies());
    }
    var tabs = new Tabs(content());
    Widgets.filling(tabs.control());
    tabs.add(FRONTIER, page -> chart(Widgets.filling(Widgets.panel(page, 1, 8)), frontier));
    tabs.add("Table", page -> table(Widgets.filling(Widgets.panel(page, 1, 8)), frontier));
    tabs.add(
        "Chosen Values",
        page ->
            NumberTable.create(
                Widgets.filling(Widgets.panel(page, 1, 8)), frontier.values(), name -> false));
    tabs.show(FRONTIER);
  }

  private void offerToFinish(String caution) {
    Composite panel = Widgets.wide(Widgets.panel(content(), 1, 8));
    Widgets.setMessage(Widgets.named("unfinished", Widgets.hint(panel, "")), caution, true);
    var finish =
        new Tool<>(
            new FinishTuningTask(),
            "Finish",
            Optional.of(FolderEntry.Type.TUNING),
            outcome -> new Tool.Remark("", false));
    Widgets.button(
        Widgets.row(panel),
        "Finish Tuning\u2026",
        () -> open(finish, "Finish Tuning", "Goes on from the trials that the folder holds."));
  }

  private void addButtons(List<Path> studies) {
    Composite row = Widgets.row(Widgets.wide(Widgets.panel(content(), 1, 8)));
    for (Path study : studies) {
      Widgets.button(row, "Open " + study.getFileName(), () -> Editors.open(study));
    }
    Widgets.button(
        row,
        "Reproduce\u2026",
        () ->
            open(
                Tool.named("reproduce"),
                "Reproduce",
                "Runs every trial again, and compares the numbers."));
  }

  private <O> void open(Tool<O> tool, String title, String description) {
    new ToolDialog<>(workbench(), tool, title, description, Optional.of(path())).open();
  }

  private static void chart(Composite page, FrontierFolder frontier) {
    Widgets.hint(
        page,
        "Lower is better, but compare controllers at the same time gap, since staying far back always saves energy. "
            + FrontierFolder.aboutEnergy(frontier.shown())
            + " Points with unfinished runs, or far beyond the widest limit, are only in the table.");
    CataloguePage.create(page, "frontier", frontier.charts().catalogue());
    addWarnings(page, frontier.warnings());
  }

  private static void table(Composite page, FrontierFolder frontier) {
    Widgets.hint(
        page,
        "The limits hold on the training cases, and the test may exceed them. "
            + FrontierFolder.aboutEnergy(frontier.shown())
            + " The gaps and the guard's share of the steps are those of the test."
            + (frontier.hasTrips() ? " " + FrontierFolder.ABOUT_TRAFFIC : ""));
    NumberTable.create(page, frontier.table(), name -> false);
    addWarnings(page, frontier.warnings());
  }

  private static void addWarnings(Composite page, List<String> warnings) {
    if (!warnings.isEmpty()) {
      Text text =
          Widgets.named(
              "warnings", new Text(page, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL));
      text.setText(String.join("\n", warnings));
      text.setForeground(Widgets.colour(Widgets.ERROR));
      text.setBackground(page.getBackground());
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(10, text.getLineHeight() * Math.min(MOST_LINES, warnings.size() + 1))
          .applyTo(text);
    }
  }
}
