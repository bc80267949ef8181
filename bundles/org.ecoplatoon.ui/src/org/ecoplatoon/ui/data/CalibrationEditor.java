package org.ecoplatoon.ui.data;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.ecoplatoon.analysis.calibration.CalibrationFolder;
import org.ecoplatoon.analysis.calibration.DriverSample;
import org.ecoplatoon.charts.catalogue.Choice;
import org.ecoplatoon.charts.catalogue.Choices;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.charts.tools.CalibrationCharts;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.Sweep;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.report.CalibrationReport;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.warnings.SoundStudy;
import org.ecoplatoon.tasks.analysis.CalibrateTask;
import org.ecoplatoon.ui.chart.ChartPanel;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.FieldLabels;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.Examples;
import org.ecoplatoon.ui.workspace.PathEditor;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** A calibration: its histogram, its drivers, and each one's fitted gap against the measured. */
public final class CalibrationEditor extends PathEditor {
  private static final int WARNINGS_WIDTH = 110;

  /** Their 16 pairs run in well under a minute. */
  private static final int USUAL_DRIVERS = 4;

  /** The obstacle says why there is no sample. */
  private record Content(
      CalibrationFolder calibration, Optional<DriverSample> sample, String obstacle) {
    static Content read(Path folder, Catalog catalog) {
      CalibrationFolder calibration = CalibrationFolder.read(folder);
      try {
        return new Content(calibration, Optional.of(DriverSample.of(calibration, catalog)), "");
      } catch (InputException fault) {
        return new Content(calibration, Optional.empty(), FieldLabels.general().word(fault));
      }
    }
  }

  @Override
  protected void build(Composite parent) {
    Path folder = path();
    Catalog catalog = workbench().catalog();
    load(() -> Content.read(folder, catalog), this::show);
  }

  private void show(Content shown) {
    CalibrationFolder calibration = shown.calibration();
    var report = new CalibrationReport(calibration);
    Composite page = Widgets.filling(Widgets.panel(content(), 1, 8));
    Widgets.heading(page, report.title());
    String medians =
        report.rows().stream()
            .skip(1)
            .map(
                row ->
                    CalibrationFolder.heading(row.get(0))
                        + " "
                        + row.get(2)
                        + " ("
                        + row.get(1)
                        + " to "
                        + row.get(3)
                        + ")")
            .collect(Collectors.joining(";  "));
    Widgets.hint(
        page,
        "Median (5% to 95%):  "
            + medians
            + calibration.notes().stream().map(each -> "\n" + each).collect(Collectors.joining()));
    if (!calibration.allWarnings().isEmpty()) {
      var labels = FieldLabels.of(new CalibrateTask().labels());
      Widgets.setMessage(
          Widgets.named("warnings", Widgets.hint(page, "")),
          calibration.allWarnings().stream()
              .map(each -> "Warning: " + labels.word(each) + ".")
              .collect(Collectors.joining("\n")),
          true);
    }
    Composite bar = Widgets.row(page);

    shown
        .sample()
        .ifPresentOrElse(
            sample -> addStudyControls(bar, sample), () -> Widgets.hint(page, shown.obstacle()));
    Composite halves = Widgets.filling(Widgets.panel(page, 2, 0));
    Table drivers = driverTable(halves, calibration);
    Composite charts = Widgets.filling(Widgets.panel(halves, 1, 0));
    var catalogue = new CalibrationCharts(calibration);
    new ChartPanel(charts, "histogram", Map.of(Choice.QUANTITY, "Histogram of"))
        .show(catalogue.histogram(CalibrationFolder::heading));
    var fit = new ChartPanel(charts, "fit", Map.of(Choice.DRIVER, ""));
    Widgets.onSelection(
        () ->
            fit.answer(
                Choices.Key.of(Choice.DRIVER),
                calibration.drivers().get(Math.max(0, drivers.getSelectionIndex())).driver()),
        drivers);
    drivers.select(0);
    if (catalogue.fit().isPossible()) {
      fit.load(catalogue.fit());
    }
  }

