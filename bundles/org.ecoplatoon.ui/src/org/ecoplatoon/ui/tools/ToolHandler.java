package org.ecoplatoon.ui.tools;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.FolderEntry;
import org.ecoplatoon.ui.workspace.PathEditor;
import org.ecoplatoon.ui.workspace.WorkbenchHandler;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/**
 * Opens the dialog of the tool that the command names. It starts from what the active editor shows.
 */
public final class ToolHandler extends WorkbenchHandler {
  @Override
  protected void run(WorkbenchState workbench, ExecutionEvent event) {
    String id = event.getCommand().getId();
    Tool<?> tool = Tools.named(id.substring(id.lastIndexOf('.') + 1));
    // A tool reads a study's file, so it first offers to save the editor's changes.
    if (!tool.startsFrom().contains(FolderEntry.Type.STUDY)
        || Editors.page().saveAllEditors(true)) {
      Optional<Path> shown =
          Editors.page().getActiveEditor() instanceof PathEditor editor
              ? Optional.of(editor.path())
                  .filter(
                      path ->
                          FolderEntry.typeOf(path).filter(tool.startsFrom()::contains).isPresent())
              : Optional.empty();
      ToolDialog.open(workbench, tool, shown);
    }
  }
}
