package org.ecoplatoon.ui.data;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.TypedValues;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** Leads to the dialog of the tool that calibrates. */
public final class CalibrationWizard {
  private CalibrationWizard() {}

  public static void open(WorkbenchState workbench, Optional<Path> file) {
    file.ifPresent(Editors::open);
    try {
      PlatformUI.getWorkbench()
          .getService(IHandlerService.class)
          .executeCommand("org.ecoplatoon.ui.calibrate", null);
    } catch (org.eclipse.core.commands.common.CommandException busy) {
      Dialogs.error(Editors.shell(), "Something is running already. Wait for it, or stop it.");
    }
  }

  static String inItsWords(String message) {
    return TypedValues.withLabels(
        message,
        Map.of(
            "--min-duration",
            "Shortest stretch",
            "--column",
            "Follower's speed",
            "--leader-column",
            "Leader's speed",
            "--gap-column",
            "Gap column",
            "--speed-unit",
            "Speed unit"));
  }
}
