package org.ecoplatoon.ui.data;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.analysis.calibration.Calibration;
import org.ecoplatoon.analysis.calibration.CalibrationFolder;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.sets.TrajectorySet;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.ContributionKind;
import org.ecoplatoon.report.CalibrationReport;
import org.ecoplatoon.ui.widgets.BackgroundWork;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.GridPage;
import org.ecoplatoon.ui.widgets.Icons;
import org.ecoplatoon.ui.widgets.TypedValues;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** Asks what to calibrate, and starts it. */
public final class CalibrationWizard extends Wizard {

  private static final int DELAY_MILLIS = 250;
  private static final String LEAST_DURATION = "Shortest stretch (s)";
  private static final List<ReadingOption> READING =
      Stream.of(
              Stream.of(
                      "member",
                      "sheet",
                      "variable",
                      "timeColumn",
                      "frameRate",
                      "sampleTime",
                      "timeUnit",
                      "idColumn")
                  .map(ReadingOption::named),
              Stream.of(
                  new ReadingOption("column", "Follower's speed"),
                  new ReadingOption("leaderColumn", "Leader's speed"),
                  new ReadingOption("gapColumn", "Gap column"),
                  ReadingOption.named("speedUnit")))
          .flatMap(each -> each)
          .toList();

  private final WorkbenchState workbench;
  private final Catalog catalog;
  private final Set<String> unknowns = new LinkedHashSet<>();
  private Optional<Path> file;
  private ReadOptions options = ReadOptions.NONE;

  /**
   * Whether the file is known to need an answer. A large one may be started before it has been
   * checked.
   */
  private boolean refused;

  private String model = "idm";
  private String leastDuration = "";

  private CalibrationWizard(WorkbenchState workbench, Optional<Path> file) {
    this.workbench = workbench;
    catalog = workbench.catalog();
    this.file = file;
    setWindowTitle("Calibrate Drivers");
    setDefaultPageImageDescriptor(Icons.descriptor("logo"));
    addPage(
        new GridPage(
            "Recorded drivers",
            "A set such as NGSIM, OpenACC or highD, or a table of leaders and followers.",
            this::build));
  }

  public static void open(WorkbenchState workbench, Optional<Path> file) {
    var dialog = new WizardDialog(Editors.shell(), new CalibrationWizard(workbench, file));
    dialog.setPageSize(1000, 500);
    dialog.open();
  }

  /** A message of the command line, with its options named as the fields here are. */
  static String inItsWords(String message) {
    return TypedValues.withLabels(message, labels());
  }

  private static Map<String, String> labels() {
    Map<String, String> labels =
        new HashMap<>(Map.of(Calibration.LEAST_DURATION.name(), LEAST_DURATION));
    READING.forEach(option -> labels.put(option.flag(), option.label()));
    return labels;
  }

  /** Throws InputException if what is typed is not allowed. */
  private double leastDuration() {
    Parameter option = Calibration.LEAST_DURATION;
    return Double.parseDouble(
        leastDuration.isBlank()
            ? option.defaultText()
            : TypedValues.normalise(LEAST_DURATION, option, leastDuration));
  }

  /** The file with its rows and its questions. Returns a grid of two columns beside the rows. */
  private Composite addFile(Composite grid, Runnable check) {
    Text name = FileField.add(grid, workbench.folder().get());
    Composite body = Widgets.filling(Widgets.panel(grid, 1, 8));
    ((GridData) body.getLayoutData()).horizontalSpan = 2;
    ((GridData) body.getLayoutData()).widthHint = 860;
    Label status = Widgets.named("data status", Widgets.hint(body, "Choose a file."));
    Composite asked = Widgets.wide(Widgets.panel(body, 1, 0));
    Composite halves = Widgets.filling(new SashForm(body, SWT.HORIZONTAL));
    Composite left = Widgets.panel(halves, 1, 0);
    Widgets.hint(left, "The first rows.");
    List<Runnable> read = new ArrayList<>();
    var questions = new FileQuestions(asked, READING, 3, left, () -> read.forEach(Runnable::run));
    Consumer<String> refuse =
        message -> {
          Widgets.setMessage(status, questions.raise(message), true);
          refused = true;
          check.run();
        };
    var reader = new BackgroundWork(body, refuse);
    read.add(
        () -> {
          reader.cancel();
          file = questions.file();
          refused = false;
          Widgets.setMessage(status, file.isEmpty() ? "Choose a file." : "Reading\u2026", false);
          try {
            ReadOptions given = questions.options();
            options = given;
            file.ifPresent(
                path ->
                    reader.submit(
                        DELAY_MILLIS,
                        outdated -> account(path, given),
                        text -> Widgets.setMessage(status, questions.raise(text), false)));
            check.run();
          } catch (InputException typo) {
            refuse.accept(String.valueOf(typo.getMessage()));
          }
        });
    name.addListener(
        SWT.Modify, event -> questions.show(FileField.path(name, workbench.folder().get())));
    name.setText(file.map(Path::toString).orElse(""));
    return Widgets.panel(halves, 2, 8);
  }

