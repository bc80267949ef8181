package org.ecoplatoon.cli.study;

import java.nio.file.Path;
import org.ecoplatoon.cli.console.ProgressBar;
import org.ecoplatoon.cli.options.TaskCommand;
import org.ecoplatoon.cli.results.ResultPrinter;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.simulation.ExitHook;
import org.ecoplatoon.tasks.Work;
import org.ecoplatoon.tasks.study.RunTask;
import picocli.CommandLine.Command;

@Command(
    name = "run",
    description = "Run a study, write its results and report, and print the comparison.",
    footer = {
      "  ecoplatoon run examples/quickstart.study --out results",
      "  ecoplatoon run examples/paper.study --lead speeds.csv --out results-mine",
      "  ecoplatoon run examples/paper.study --shard 2/8 --out shards/2",
      "  ecoplatoon run results --resume"
    })
public final class RunCommand extends TaskCommand<RunTask.Finished> {

  public RunCommand() {
    super(new RunTask(), Loads.PROGRAMS, RunCommand::print);
  }

  @Override
  protected RunTask.Finished run(Work<RunTask.Finished> work, ProgressBar progress) {
    Path folder = work.output().orElseThrow().path();
    try (var hook = new ExitHook(() -> sayHowToResume(folder, progress))) {
      return work.run(progress);
    }
  }

  private static void sayHowToResume(Path folder, ProgressBar progress) {
    if (progress.hasBegun()) {
      progress.say(
          "Stopped. The finished cases are kept. To go on: "
              + ResultFolder.open(folder).resumeCommand());
    }
  }

  private static int print(RunTask.Finished finished, Runnable sayDone) {
    sayDone.run();
    ResultFolder results = finished.results();
    return results.manifest().shard().isWhole()
        ? ResultPrinter.printAndWrite(results, finished::replays)
        : ResultPrinter.print(Summary.of(results));
  }
}
