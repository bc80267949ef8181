package org.ecoplatoon.ui.data;

import java.util.Optional;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.ecoplatoon.data.format.OtherFile;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.Icons;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.PathEditor;

/** A data file: its speeds as a chart, and what can be done with it. Or a file without any. */
public final class DataEditor extends PathEditor {
  @Override
  protected void build(Composite parent) {
    Composite page = Widgets.filling(Widgets.panel(parent, 1, 8));
    OtherFile.of(path())
        .ifPresentOrElse(
            other -> {
              setTitleImage(Icons.get("other"));
              OtherFilePage.create(page, path(), other);
            },
            () -> showSpeeds(page));
  }

  private void showSpeeds(Composite page) {
    var panel = new ReadingPanel(page);
    Composite buttons = Widgets.row(page);
    Button use =
        Widgets.button(
            buttons,
            "New Study with This Leader",
            () ->
                Dialogs.reportFailure(
                    page.getShell(), () -> ImportWizard.createStudy(workbench(), panel.leader())));
    // The tool starts from the file in front.
    Widgets.button(
        buttons, "Calibrate Drivers\u2026", () -> Dialogs.openTool(page.getShell(), "calibrate"));
    panel.readable().watch(use, use::setEnabled);
    panel.show(Optional.of(path()));
  }
}
