package org.ecoplatoon.ui.widgets;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.study.run.HeapAdvice;

/** Work off the UI thread, of which only the latest request counts. It ends with its widget. */
public final class BackgroundWork {
  private final Widget owner;
  private final Display display;
  private final Consumer<Message> onError;
  private final AtomicLong latest = new AtomicLong();

  /** {@code onError} gets a failure in the window's general words, on the UI thread. */
  public BackgroundWork(Widget owner, Consumer<String> onError) {
    this(message -> onError.accept(FieldLabels.general().word(message)), owner);
  }

  private BackgroundWork(Consumer<Message> onError, Widget owner) {
    this.owner = owner;
    this.onError = onError;
    display = owner.getDisplay();
    owner.addListener(SWT.Dispose, event -> cancel());
  }

  /** For a form that words a failure with its own labels. */
  public static BackgroundWork withMessages(Widget owner, Consumer<Message> onError) {
    return new BackgroundWork(onError, owner);
  }

  public void cancel() {
    latest.incrementAndGet();
  }

  /**
   * Replaces any earlier request.
   *
   * @param work is given a test of whether it is still wanted: true once it is not
   * @param show gets the result, on the UI thread
   */
  public <T> void submit(int delayMillis, Function<BooleanSupplier, T> work, Consumer<T> show) {
    long request = latest.incrementAndGet();
    BooleanSupplier outdated = () -> latest.get() != request;
    Job.createSystem(
            "EcoPlatoon",
            monitor -> {
              if (!outdated.getAsBoolean()) {
                deliver(attempt(() -> work.apply(outdated), show), outdated);
              }
            })
        .schedule(delayMillis);
  }

  private <T> Runnable attempt(Supplier<T> work, Consumer<T> show) {
    try {
      T result = work.get();
      return () -> show.accept(result);
    } catch (CancellationException outdated) {
      return () -> {};
    } catch (InputException fault) {
      return () -> onError.accept(fault.message());
    } catch (OutOfMemoryError full) {
      return () -> onError.accept(Message.of(HeapAdvice.forUnknownNeed()));
    } catch (RuntimeException fault) {
      ILog.of(BackgroundWork.class).error("Background work failed", fault);
      return () -> onError.accept(Message.of("This failed: ", fault));
    }
  }

  private void deliver(Runnable action, BooleanSupplier outdated) {
    if (!outdated.getAsBoolean() && !display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!owner.isDisposed() && !outdated.getAsBoolean()) {
              action.run();
            }
          });
    }
  }
}
