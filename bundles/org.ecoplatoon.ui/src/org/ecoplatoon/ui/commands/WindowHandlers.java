package org.ecoplatoon.ui.commands;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.ecoplatoon.report.Citation;
import org.ecoplatoon.study.plugins.Contributions;
import org.ecoplatoon.ui.help.CiteDialog;
import org.ecoplatoon.ui.help.HelpTopics;
import org.ecoplatoon.ui.help.HelpWindow;
import org.ecoplatoon.ui.help.Manual;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.WorkbenchHandler;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** The View and Help menus. */
public final class WindowHandlers {
  private WindowHandlers() {}

  /** Puts the views back in their places. */
  public static final class ResetLayout extends WorkbenchHandler {
    @Override
    protected void run(WorkbenchState workbench, ExecutionEvent event) {
      HandlerUtil.getActiveWorkbenchWindow(event).getActivePage().resetPerspective();
    }
  }

  /** Opens the manual at the page for the dialog, tab or part that has the focus. */
  public static final class HelpHere extends WorkbenchHandler {
    @Override
    protected void run(WorkbenchState workbench, ExecutionEvent event) {
      Shell active = HandlerUtil.getActiveShell(event);
      HelpWindow.show(active, new HelpTopics().of(active, Editors.page().getActivePart()));
    }
  }

  /** Opens the manual at its list of pages. */
  public static final class HelpContents extends WorkbenchHandler {
    @Override
    protected void run(WorkbenchState workbench, ExecutionEvent event) {
      HelpWindow.show(HandlerUtil.getActiveShell(event), Manual.CONTENTS + "#manual");
    }
  }

  /** Shows the examples. */
  public static final class Welcome extends WorkbenchHandler {
    @Override
    protected void run(WorkbenchState workbench, ExecutionEvent event) {
      Editors.openWelcome();
    }
  }

  /** Gives the references for a paper. */
  public static final class Cite extends WorkbenchHandler {
    @Override
    protected void run(WorkbenchState workbench, ExecutionEvent event) {
      new CiteDialog(
              HandlerUtil.getActiveShell(event), new Citation(Contributions.productVersion()))
          .open();
    }
  }

  /** Names the version. */
  public static final class About extends WorkbenchHandler {
    @Override
    protected void run(WorkbenchState workbench, ExecutionEvent event) {
      MessageDialog.openInformation(
          HandlerUtil.getActiveShell(event),
          "About EcoPlatoon",
          "EcoPlatoon "
              + Contributions.productVersion()
              + "\n\nA research workbench for eco-driving in mixed traffic. It implements"
              + " Direct Data-driven Predictive Control by Li, Dong, Xu and Song.\n\nBuilt on Eclipse RCP, EMF, SWTChart, EJML and ojAlgo.");
    }
  }
}
