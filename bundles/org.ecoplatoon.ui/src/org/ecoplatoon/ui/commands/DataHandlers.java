package org.ecoplatoon.ui.commands;

import org.eclipse.core.commands.ExecutionEvent;
import org.ecoplatoon.ui.data.ImportWizard;
import org.ecoplatoon.ui.workspace.WorkbenchHandler;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** The Data menu. */
public final class DataHandlers {
  private DataHandlers() {}

  /** Makes a file of speeds a leader. */
  public static final class ImportSpeeds extends WorkbenchHandler {
    @Override
    protected void run(WorkbenchState workbench, ExecutionEvent event) {
      ImportWizard.open(workbench);
    }
  }
}
