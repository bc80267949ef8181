package org.ecoplatoon.ui.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.ui.widgets.Dialogs;

/** Opens each kind of file in its editor. */
public final class Editors {
  public static final String STUDY_EXTENSION = ".study";

  /** The input of the one editor that shows no file. */
  public static final Path WELCOME = Path.of("Welcome");

  private static final String PREFIX = "org.ecoplatoon.ui.";

  private Editors() {}

  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  public static Shell shell() {
    return page().getWorkbenchWindow().getShell();
  }

  /** A study, an output folder or any table of one, or a file of speeds. Empty if it failed. */
  public static Optional<IEditorPart> open(Path given) {
    Path path = given.toAbsolutePath().normalize();
    if (path.toString().endsWith(STUDY_EXTENSION)) {
      boolean readable = Dialogs.reportFailure(shell(), () -> StudyReader.bytes(path));
      return readable ? open(path, "study") : Optional.empty();
    }
    FolderEntry entry =
        FolderEntry.ownerOf(path)
            .orElseGet(
                () ->
                    new FolderEntry(
                        path,
                        Files.isDirectory(path)
                            ? FolderEntry.outputIn(path).orElse(FolderEntry.Type.RESULT)
                            : FolderEntry.Type.DATA));
    return open(entry.path(), entry.kind().name().toLowerCase(Locale.ROOT));
  }

  public static void openWelcome() {
    open(WELCOME, "welcome");
  }

  /** A study that has a draft, which opens even if its file has gone. */
  public static Optional<IEditorPart> openRecovered(Path study) {
    return open(study, "study");
  }

  /** In the order of their tabs. */
  public static List<PathEditor> all() {
    return Arrays.stream(page().getEditorReferences())
        .map(reference -> reference.getEditor(true))
        .filter(PathEditor.class::isInstance)
        .map(PathEditor.class::cast)
        .toList();
  }

  /** Opens a result that has just been written, in place of an older view of that folder. */
  public static void reopen(Path folder) {
    IEditorPart stale = page().findEditor(new PathInput(folder.toAbsolutePath().normalize()));
    if (stale != null) {
      page().closeEditor(stale, false);
    }
    open(folder);
  }

  private static Optional<IEditorPart> open(Path path, String editor) {
    try {
      return Optional.of(
          page()
              .openEditor(
                  new PathInput(path),
                  PREFIX + editor,
                  true,
                  IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID));
    } catch (PartInitException fault) {
      Dialogs.error(shell(), path + " could not be opened: " + fault.getMessage());
      return Optional.empty();
    }
  }

  /** In the status line, until another tab comes to the front. */
  public static void say(String message) {
    IEditorPart editor = page().getActiveEditor();
    if (editor != null) {
      IStatusLineManager line = editor.getEditorSite().getActionBars().getStatusLineManager();
      line.setMessage(message);
      // All editors of one kind share a line, so it would come back with each of them.
      page()
          .addPartListener(
              new IPartListener2() {
                @Override
                public void partHidden(@Nullable IWorkbenchPartReference hidden) {
                  if (hidden != null && editor.equals(hidden.getPart(false))) {
                    line.setMessage(null);
                    hidden.getPage().removePartListener(this);
                  }
                }
              });
    }
  }

  /** Empty if it failed. */
  public static Optional<IViewPart> showView(String view) {
    try {
      return Optional.of(page().showView(PREFIX + view));
    } catch (PartInitException fault) {
      Dialogs.error(shell(), "The view could not be opened: " + fault.getMessage());
      return Optional.empty();
    }
  }
}
