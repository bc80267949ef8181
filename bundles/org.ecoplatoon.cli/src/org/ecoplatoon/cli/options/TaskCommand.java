package org.ecoplatoon.cli.options;

import org.ecoplatoon.cli.console.ExitCodes;
import org.ecoplatoon.cli.console.ProgressBar;
import org.ecoplatoon.cli.console.Terminal;
import org.ecoplatoon.results.checking.OtherRunException;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Output;
import org.ecoplatoon.tasks.Task;
import org.ecoplatoon.tasks.Work;

/** A command that is a task. All that is left to it is to show the outcome. */
public abstract class TaskCommand<O> extends OptionsCommand {
  private final Task<O> task;

  protected TaskCommand(Task<O> task) {
    super(task.options());
    this.task = task;
  }

  /**
   * Returns the exit code.
   *
   * @param sayWhere prints how long the work took, and where its results are
   */
  protected abstract int show(O outcome, Runnable sayWhere);

  protected O run(Work<O> work, ProgressBar progress) {
    return work.run(progress);
  }

  @Override
  public final Integer call() {
    Answers answers = answers();
    Work<O> work = task.prepare(answers, host());
    work.output().ifPresent(output -> output.requireFree(answers));
    ProgressBar progress = ProgressBar.onStandardError(work.noun());
    try {
      return show(
          run(work, progress),
          () ->
              work.output().map(Output::path).ifPresentOrElse(progress::finish, progress::finish));
    } catch (OtherRunException different) {
      Terminal.error(String.valueOf(different.getMessage()));
      return ExitCodes.RUNS_FAILED;
    }
  }
}
