package org.ecoplatoon.ui.tools;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** The tools that an open result offers. */
public final class ToolHandlers {
  private ToolHandlers() {}

  public static void addResultButtons(Composite row, WorkbenchState workbench, Path result) {
    Widgets.button(
        row,
        "Export Trajectories\u2026",
        () -> ToolDialog.open(workbench, Tools.named("exportTrajectories"), Optional.of(result)));
    Widgets.button(
        row,
        "Reproduce\u2026",
        () -> ToolDialog.open(workbench, Tools.named("reproduce"), Optional.of(result)));
  }
}
