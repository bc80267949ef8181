package org.ecoplatoon.ui.data;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.model.Leaders;
import org.ecoplatoon.model.study.LeaderSpec;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.GridPage;
import org.ecoplatoon.ui.widgets.Icons;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.Examples;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** Makes a file of speeds the leader of the active study, or of a new one. */
public final class ImportWizard extends Wizard {
  private final WorkbenchState workbench;
  private final Optional<LeaderTarget> target;
  private Supplier<LeaderSpec> chosen = StudyFactory.eINSTANCE::createLeaderSpec;

  private ImportWizard(WorkbenchState workbench, Optional<LeaderTarget> target) {
    this.workbench = workbench;
    this.target = target;
    setWindowTitle("Import Speeds");
    setDefaultPageImageDescriptor(Icons.descriptor("logo"));
    String purpose =
        target
            .map(
                editor ->
                    (editor.hasManyLeaders()
                            ? "They join the leaders of "
                            : "They become the leader of ")
                        + editor.studyName()
                        + ".")
            .orElse(
                "They become the leader of a new study, whose top speeds and training suit them.");
    addPage(
        new GridPage("Recorded speeds", purpose + " The file itself is not changed.", this::build));
  }

  public static void open(WorkbenchState workbench) {
    boolean editable =
        Editors.page().getActiveEditor() instanceof LeaderTarget editor && editor.isModelled();
    Optional<LeaderTarget> target =
        editable ? Optional.of((LeaderTarget) Editors.page().getActiveEditor()) : Optional.empty();
    var dialog = new WizardDialog(Editors.shell(), new ImportWizard(workbench, target));
    dialog.setPageSize(1000, 500);
    dialog.open();
  }

  private void build(Composite grid, GridPage page) {
    Text file = FileField.add(grid, workbench.folder().get());
    Composite body = Widgets.filling(Widgets.panel(grid, 1, 8));
    ((GridData) body.getLayoutData()).horizontalSpan = 2;
    ((GridData) body.getLayoutData()).widthHint = 860;
    var panel = new ReadingPanel(body);
    chosen = panel::leader;
    panel.readable().watch(body, page::setPageComplete);
    file.addListener(
        SWT.Modify, event -> panel.show(FileField.path(file, workbench.folder().get())));
  }

  @Override
  public boolean performFinish() {
    LeaderSpec leader = chosen.get();
    return Dialogs.reportFailure(
        getShell(),
        () ->
            target.ifPresentOrElse(
                editor -> editor.importLeader(leader), () -> createStudy(workbench, leader)));
  }

  /** The quick start's platoon and controllers behind this leader, in the current folder. */
  static void createStudy(WorkbenchState workbench, LeaderSpec leader) {
    Path speeds = Path.of(leader.getFile());
    String name = String.valueOf(speeds.getFileName()).replaceFirst("\\.[^.]*$", "");
    Path file = WorkbenchState.freeName(workbench.folder().get(), name, Editors.STUDY_EXTENSION);
    Study study = Examples.study("quickstart");
    study.setName(name);
    leader.setFile(WorkbenchState.reference(speeds, file));
    Leaders.replaceAll(study, leader);
    Examples.createSound(workbench, file, study);
  }
}