  private static String account(Path path, ReadOptions options) {
    Set<String> warnings = new LinkedHashSet<>();
    try (TrajectorySet set = TrajectorySet.ofFollowers(path, options, warnings::add)) {
      return "Read "
          + Wording.count(set.names().size(), "vehicle")
          + " ("
          + set.source().kind()
          + "), with speeds in "
          + set.source().speedUnit().symbol()
          + "."
          + warnings.stream().map(each -> " Warning: " + each + ".").collect(Collectors.joining());
    }
  }

  private void build(Composite whole, GridPage page) {
    Runnable check =
        () ->
            page.setPageComplete(
                file.filter(Files::isRegularFile).isPresent() && !refused && !unknowns.isEmpty());
    Composite grid = addFile(whole, check);
    new Label(grid, SWT.NONE).setText(LEAST_DURATION);
    Text least =
        Widgets.named(Calibration.LEAST_DURATION.name(), Widgets.wide(new Text(grid, SWT.BORDER)));
    least.setMessage(Calibration.LEAST_DURATION.defaultText());
    least.addListener(SWT.Modify, event -> leastDuration = least.getText());
    new Label(grid, SWT.NONE).setText("Model");
    List<String> ids = catalog.ids(ContributionKind.CAR_FOLLOWING);
    Combo models = Widgets.combo(grid, ids, ids.indexOf(model));
    new Label(grid, SWT.NONE).setText("Fit");
    var parameters = Widgets.filling(new Table(grid, SWT.CHECK | SWT.BORDER));
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(GridPage.TEXT_WIDTH, 110)
        .applyTo(parameters);
    new Label(grid, SWT.NONE);
    Widgets.hint(grid, "The top speed is fitted too for each driver whose recording calls for it.");
    Runnable collect =
        () -> {
          unknowns.clear();
          Arrays.stream(parameters.getItems())
              .filter(TableItem::getChecked)
              .forEach(item -> unknowns.add((String) item.getData()));
          check.run();
        };
    Runnable list =
        () -> {
          model = models.getText();
          parameters.removeAll();
          for (NumberParameter parameter :
              Calibration.numbers(
                  catalog.find(ContributionKind.CAR_FOLLOWING, model).orElseThrow())) {
            var item = new TableItem(parameters, SWT.NONE);
            item.setText(parameter.name() + ": " + parameter.description());
            item.setData(parameter.name());
            item.setChecked(parameters.getItemCount() == 1);
          }
          collect.run();
        };
    Widgets.onSelection(collect, parameters);
    Widgets.onSelection(list, models);
    list.run();
  }

  @Override
  public boolean performFinish() {
    if (workbench.runs().state().get().running()) {
      Dialogs.error(getShell(), "Something is running already. Wait for it, or stop it.");
      return false;
    }
    return Dialogs.reportFailure(getShell(), this::start);
  }

  private void start() {
    Path source = file.orElseThrow();
    Calibration calibration =
        Calibration.of(
            source, options, catalog, model, List.copyOf(unknowns), Map.of(), leastDuration());
    Path folder =
        WorkbenchState.freeName(
            workbench.folder().get(),
            String.valueOf(source.getFileName()).replaceFirst("\\.[^.]*$", "") + "-calibration",
            "");
    workbench
        .runs()
        .start(
            "vehicle",
            folder,
            progress -> {
              try {
                new CalibrationReport(CalibrationFolder.write(calibration, folder, progress))
                    .writeHistogram();
              } catch (InputException fault) {
                throw new InputException(inItsWords(String.valueOf(fault.getMessage())));
              }
            });
  }
}
