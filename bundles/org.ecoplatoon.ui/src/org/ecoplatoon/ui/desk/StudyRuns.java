package org.ecoplatoon.ui.desk;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Display;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.report.page.Report;
import org.ecoplatoon.study.Progress;
import org.ecoplatoon.study.Replays;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.result.Changes;
import org.ecoplatoon.study.result.Existing;
import org.ecoplatoon.study.result.Recipe;
import org.ecoplatoon.study.result.ResultFolder;
import org.ecoplatoon.study.result.ResultWriter;
import org.ecoplatoon.ui.widgets.Dialogs;

/** Runs studies into result folders, through the same code as the command line. */
public final class StudyRuns {
  private StudyRuns() {}

  /** For a background thread. */
  public static void run(StudyPlan plan, Path folder, Existing existing, Progress progress) {
    write(plan, Recipe.of(plan), folder, existing, progress);
  }

  /** Finishes an incomplete result from its own copy of the study. */
  public static void resume(ResultFolder folder) {
    withPlan(
        folder,
        (plan, progress) -> {
          Changes.requireSameTools(folder, plan);
          write(plan, Recipe.of(folder), folder.path(), Existing.CONTINUE, progress);
        });
  }

  /** In the user's browser. A folder without a report gets one. */
  public static void openReport(ResultFolder folder) {
    Path page = folder.path().resolve(ResultFolder.REPORT);
    if (Files.exists(page)) {
      show(page);
      return;
    }
    Display display = Display.getCurrent();
    withPlan(
        folder,
        (plan, progress) -> {
          if (!report(folder, new Replays(plan), progress)) {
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

  private static void withPlan(ResultFolder folder, BiConsumer<StudyPlan, Progress> work) {
    Desk desk = Desk.get();
    Display display = Display.getCurrent();
    desk.runs()
        .start(
            "run",
            folder.path(),
            progress -> {
              StudyPlan plan = desk.programs().apply(folder.plan(desk.catalog()));
              if (desk.programs().areMissing(plan)
                  && !display.syncCall(() -> desk.programs().ask(plan))) {
                throw new CancellationException();
              }
              work.accept(plan, progress);
            });
  }

  private static void write(
      StudyPlan plan, Recipe recipe, Path folder, Existing existing, Progress progress) {
    var replays = new Replays(plan);
    report(
        ResultWriter.run(
            replays,
            recipe,
            folder,
            existing,
            Runtime.getRuntime().availableProcessors(),
            progress),
        replays,
        progress);
  }

  private static boolean report(ResultFolder folder, Replays replays, Progress progress) {
    // The page itself says what it lacks.
    return new Report(folder)
        .write(number -> replays.ofCase(number, progress::isCancelled), warning -> {});
  }
}
