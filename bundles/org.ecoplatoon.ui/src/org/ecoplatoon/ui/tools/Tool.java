package org.ecoplatoon.ui.tools;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Shell;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.FolderEntry;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** A command of the command line as a dialog. */
interface Tool {
  String OUT = "--out";

  /** The words of the dialog. {@code action} stands on its default button. */
  record Texts(String title, String description, String action) {}

  /**
   * Work whose input has been checked.
   *
   * @param account what it will do
   * @param noun what its progress counts
   * @param replaced finds what it would overwrite
   * @param work runs in the background, and returns what is left for the UI thread to do
   */
  record Task(
      String account,
      List<String> warnings,
      String noun,
      Supplier<Optional<Path>> replaced,
      Function<Progress, Runnable> work) {}

  Texts texts();

  void addFields(ToolForm form);

  /**
   * Runs in the background after every change of a field. It writes nothing.
   *
   * @param trust is given each plan before that is used, and throws unless its programs are allowed
   * @throws InputException if the answers or their files are wrong
   */
  Task prepare(Answers answers, UnaryOperator<StudyPlan> trust, BooleanSupplier outdated);

  static Optional<Path> chooseStudy(Shell shell, Path folder) {
    return Dialogs.openFile(shell, "Study", folder, "*" + Editors.STUDY_EXTENSION);
  }

  /** Those about the study's files, in a list that can take more. */
  static List<String> inputWarnings(StudyPlan plan) {
    List<String> warnings = new ArrayList<>();
    plan.inputs()
        .forEach(
            input -> input.warnings().forEach(each -> warnings.add(input.name() + ": " + each)));
    return warnings;
  }

  static int jobs() {
    return Runtime.getRuntime().availableProcessors();
  }

  /**
   * The folder that the user has named, or else a new one. It must be able to open as this kind.
   */
  static Path outputFolder(Answers answers, String usualName, FolderEntry.Type kind) {
    Path folder =
        answers.path(OUT).orElseGet(() -> WorkbenchState.freeName(answers.folder(), usualName, ""));
    requireNoFile(folder);
    if (FolderEntry.outputIn(folder).filter(found -> found != kind).isPresent()) {
      throw new InputException(
          folder + ": this folder holds results of another kind. Choose another.");
    }
    return folder;
  }

  /** Throws InputException if a file stands where the folder, or one above it, would be. */
  static void requireNoFile(Path folder) {
    for (Path each = folder; each != null; each = each.getParent()) {
      if (Files.isRegularFile(each)) {
        throw new InputException(each + ": this is a file, not a folder. Choose another.");
      }
    }
  }

  /** Without its extension. */
  static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }
}
