package org.ecoplatoon.ui.tools;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.analysis.energy.EnergyFitFolder;
import org.ecoplatoon.charts.tools.EnergyFitCharts;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.model.study.VehicleTypeSpec;
import org.ecoplatoon.report.EnergyFitReport;
import org.ecoplatoon.tasks.analysis.FitEnergyTask;
import org.ecoplatoon.ui.chart.CataloguePage;
import org.ecoplatoon.ui.chart.ChartPanel;
import org.ecoplatoon.ui.data.TypeTarget;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.FieldLabels;
import org.ecoplatoon.ui.widgets.NumberTable;
import org.ecoplatoon.ui.widgets.Tabs;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.Examples;
import org.ecoplatoon.ui.workspace.PathEditor;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** A vehicle type that was fitted to logs: how well it predicts, and ways into a study. */
public final class FittedVehicleEditor extends PathEditor {
  private static final String FIT = "Fit";

  @Override
  protected void build(Composite parent) {
    Path folder = path();
    load(() -> new EnergyFitReport(EnergyFitFolder.read(folder)), this::show);
  }

  private void show(EnergyFitReport report) {
    EnergyFitFolder.Description description = report.fit().description();
    Composite head = Widgets.wide(Widgets.panel(content(), 1, 8));
    Widgets.heading(head, report.title());
    Widgets.named("finding", Widgets.hint(head, report.finding()));
    if (!description.warnings().isEmpty()) {
      var labels = FieldLabels.of(new FitEnergyTask().labels());
      Widgets.setMessage(
          Widgets.named("warnings", Widgets.hint(head, "")),
          description.warnings().stream()
              .map(each -> "Warning: " + labels.word(each) + ".")
              .collect(Collectors.joining("\n")),
          true);
    }
    Composite bar = Widgets.row(head);
    var studies = new Menu(bar);
    Widgets.button(bar, "Add to an Open Study", () -> addToOpenStudy(studies)).setMenu(studies);
    Widgets.button(
        bar,
        "New Study with This Type",
        () -> Dialogs.reportFailure(bar.getShell(), () -> createStudy(description.name())));
    var charts = new EnergyFitCharts(report.fit());
    var tabs = new Tabs(content());
    Widgets.filling(tabs.control());
    tabs.add(
        FIT,
        page -> {
          Composite halves = Widgets.filling(Widgets.panel(page, 2, 8));
          ((GridLayout) halves.getLayout()).makeColumnsEqualWidth = true;
          new ChartPanel(Widgets.filling(Widgets.panel(halves, 1, 0)), "totals", Map.of())
              .show(charts.totals());
          new ChartPanel(Widgets.filling(Widgets.panel(halves, 1, 0)), "cumulative", Map.of())
              .load(charts.cumulative());
        });
    tabs.add(
        "Table",
        page -> {
          Composite inset = Widgets.filling(Widgets.panel(page, 1, 8));
          Widgets.hint(inset, String.join("\n", description.notes()));
          NumberTable.create(inset, report.rows(), name -> false);
        });
    tabs.add(
        "Charts",
        page ->
            CataloguePage.create(
                Widgets.filling(Widgets.panel(page, 1, 8)), "chart", charts.catalogue()));
    tabs.add(
        "Logs",
        page -> {
          var text =
              new Text(
                  Widgets.filling(Widgets.panel(page, 1, 8)),
                  SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
          Widgets.filling(text)
              .setText(
                  description.logs().stream()
                      .map(log -> log.file() + ": " + log.understood() + ".")
                      .collect(Collectors.joining("\n\n")));
        });
    tabs.show(FIT);
  }

  private Path typeFile() {
    return path().resolve(EnergyFitFolder.TYPE);
  }

  /** The menu asks which one, if there are several. */
  private void addToOpenStudy(Menu menu) {
    List<PathEditor> open =
        Editors.all().stream()
            .filter(editor -> editor instanceof TypeTarget target && target.isModelled())
            .toList();
    if (open.isEmpty()) {
      Dialogs.error(
          menu.getShell(), "No study is open. Open one, or make a new one with this type.");
    } else if (open.size() == 1) {
      addTo(open.getFirst());
    } else {
      Stream.of(menu.getItems()).forEach(MenuItem::dispose);
      for (PathEditor study : open) {
        var item = new MenuItem(menu, SWT.PUSH);
        item.setText(Widgets.literal(((TypeTarget) study).studyName()));
        Widgets.onSelection(() -> addTo(study), item);
      }
      menu.setVisible(true);
    }
  }

  private void addTo(PathEditor study) {
    Editors.page().activate(study);
    Dialogs.reportFailure(Editors.shell(), () -> ((TypeTarget) study).addVehicleType(typeFile()));
  }

  /** The quick start, with every follower of this type. */
  private void createStudy(String name) {
    Path file = WorkbenchState.freeName(path().resolveSibling(""), name, Editors.STUDY_EXTENSION);
    VehicleTypeSpec type = StudyFactory.eINSTANCE.createVehicleTypeSpec();
    type.setName(name);
    type.setFile(WorkbenchState.reference(typeFile(), file));
    Study study = Examples.study("quickstart");
    study.setName(name);
    study.getVehicleTypes().add(type);
    study.getPlatoon().setVehicleType(name);
    Examples.createSound(workbench(), file, study);
  }
}
