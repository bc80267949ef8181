package org.ecoplatoon.ui.tools;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.FolderEntry;
import org.ecoplatoon.ui.workspace.PathEditor;
import org.ecoplatoon.ui.workspace.WorkbenchHandler;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/**
 * Opens the dialog of the tool that a command names. It starts from what the active editor shows.
 */
public final class ToolHandlers extends WorkbenchHandler {
  private static final String PREFIX = "org.ecoplatoon.ui.";

  /** Adds the buttons that an open result offers. */
  public static void addResultButtons(Composite row, WorkbenchState workbench, Path result) {
    Optional<Path> shown = Optional.of(result);
    addTableButton(row, workbench, result, () -> Answers.NONE);
    Widgets.button(
        row, "Export Trajectories\u2026", () -> open(workbench, "exportTrajectories", shown));
    Widgets.button(row, "Reproduce\u2026", () -> open(workbench, "reproduce", shown));
  }

  /** {@code shown} chooses the table that the page has when the button is pressed. */
  public static void addTableButton(
      Composite row, WorkbenchState workbench, Path result, Supplier<Answers> shown) {
    Widgets.button(
        row,
        "LaTeX Table\u2026",
        () -> open(workbench, "exportTable", Optional.of(result), shown.get()));
  }

  @Override
  protected void run(WorkbenchState workbench, ExecutionEvent event) {
    Optional<Path> shown =
        Editors.page().getActiveEditor() instanceof PathEditor editor
            ? Optional.of(editor.path())
            : Optional.empty();
    open(workbench, event.getCommand().getId().substring(PREFIX.length()), shown);
  }

  private static void open(WorkbenchState workbench, String name, Optional<Path> shown) {
    open(workbench, name, shown, Answers.NONE);
  }

  private static void open(
      WorkbenchState workbench, String name, Optional<Path> shown, Answers preset) {
    Tool<?> tool = Tool.named(name);

    Command command =
        PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(PREFIX + name);
    Optional<Path> first =
        shown.filter(path -> FolderEntry.typeOf(path).filter(tool::startsFrom).isPresent());
    try {
      new ToolDialog<>(workbench, tool, command.getName(), command.getDescription(), first)
          .open(preset);
    } catch (NotDefinedException missing) {
      throw new IllegalStateException(missing);
    }
  }
}
