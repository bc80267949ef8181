package org.ecoplatoon.ui.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Display;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.report.page.Report;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.checking.DisagreementException;
import org.ecoplatoon.results.writing.OverwritePolicy;
import org.ecoplatoon.results.writing.PreparedStudy;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.run.ReplayCache;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Jobs;
import org.ecoplatoon.tasks.study.RunTask;
import org.ecoplatoon.ui.widgets.Dialogs;

/** Runs studies into result folders, through the same code as the command line. */
public final class StudyRuns {
  private StudyRuns() {}

  /** Runs a study as its editor has it, in the background, and then opens the result. */
  public static void start(
      WorkbenchState workbench, Path file, Optional<UnsavedStudy> unsaved, Path folder) {
    // The user has agreed to replace what is there now, not what may appear meanwhile.
    OverwritePolicy policy =
        ResultFolder.isOne(folder) ? OverwritePolicy.REPLACE : OverwritePolicy.REFUSE;
    workbench
        .runs()
        .start(
            "run",
            folder,
            progress -> {
              StudyDocument study =
                  unsaved.map(UnsavedStudy::read).orElseGet(() -> StudyReader.read(file));
              StudyPlan plan =
                  workbench
                      .programs()
                      .apply(new StudyPlan(study, workbench.catalog(), workbench.studyFiles()));
              if (workbench.programs().areMissing(plan)) {
                throw new InputException(
                    "The study starts programs. Allow them in its preview, and run it again.");
              }
              run(plan, folder, policy, progress);
              if (!plan.programs().isEmpty()) {
                workbench
                    .programs()
                    .extendToOwnResult(ResultFolder.open(folder).plan(workbench.catalog()));
              }
            });
  }

  /** For a background thread. */
  public static void run(StudyPlan plan, Path folder, OverwritePolicy policy, Progress progress) {
    write(PreparedStudy.of(plan), folder, policy, progress);
  }

  /** Finishes a result from its own copy of the study, or offers to redo one that now differs. */
  public static void resume(WorkbenchState workbench, ResultFolder folder) {
    Display display = Display.getCurrent();
    withPlan(
        workbench,
        folder,
        (plan, progress) -> {
          PreparedStudy study = PreparedStudy.of(folder, plan);
          try {
            write(study, folder.path(), OverwritePolicy.CONTINUE, progress);
          } catch (DisagreementException different) {
            String question =
                different.findings()
                    + "\n\nAll cases can be run again, in place of the old results.";
            if (!display.syncCall(
                () -> Dialogs.confirm(Editors.shell(), question, "Redo All Cases"))) {
              throw new CancellationException();
            }
            write(study, folder.path(), OverwritePolicy.REPLACE, progress);
          }
        });
  }

  /** In the user's browser. A folder without a report gets one. */
  public static void openReport(WorkbenchState workbench, ResultFolder folder) {
    Path page = folder.path().resolve(ResultFolder.REPORT);
    if (Files.exists(page)) {
      show(page);
      return;
    }
    Display display = Display.getCurrent();
    withPlan(
        workbench,
        folder,
        (plan, progress) -> {
          if (!report(folder, new ReplayCache(plan), progress)) {
            throw new InputException(
                "A run is writing to this folder, and will make the report when it ends.");
          }
          display.asyncExec(() -> show(page));
        });
  }

  private static void show(Path page) {
    if (!Program.launch(page.toString())) {
      Dialogs.error(Editors.shell(), "No browser could be started. Open " + page + " in one.");
    }
  }

  private static void withPlan(
      WorkbenchState workbench, ResultFolder folder, BiConsumer<StudyPlan, Progress> work) {

    Display display = Display.getCurrent();
    workbench
        .runs()
        .start(
            "run",
            folder.path(),
            progress -> {
              StudyPlan plan = folder.plan(workbench.catalog());
              if (workbench.programs().areMissing(plan)
                  && !display.syncCall(() -> workbench.programs().ask(plan))) {
                throw new CancellationException();
              }
              work.accept(workbench.programs().apply(plan), progress);
            });
  }

  private static void write(
      PreparedStudy study, Path folder, OverwritePolicy policy, Progress progress) {
    RunTask.Finished finished =
        RunTask.run(study, folder, policy, Jobs.count(Answers.NONE), progress);
    report(finished.results(), finished.replays(), progress);
  }

  private static boolean report(ResultFolder folder, ReplayCache replays, Progress progress) {
    // The page itself says what it lacks.
    return new Report(folder).write(() -> replays.showing(() -> progress), progress, warning -> {});
  }
}
