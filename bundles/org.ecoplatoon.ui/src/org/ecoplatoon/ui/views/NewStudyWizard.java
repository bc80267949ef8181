package org.ecoplatoon.ui.views;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.model.CaseValidator;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.ContributionKind;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.file.StudyWriter;
import org.ecoplatoon.model.study.ControllerSpec;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.GridPage;
import org.ecoplatoon.ui.widgets.Icons;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.Examples;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** Makes a study file from a few choices. */
public final class NewStudyWizard extends Wizard {

  private final Catalog catalog;
  private final Path folder;
  private final Set<String> controllers = new LinkedHashSet<>(List.of("d3pc", "ovm-cruise"));
  private String name;
  private String profile = "stop-and-go";
  private int followers = 4;
  private int cavEvery = 2;

  private NewStudyWizard(WorkbenchState workbench) {
    catalog = workbench.catalog();
    folder = workbench.folder().get();
    name =
        String.valueOf(
            WorkbenchState.freeName(folder, "my", Editors.STUDY_EXTENSION).getFileName());
    setWindowTitle("New Study");
    setDefaultPageImageDescriptor(Icons.descriptor("logo"));
    addPage(new GridPage("Traffic", "Everything here can be changed later.", this::buildTraffic));
    addPage(
        new GridPage(
            "Controllers",
            "The first that you tick is compared with the others.",
            this::buildControllers));
  }

  public static void open(WorkbenchState workbench) {
    new WizardDialog(Editors.shell(), new NewStudyWizard(workbench)).open();
  }

  private String fileName() {
    return name.endsWith(Editors.STUDY_EXTENSION) ? name : name + Editors.STUDY_EXTENSION;
  }

  private String nameError() {
    return FileOperations.nameError(folder, fileName());
  }

  private void buildTraffic(Composite grid, GridPage page) {
    new Label(grid, SWT.NONE).setText("File name");
    Text text = Widgets.named("File name", Widgets.wide(new Text(grid, SWT.BORDER)));
    text.setText(name);
    text.addListener(
        SWT.Modify,
        event -> {
          name = text.getText().strip();
          page.setError(nameError());
        });
    new Label(grid, SWT.NONE).setText("In folder");
    ((GridData) Widgets.hint(grid, folder.toString()).getLayoutData()).widthHint =
        GridPage.TEXT_WIDTH;
    new Label(grid, SWT.NONE).setText("Leader");
    List<Catalog.Entry> leaders = catalog.of(ContributionKind.LEADER);
    Combo leader =
        Widgets.combo(
            grid,
            leaders.stream().map(Catalog.Entry::name).toList(),
            catalog.ids(ContributionKind.LEADER).indexOf(profile));
    Widgets.onSelection(() -> profile = leaders.get(leader.getSelectionIndex()).id(), leader);
    addNumber(grid, "Followers", followers, value -> followers = value);
    addNumber(grid, "One automated in every", cavEvery, value -> cavEvery = value);
  }

  private static void addNumber(Composite grid, String label, int value, IntConsumer changed) {
    new Label(grid, SWT.NONE).setText(label);
    Spinner spinner = Widgets.named(label, new Spinner(grid, SWT.BORDER));
    spinner.setValues(value, 1, CaseValidator.MOST_FOLLOWERS, 0, 1, 4);
    spinner.addListener(SWT.Modify, event -> changed.accept(spinner.getSelection()));
  }

  private void buildControllers(Composite grid, GridPage page) {
    for (Catalog.Entry entry : catalog.of(ContributionKind.CONTROLLER)) {
      Button box = Widgets.named(entry.id(), new Button(grid, SWT.CHECK));
      box.setText(entry.id());
      box.setSelection(controllers.contains(entry.id()));
      ((GridData) Widgets.hint(grid, entry.name()).getLayoutData()).widthHint = GridPage.TEXT_WIDTH;
      Widgets.onSelection(
          () -> {
            if (!controllers.remove(entry.id())) {
              controllers.add(entry.id());
            }
            page.setError(controllers.isEmpty() ? "Choose at least one." : "");
          },
          box);
    }
  }

  private Study study() {
    StudyFactory factory = StudyFactory.eINSTANCE;
    Study study = Elements.emptyStudy();
    study.setName(name.replaceFirst("\\.study$", ""));
    study.getLeaders().getFirst().setProfile(profile);
    // The default start is kept for older studies, and may cost the human drivers more than others.
    study.getPlatoon().setStart("human");
    for (int i = 0; i < followers; i++) {
      study
          .getPlatoon()
          .getVehicles()
          .add(i % cavEvery == 0 ? factory.createCavSpec() : factory.createHumanSpec());
    }
    for (String id : controllers) {
      ControllerSpec controller = factory.createControllerSpec();
      controller.setLabel(id);
      controller.setType(id);
      study.getControllers().add(controller);
    }
    return study;
  }

  @Override
  public boolean performFinish() {
    return Dialogs.reportFailure(
        getShell(), () -> Examples.create(folder.resolve(fileName()), StudyWriter.toText(study())));
  }
}
