package org.ecoplatoon.ui.tools;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Composite;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.FolderEntry;
import org.ecoplatoon.ui.workspace.PathEditor;
import org.ecoplatoon.ui.workspace.WorkbenchHandler;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** The Tools menu. Each dialog starts from what the active editor shows. */
public final class ToolHandlers {
  private ToolHandlers() {}

  private static Optional<Path> shown(FolderEntry.Type kind) {
    return Editors.page().getActiveEditor() instanceof PathEditor editor
        ? Optional.of(editor.path())
            .filter(path -> FolderEntry.typeOf(path).equals(Optional.of(kind)))
        : Optional.empty();
  }

  /** Adds the buttons that an open result offers. */
  public static void addResultButtons(Composite row, WorkbenchState workbench, Path result) {
    Widgets.button(
        row,
        "Export Trajectories\u2026",
        () -> ToolDialog.open(workbench, new ExportTool(workbench.catalog(), Optional.of(result))));
    Widgets.button(
        row,
        "Reproduce\u2026",
        () ->
            ToolDialog.open(
                workbench, new ReproduceTool(workbench.catalog(), Optional.of(result))));
  }

  /** Tunes a study's file, so it first offers to save the editor's changes. */
  public static final class Tune extends WorkbenchHandler {
    @Override
    protected void run(WorkbenchState workbench, ExecutionEvent event) {
      if (Editors.page().saveAllEditors(true)) {
        ToolDialog.open(
            workbench, new TuneTool(workbench.catalog(), shown(FolderEntry.Type.STUDY)));
      }
    }
  }

  /** Learns a predictor. */
  public static final class Identify extends WorkbenchHandler {
    @Override
    protected void run(WorkbenchState workbench, ExecutionEvent event) {
      ToolDialog.open(workbench, new IdentifyTool(shown(FolderEntry.Type.DATA)));
    }
  }

  /** Times the solvers. */
  public static final class Bench extends WorkbenchHandler {
    @Override
    protected void run(WorkbenchState workbench, ExecutionEvent event) {
      ToolDialog.open(workbench, new BenchTool());
    }
  }

  /** Runs a result again. */
  public static final class Reproduce extends WorkbenchHandler {
    @Override
    protected void run(WorkbenchState workbench, ExecutionEvent event) {
      ToolDialog.open(
          workbench, new ReproduceTool(workbench.catalog(), shown(FolderEntry.Type.RESULT)));
    }
  }

  /** Exports trajectories. */
  public static final class Export extends WorkbenchHandler {
    @Override
    protected void run(WorkbenchState workbench, ExecutionEvent event) {
      ToolDialog.open(
          workbench, new ExportTool(workbench.catalog(), shown(FolderEntry.Type.RESULT)));
    }
  }

  /** Exports from a study's file, so it first offers to save the editor's changes. */
  public static final class ExportController extends WorkbenchHandler {
    @Override
    protected void run(WorkbenchState workbench, ExecutionEvent event) {
      if (Editors.page().saveAllEditors(true)) {
        Optional<Path> study =
            shown(FolderEntry.Type.STUDY).or(() -> shown(FolderEntry.Type.RESULT));
        ToolDialog.open(workbench, new ControllerExportTool(workbench.catalog(), study));
      }
    }
  }

  /** Writes a plug-in project. */
  public static final class NewPlugin extends WorkbenchHandler {
    @Override
    protected void run(WorkbenchState workbench, ExecutionEvent event) {
      ToolDialog.open(workbench, new NewPluginTool());
    }
  }
}
