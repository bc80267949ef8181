package org.ecoplatoon.ui;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.ecoplatoon.ui.desk.Desk;
import org.ecoplatoon.ui.desk.Editors;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.Icons;

/** Sets up the workbench and its one window. */
@NonNullByDefault({})
final class Advisor extends WorkbenchAdvisor {
  private final Desk desk;
  private final List<Path> files;

  Advisor(Desk desk, List<Path> files) {
    this.desk = desk;
    this.files = files;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer
        .getWorkbench()
        .getService(org.eclipse.e4.core.contexts.IEclipseContext.class)
        .set(Desk.class, desk);
    org.eclipse.jface.dialogs.TrayDialog.setDialogHelpAvailable(false);
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return "org.ecoplatoon.ui.perspective";
  }

  @Override
  public void postStartup() {
    if (files.isEmpty()) {
      Editors.openWelcome();
    }
    files.forEach(Editors::open);
    if (!desk.catalog().faults().isEmpty()) {
      Editors.showView("contributions");
    }
  }

  @Override
  public void postShutdown() {
    desk.runs().cancel();
    StartOptions.remember(desk.folder().get());
  }

  @Override
  public boolean preShutdown() {
    return !desk.runs().state().get().running()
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
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new Menus(bars, desk);
      }
    };
  }
}