  private static Table driverTable(Composite parent, CalibrationFolder calibration) {
    Table table = Widgets.named("drivers", Widgets.table(parent, SWT.VIRTUAL | SWT.BORDER));
    boolean warned = calibration.drivers().stream().anyMatch(row -> !row.warnings().isEmpty());

    Widgets.column(table, "Driver", SWT.LEFT, 70);
    Stream.concat(calibration.columns().stream(), Stream.of(CalibrationFolder.GAP_ERROR))
        .map(CalibrationFolder::heading)
        .forEach(heading -> Widgets.column(table, heading, SWT.RIGHT, 24 + 8 * heading.length()));
    if (warned) {
      Widgets.column(table, "Warnings", SWT.LEFT, WARNINGS_WIDTH);
      // Beside the driver, since after many parameters it would be out of sight.
      int last = table.getColumnCount() - 1;
      table.setColumnOrder(
          IntStream.concat(IntStream.of(0, last), IntStream.range(1, last)).toArray());
    }
    int width = Arrays.stream(table.getColumns()).mapToInt(TableColumn::getWidth).sum();
    GridDataFactory.fillDefaults().hint(Math.min(560, width), 10).applyTo(table);
    table.addListener(
        SWT.SetData,
        event -> {
          CalibrationFolder.Row row = calibration.drivers().get(event.index);
          DoubleStream figures =
              DoubleStream.concat(Arrays.stream(row.values()), DoubleStream.of(row.gapRmse()));
          var item = (TableItem) event.item;
          item.setText(
              Stream.concat(
                      Stream.of(row.driver()), figures.mapToObj(each -> Rounded.number(each, 2)))
                  .toArray(String[]::new));
          if (!row.warningCodes().isEmpty()) {
            item.setText(table.getColumnCount() - 1, row.warningCodes());
            item.setForeground(Widgets.colour(Widgets.ERROR));
          }
        });
    table.setItemCount(calibration.drivers().size());
    return table;
  }

  private void addStudyControls(Composite bar, DriverSample sample) {
    Study paper = fairPaper();
    int humans = Elements.humans(paper).size();
    int most =
        Math.min(sample.values().size(), (int) StrictMath.pow(Sweep.MOST_CASES, 1.0 / humans));
    Spinner drivers = Widgets.labelledSpinner(bar, "Drivers to draw", most);
    drivers.setSelection(Math.min(most, USUAL_DRIVERS));
    Widgets.button(
        bar,
        "New Study with These Drivers",
        () ->
            Dialogs.reportFailure(
                bar.getShell(), () -> createStudy(sample, drivers.getSelection())));
    Label size = Widgets.named("study size", Widgets.label(bar, ""));
    Runnable showSize =
        () -> {
          long cases = Math.round(StrictMath.pow(drivers.getSelection(), humans));
          Widgets.setMessage(
              size,
              Wording.count(cases, "case")
                  + ", "
                  + Wording.count(cases * paper.getControllers().size(), "run"),
              false);
        };
    drivers.addListener(SWT.Modify, event -> showSize.run());
    showSize.run();
  }

  /** Its top speeds are left alone, since the fitted drivers bring their own. */
  private static Study fairPaper() {
    Study paper = Examples.study("paper");
    SoundStudy.makeFair(paper);
    return paper;
  }

  /** The paper's study, with every pair of the drawn drivers. */
  private void createStudy(DriverSample sample, int drivers) {
    Path file =
        WorkbenchState.freeName(
            path().resolveSibling(""), getEditorInput().getName(), Editors.STUDY_EXTENSION);
    Study study = fairPaper();
    study.setName("Calibrated drivers");
    sample.drawInto(
        study, WorkbenchState.reference(path().resolve(CalibrationFolder.TABLE), file), drivers);
    // The last axis goes through all the drawn drivers in the first cases.
    String text =
        new SoundStudy(workbench().catalog(), workbench().studyFiles())
            .textWithFineStep(study, file, drivers);
    String warnings =
        new StudyPlan(StudyReader.parse(text, file), workbench().catalog())
            .inputs().stream()
                .flatMap(input -> input.warnings().stream())
                .distinct()
                .map(each -> "Warning: " + FieldLabels.general().word(each) + ".")
                .collect(Collectors.joining("\n\n"));
    if (warnings.isEmpty() || Dialogs.confirm(content().getShell(), warnings, "Create Study")) {
      Examples.create(file, text);
    }
  }
}
