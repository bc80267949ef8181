package org.ecoplatoon.ui;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ContributionItem;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.ecoplatoon.ui.commands.RunningSource;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.Icons;
import org.ecoplatoon.ui.widgets.Tone;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.FileActions;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** Sets up the workbench and its one window. */
@NonNullByDefault({})
final class WorkbenchSetup extends WorkbenchAdvisor {
  private final WorkbenchState workbench;
  private final List<Path> files;
  private final WindowMemory memory;

  WorkbenchSetup(WorkbenchState workbench, List<Path> files) {
    this.workbench = workbench;
    this.files = files;
    memory = new WindowMemory(workbench);
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer
        .getWorkbench()
        .getService(org.eclipse.e4.core.contexts.IEclipseContext.class)
        .set(WorkbenchState.class, workbench);
    Display.getCurrent()
        .addListener(
            SWT.Skin,
            event -> {
              // The system's own colour is too faint in a dark theme.
              if (event.widget instanceof Link link) {
                link.setLinkForeground(Widgets.colour(Tone.LINK.on(link.getBackground())));
              }
            });
    org.eclipse.jface.dialogs.TrayDialog.setDialogHelpAvailable(false);
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return "org.ecoplatoon.ui.perspective";
  }

  @Override
  public void postStartup() {
    memory.restore(Editors.page().getWorkbenchWindow(), files);
    if (!workbench.catalog().faults().isEmpty()) {
      Editors.showView("contributions");
    }
  }

  @Override
  public void postShutdown() {
    workbench.runs().cancel();
    if (!getWorkbenchConfigurer().emergencyClosing()) {
      workbench.drafts().close();
    }
  }

  @Override
  public boolean preShutdown() {
    memory.save();
    return !workbench.runs().state().get().running()
        || Dialogs.confirm(
            Editors.shell(),
            "A study is running. Its finished cases will be kept.",
            "Stop It and Quit");
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WorkbenchWindowAdvisor(window) {
      @Override
      public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(
            new Point(Math.min(1600, screen.width), Math.min(1000, screen.height)));
        window.setTitle("EcoPlatoon");
        window.setShowPerspectiveBar(false);
      }

      @Override
      public void postWindowCreate() {
        Window.setDefaultImage(Icons.get("logo"));
        Shell shell = window.getWindow().getShell();
        shell.setImage(Icons.get("logo"));
        shell.setMinimumSize(900, 600);
        memory.place(shell);
        shell.setData(FileActions.WINDOW, window.getWindow());
        RunningSource.follow(window.getWindow(), workbench.runs());
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new ActionBarAdvisor(bars) {
          @Override
          protected void fillStatusLine(IStatusLineManager line) {
            line.add(
                new ContributionItem("ecoplatoon.progress") {
                  @Override
                  public void fill(Composite parent) {
                    new RunProgress(parent, workbench.runs());
                  }
                });
          }
        };
      }
    };
  }
}
