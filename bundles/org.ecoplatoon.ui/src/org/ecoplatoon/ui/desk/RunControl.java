package org.ecoplatoon.ui.desk;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.study.Progress;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.result.ResultWriter;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.Watched;

/** Runs one study at a time as a background job, since one fills all cores. */
public final class RunControl {
  /** What the status line shows. */
  public record State(boolean running, double share, String text) {}

  private final Watched<State> state = new Watched<>(new State(false, 0, ""));
  private volatile boolean cancelled;

  public Watched<State> state() {
    return state;
  }

  public void cancel() {
    cancelled = true;
  }

  /** {@code planner} is called in the job, because it may read a large file. */
  public void start(Supplier<StudyPlan> planner, Path folder, boolean overwrite) {
    if (state.get().running()) {
      return;
    }
    cancelled = false;
    state.set(new State(true, 0, "Starting\u2026"));
    Display display = Display.getCurrent();
    Job.createSystem(
            "Run study",
            monitor -> {
              Runnable ending = run(planner, folder, overwrite, display);
              post(display, ending);
            })
        .schedule();
  }

  /** Returns what is left for the UI thread to do. */
  private Runnable run(
      Supplier<StudyPlan> planner, Path folder, boolean overwrite, Display display) {
    try {
      StudyPlan plan = planner.get();
      ResultWriter.requireFree(folder, plan, overwrite);
      long start = System.nanoTime();
      ResultWriter.run(
          plan, folder, Runtime.getRuntime().availableProcessors(), new Reporter(display));
      String seconds = Decimals.format((System.nanoTime() - start) / 1e9, 1);
      return () -> {
        end(Wording.count(plan.runs(), "run") + " in " + seconds + " s");
        Editors.reopen(folder);
      };
    } catch (CancellationException stopped) {
      return () -> end("Stopped. " + folder.getFileName() + " holds the finished cases.");
    } catch (RuntimeException | OutOfMemoryError fault) {
      if (!(fault instanceof InputException)) {
        ILog.of(RunControl.class).error("The study failed", fault);
      }
      return () -> {
        end("The study could not be run.");
        Dialogs.error(
            Editors.shell(),
            fault instanceof InputException ? "" + fault.getMessage() : fault.toString());
      };
    }
  }

  private void end(String text) {
    state.set(new State(false, 0, text));
  }

  private static void post(Display display, Runnable action) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!PlatformUI.getWorkbench().isClosing()) {
              action.run();
            }
          });
    }
  }

  /** Passes the progress on to the UI thread, ten times a second at most. */
  private final class Reporter implements Progress {
    private final Display display;
    private final long start = System.nanoTime();
    private double shownAt;

    Reporter(Display display) {
      this.display = display;
    }

    @Override
    public void report(double runsDone, long runs) {
      double elapsed = (System.nanoTime() - start) / 1e9;
      if (elapsed - shownAt > 0.1 && runsDone > 0) {
        shownAt = elapsed;
        var now = new State(true, runsDone / runs, Progress.describe(runsDone, runs, elapsed));
        post(display, () -> state.set(now));
      }
    }

    @Override
    public boolean isCancelled() {
      return cancelled;
    }
  }
}
