package org.ecoplatoon.ui.data;

import java.util.Optional;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.handlers.IHandlerService;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.PathEditor;

/** A data file: its speeds as a chart, and what can be done with it. */
public final class DataEditor extends PathEditor {
  @Override
  protected void build(Composite parent) {
    Composite page = Widgets.filling(Widgets.panel(parent, 1, 8));
    var panel = new ReadingPanel(page);
    Composite buttons = Widgets.row(page);
    Button use =
        Widgets.button(
            buttons,
            "New Study with This Leader",
            () ->
                Dialogs.reportFailure(
                    page.getShell(), () -> ImportWizard.createStudy(workbench(), panel.leader())));
    Widgets.button(buttons, "Calibrate Drivers\u2026", this::calibrate);
    panel.readable().watch(use, use::setEnabled);
    panel.show(Optional.of(path()));
  }

  /** The tool starts from the file in front. */
  private void calibrate() {
    try {
      getSite()
          .getService(IHandlerService.class)
          .executeCommand("org.ecoplatoon.ui.calibrate", null);
    } catch (CommandException busy) {
      Dialogs.error(getSite().getShell(), "Something is running already. Wait for it, or stop it.");
    }
  }
}
