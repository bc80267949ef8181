package org.ecoplatoon.ui.workspace;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.ecoplatoon.study.plugins.Plugins;
import org.ecoplatoon.ui.widgets.Dialogs;

/** Installs and removes the user's plug-ins while the workbench runs. */
public final class PluginActions {
  private PluginActions() {}

  public static void askToInstall(WorkbenchState workbench) {
    Dialogs.openFile(Editors.shell(), "Install Plug-in", workbench.folder().get(), "*.jar;*.py")
        .filter(
            jar ->
                Dialogs.confirm(
                    Editors.shell(),
                    "A plug-in runs with all your rights. Install "
                        + jar.getFileName()
                        + " only if you trust it.",
                    "Install"))
        .ifPresent(jar -> install(workbench, jar));
  }

  public static void install(WorkbenchState workbench, Path jar) {
    change(workbench, () -> Plugins.installForUser(jar));
  }

  public static void askToRemove(WorkbenchState workbench) {
    List<Path> jars = Plugins.userJars();
    if (jars.isEmpty()) {
      MessageDialog.openInformation(
          Editors.shell(),
          "EcoPlatoon",
          "No plug-in is installed in " + Plugins.userFolder() + ".");
      return;
    }
    var dialog = new org.eclipse.ui.dialogs.ListDialog(Editors.shell());
    dialog.setTitle("Remove Plug-in");
    dialog.setMessage("Delete from " + Plugins.userFolder() + ":");
    dialog.setContentProvider(ArrayContentProvider.getInstance());
    dialog.setLabelProvider(
        LabelProvider.createTextProvider(jar -> String.valueOf(((Path) jar).getFileName())));
    dialog.setInput(jars);
    if (dialog.open() == Window.OK && dialog.getResult().length > 0) {
      remove(workbench, (Path) dialog.getResult()[0]);
    }
  }

  public static void remove(WorkbenchState workbench, Path jar) {
    change(workbench, () -> Plugins.remove(jar));
  }

  /** Editors hold the old contributions, so they close first and open again afterwards. */
  private static void change(WorkbenchState workbench, Runnable onDisk) {

    if (workbench.runs().state().get().running()) {
      Dialogs.error(Editors.shell(), "Something is running. Wait for it, or stop it.");
      return;
    }
    List<Path> open =
        Editors.all().stream().map(PathEditor::path).filter(Path::isAbsolute).toList();
    if (Editors.page().closeAllEditors(true)) {
      Dialogs.reportFailure(
          Editors.shell(),
          () -> {
            onDisk.run();
            workbench.catalogs().set(workbench.plugins().load());
          });
      open.forEach(Editors::open);
      Editors.showView("contributions");
    }
  }
}
