package org.ecoplatoon.ui;

import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.study.plugins.Plugins;
import org.ecoplatoon.study.run.PrintedOutput;
import org.ecoplatoon.ui.widgets.Pasting;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** The entry point that Equinox starts. */
public final class Application implements IApplication {
  private static final int BAD_INPUT = 2;

  @Override
  public Object start(@Nullable IApplicationContext context) {
    var all =
        (String[])
            Objects.requireNonNull(context)
                .getArguments()
                .get(IApplicationContext.APPLICATION_ARGS);
    PrintedOutput.divert();
    return run(all);
  }

  /** Returns the exit code when the window is closed. */
  public static int run(String[] all) {
    StartOptions options;
    WorkbenchState workbench;
    try {
      options = StartOptions.parse(all);
      workbench = WorkbenchState.create(new Plugins(options.plugins()), options.folder());
    } catch (InputException fault) {
      System.err.println("error: " + fault.getMessage());
      System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
      return BAD_INPUT;
    }
    Display.setAppName("EcoPlatoon");
    Display display = PlatformUI.createDisplay();
    Pasting.install(display);
    try {
      PlatformUI.createAndRunWorkbench(display, new WorkbenchSetup(workbench, options.files()));
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().asyncExec(workbench::close);
    }
  }
}
