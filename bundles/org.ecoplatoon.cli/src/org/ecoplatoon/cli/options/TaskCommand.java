package org.ecoplatoon.cli.options;

import java.nio.file.Path;
import java.util.Optional;
import org.ecoplatoon.cli.console.ProgressBar;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Output;
import org.ecoplatoon.tasks.Task;
import org.ecoplatoon.tasks.Work;

/** A command that is a task. */
public class TaskCommand<O> extends OptionsCommand {
  private final Task<O> task;
  private final Printer<O> printer;

  /** Shows an outcome, and returns the exit code. */
  public interface Printer<O> {
    /** {@code sayDone} prints how long the work took, and where its results are. */
    int print(O outcome, Runnable sayDone);
  }

  public TaskCommand(Task<O> task, Loads loads, Printer<O> printer) {
    super(task.options(), loads);
    this.task = task;
    this.printer = printer;
  }

  protected O run(Work<O> work, ProgressBar progress) {
    return work.run(progress);
  }

  @Override
  public final Integer call() {
    Answers answers = answers();
    Work<O> work = task.prepare(answers, host);
    work.output().ifPresent(output -> output.requireFree(answers));
    ProgressBar progress = ProgressBar.onStandardError(work.noun());
    Optional<Path> place = work.output().map(Output::path);
    return printer.print(
        run(work, progress), () -> place.ifPresentOrElse(progress::finish, progress::finish));
  }
}
