package org.ecoplatoon.ui.result;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PlatformUI;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.InputFiles;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.ui.widgets.FieldLabels;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.FolderEntry;
import org.ecoplatoon.ui.workspace.ListedWarning;
import org.ecoplatoon.ui.workspace.PathEditor;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** Lists the warnings of an open result in the Problems view. They lead into its study. */
final class ResultProblems {
  private ResultProblems() {}

  /** They stay until the editor is closed. */
  static void publish(PathEditor editor, LoadedResult result) {
    WorkbenchState workbench = editor.workbench();
    ResultFolder folder = result.folder();
    Summary summary = result.summary();
    var maker = new ListedWarning.Maker(labels(folder, workbench.catalog()), studyOf(folder));
    Path shown = editor.path();
    workbench.report(
        shown,
        Stream.concat(
                maker.ofInputs(folder.manifest().inputs()).stream(),
                maker.ofFindings(summary.findings(), summary.cases()).stream())
            .toList());
    editor
        .content()
        .addListener(
            SWT.Dispose,
            event -> {
              if (!PlatformUI.getWorkbench().isClosing()) {
                workbench.report(shown, List.of());
              }
            });
  }

  /** Settings are called as the forms of the result's study call them. */
  static FieldLabels labels(ResultFolder folder, Catalog catalog) {
    try {
      return FieldLabels.general().in(folder.study().study(), catalog);
    } catch (InputException damagedStudy) {
      return FieldLabels.general();
    }
  }

  /**
   * A result knows its study only by name and hash. That is the study of this name beside it, or
   * else an open one with this hash. It is never a result's own copy, which must stay as it is.
   */
  private static Optional<Path> studyOf(ResultFolder folder) {
    StudyPlan.Input study = folder.manifest().inputs().getFirst();
    Stream<Path> beside =
        FolderEntry.of(folder.path().toAbsolutePath().resolveSibling("")).stream()
            .filter(entry -> entry.name().equals(study.name()))
            .map(FolderEntry::path);
    Stream<Path> open =
        Editors.all().stream().map(PathEditor::path).filter(file -> hasHash(file, study.sha256()));
    return Stream.concat(beside, open)
        .filter(file -> isStudy(file) && !ResultFolder.isOne(file.resolveSibling("")))
        .findFirst();
  }

  private static boolean isStudy(Path file) {
    return file.toString().endsWith(Editors.STUDY_EXTENSION) && Files.isRegularFile(file);
  }

  private static boolean hasHash(Path file, String sha256) {
    try {
      return isStudy(file) && InputFiles.sha256(file).equals(sha256);
    } catch (InputException unreadable) {
      return false;
    }
  }
}
