package org.ecoplatoon.ui.workspace;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.study.run.HeapAdvice;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.FieldLabels;
import org.ecoplatoon.ui.widgets.WatchedValue;

/** Runs one study, calibration or tool at a time as a background job, since one fills all cores. */
public final class RunControl {
  /** What the status line shows. */
  public record State(boolean running, double share, String text) {}

  private final WatchedValue<State> state = new WatchedValue<>(new State(false, 0, ""));
  private volatile boolean cancelled;

  public WatchedValue<State> state() {
    return state;
  }

  /** Shows a remark in the status line, unless a run needs it. */
  public void announce(String text) {
    if (!state.get().running()) {
      end(text);
    }
  }

  public void cancel() {
    cancelled = true;
  }

  /**
   * Runs work that writes a folder, and then opens that. {@code noun} is what its progress counts.
   */
  public void start(String noun, Path folder, Consumer<Progress> work) {
    perform(
        noun,
        FieldLabels.general(),
        progress -> {
          work.accept(progress);
          return () -> Editors.reopen(folder);
        },
        () ->
            ResultFolder.isOne(folder)
                ? " " + folder.getFileName() + " holds the finished cases."
                : "");
  }

  /**
   * Runs work that returns what is then left for the UI thread to do. {@code labels} word a fault.
   */
  public void perform(String noun, FieldLabels labels, Function<Progress, Runnable> work) {
    perform(noun, labels, work, () -> "");
  }

  /** {@code kept} says what remains if the work is stopped. */
  private void perform(
      String noun, FieldLabels labels, Function<Progress, Runnable> work, Supplier<String> kept) {
    if (state.get().running()) {
      return;
    }
    cancelled = false;

    state.set(new State(true, 0, "Working\u2026"));
    var run = new Run(Display.getCurrent(), noun);
    Job.createSystem(
            "EcoPlatoon run",
            (ICoreRunnable) monitor -> run.finish(run.attempt(work, kept, labels)))
        .schedule();
  }

  private void end(String text) {
    state.set(new State(false, 0, text));
  }

  /** One piece of work. It passes its progress on to the UI thread, ten times a second at most. */
  private final class Run implements Progress {
    private final Display display;
    private final String noun;
    private final long start = System.nanoTime();
    private final TypingPause pause;
    private double shownAt;
    private long total;

    Run(Display display, String noun) {
      this.display = display;
      this.noun = noun;
      pause = new TypingPause(display);
    }

    /** What is left opens a tab or a dialog, which takes the focus. */
    void finish(Runnable rest) {
      post(() -> pause.then(rest));
    }

    /** Returns what is left for the UI thread to do. */
    Runnable attempt(Function<Progress, Runnable> work, Supplier<String> kept, FieldLabels labels) {
      try {
        Runnable rest = work.apply(this);
        String tally = Wording.count(total, noun) + " in " + Decimals.format(elapsed(), 1) + " s";
        return ending(total == 0 ? "Done." : tally, rest);
      } catch (CancellationException stopped) {
        return ending("Stopped." + kept.get(), () -> {});
      } catch (InputException fault) {
        return failure(labels.word(fault));
      } catch (OutOfMemoryError full) {
        return failure(HeapAdvice.forUnknownNeed());
      } catch (RuntimeException fault) {
        ILog.of(RunControl.class).error("The run failed", fault);
        return failure(fault.toString());
      }
    }

    private Runnable failure(String message) {
      return ending("It could not be run.", () -> Dialogs.error(Editors.shell(), message));
    }

    private Runnable ending(String status, Runnable rest) {
      return () -> {
        end(status);
        rest.run();
      };
    }

    double elapsed() {
      return (System.nanoTime() - start) / 1e9;
    }

    void post(Runnable action) {
      if (!display.isDisposed()) {
        display.asyncExec(
            () -> {
              if (!PlatformUI.getWorkbench().isClosing()) {
                action.run();
              }
            });
      }
    }

    @Override
    public void report(double runsDone, long runs) {
      // The report then repeats a few of the runs, which is not the work that was asked for.
      total = Math.max(total, runs);
      if (elapsed() - shownAt > 0.1 && runs > 0) {
        shownAt = elapsed();
        String text =
            runsDone > 0
                ? Progress.describe(runsDone, runs, noun, shownAt)
                : "0/" + Wording.count(runs, noun);
        var now = new State(true, runsDone / runs, text);
        post(() -> state.set(now));
      }
    }

    @Override
    public void warn(String message) {
      post(
          () ->
              Dialogs.outcome(
                  Editors.shell(), "Warning: " + FieldLabels.general().word(message), true));
    }

    @Override
    public boolean isCancelled() {
      return cancelled;
    }
  }
}
