package org.ecoplatoon.ui.views;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.model.CaseValidator;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.ContributionKind;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.tasks.study.StudyDraft;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.GridPage;
import org.ecoplatoon.ui.widgets.Icons;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.Examples;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** Makes a study file from a few choices. */
public final class NewStudyWizard extends Wizard {
  private static final int LABEL_WIDTH = 170;

  private final WorkbenchState workbench;
  private final Catalog catalog;
  private final Path folder;
  private final GridPage controllersPage =
      new GridPage(
          "Controllers",
          "Each is compared with human drivers in the same traffic.",
          this::buildControllers);
  private final Map<String, Button> boxes = new LinkedHashMap<>();

  /** In the order in which they were ticked. */
  private final List<String> controllers =
      new ArrayList<>(StudyDraft.Platoon.USUAL.usualControllers());

  private String name;
  private Supplier<StudyDraft> draft = () -> StudyDraft.Platoon.USUAL;

  private NewStudyWizard(WorkbenchState workbench) {
    this.workbench = workbench;
    catalog = workbench.catalog();
    folder = workbench.folder().get();
    name =
        String.valueOf(
            WorkbenchState.freeName(folder, "my", Editors.STUDY_EXTENSION).getFileName());
    setWindowTitle("New Study");
    setDefaultPageImageDescriptor(Icons.descriptor("logo"));
    addPage(new GridPage("Traffic", "Everything here can be changed later.", this::buildTraffic));
    addPage(controllersPage);
  }

  public static void open(WorkbenchState workbench) {
    new WizardDialog(Editors.shell(), new NewStudyWizard(workbench)).open();
  }

  private String fileName() {
    return name.endsWith(Editors.STUDY_EXTENSION) ? name : name + Editors.STUDY_EXTENSION;
  }

  private void buildTraffic(Composite grid, GridPage page) {
    label(grid, "File name");
    Text text = Widgets.named("File name", Widgets.wide(new Text(grid, SWT.BORDER)));
    text.setText(name);
    text.addListener(
        SWT.Modify,
        event -> {
          name = text.getText().strip();
          page.setError(FileOperations.nameError(folder, fileName()));
        });
    label(grid, "In folder");
    ((GridData) Widgets.hint(grid, folder.toString()).getLayoutData()).widthHint =
        GridPage.TEXT_WIDTH;

    label(grid, "Traffic");
    Combo traffic =
        Widgets.named(
            "Traffic",
            Widgets.combo(grid, List.of("A platoon behind a leader", "A corridor with lights"), 0));
    var kinds = new Composite(grid, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(kinds);
    var stack = new StackLayout();
    kinds.setLayout(stack);
    List<Supplier<StudyDraft>> drafts =
        List.of(platoonFields(subgrid(kinds)), corridorFields(subgrid(kinds)));
    draft = () -> drafts.get(traffic.getSelectionIndex()).get();
    stack.topControl = kinds.getChildren()[0];
    Widgets.onSelection(
        () -> {
          stack.topControl = kinds.getChildren()[traffic.getSelectionIndex()];
          kinds.layout();
          offerControllers();
        },
        traffic);
  }

  /** With the columns of the page. */
  private static Composite subgrid(Composite kinds) {
    var grid = new Composite(kinds, SWT.NONE);
    GridLayoutFactory.createFrom((GridLayout) kinds.getParent().getLayout())
        .margins(0, 0)
        .applyTo(grid);
    return grid;
  }

  private Supplier<StudyDraft> platoonFields(Composite grid) {
    StudyDraft.Platoon usual = StudyDraft.Platoon.USUAL;
    label(grid, "Leader");
    List<Catalog.Entry> leaders = catalog.of(ContributionKind.LEADER);
    Combo leader =
        Widgets.named(
            "Leader",
            Widgets.combo(
                grid,
                leaders.stream().map(Catalog.Entry::name).toList(),
                catalog.ids(ContributionKind.LEADER).indexOf(usual.profile())));
    int most = CaseValidator.MOST_FOLLOWERS;
    IntSupplier followers = number(grid, "Followers", usual.followers(), 1, most, 1);
    IntSupplier every = number(grid, "One automated in every", usual.cavEvery(), 1, most, 1);
    return () ->
        new StudyDraft.Platoon(
            leaders.get(leader.getSelectionIndex()).id(), followers.getAsInt(), every.getAsInt());
  }

  private static Supplier<StudyDraft> corridorFields(Composite grid) {
    StudyDraft.Corridor usual = StudyDraft.Corridor.USUAL;
    IntSupplier length = number(grid, "Length (m)", usual.length(), 400, 20_000, 100);
    IntSupplier lights = number(grid, "Lights", usual.lights(), 1, 20, 1);
    IntSupplier flow = number(grid, "Vehicles an hour", usual.flow(), 100, 1500, 50);
    IntSupplier cavs = number(grid, "Automated (%)", usual.cavPercent(), 5, 100, 5);
    IntSupplier trucks = number(grid, "Trucks (%)", usual.truckPercent(), 0, 100, 5);
    return () ->
        new StudyDraft.Corridor(
            length.getAsInt(),
            lights.getAsInt(),
            flow.getAsInt(),
            cavs.getAsInt(),
            trucks.getAsInt());
  }

  private static void label(Composite grid, String text) {
    var label = new Label(grid, SWT.NONE);
    label.setText(text);
    GridDataFactory.swtDefaults().hint(LABEL_WIDTH, SWT.DEFAULT).applyTo(label);
  }

  private static IntSupplier number(
      Composite grid, String label, int value, int least, int most, int step) {
    label(grid, label);
    Spinner spinner = Widgets.named(label, new Spinner(grid, SWT.BORDER));
    spinner.setValues(value, least, most, 0, step, 4 * step);
    GridDataFactory.swtDefaults().hint(120, SWT.DEFAULT).applyTo(spinner);
    return spinner::getSelection;
  }

  private void buildControllers(Composite grid, GridPage page) {
    ((GridLayout) grid.getLayout()).verticalSpacing = 4;
    for (Catalog.Entry entry : catalog.of(ContributionKind.CONTROLLER)) {
      Button box = Widgets.named(entry.id(), new Button(grid, SWT.CHECK));
      box.setText(entry.id());
      GridDataFactory.swtDefaults().applyTo(box);
      Label hint = Widgets.hint(grid, entry.name());
      ((GridData) hint.getLayoutData()).widthHint = GridPage.TEXT_WIDTH;
      box.setData(hint);
      boxes.put(entry.id(), box);
      Widgets.onSelection(
          () -> {
            if (!controllers.remove(entry.id())) {
              controllers.add(entry.id());
            }
            page.setError(controllers.isEmpty() ? "Choose at least one." : "");
          },
          box);
    }
    offerControllers();
  }

  /** Those that can drive in this traffic as they are, with the usual ones ticked. */
  private void offerControllers() {
    controllers.clear();
    controllers.addAll(draft.get().usualControllers());
    boxes.forEach(
        (id, box) -> {
          boolean isOffered = draft.get().suits(id, catalog);
          box.setSelection(controllers.contains(id));
          Widgets.setShown(box, isOffered);
          Widgets.setShown((Control) box.getData(), isOffered);
        });
    controllersPage.setError("");
  }

  @Override
  public boolean performFinish() {
    Study study = draft.get().study(controllers);
    study.setName(name.replaceFirst("\\.study$", ""));
    return Dialogs.reportFailure(
        getShell(), () -> Examples.createSound(workbench, folder.resolve(fileName()), study));
  }
}
