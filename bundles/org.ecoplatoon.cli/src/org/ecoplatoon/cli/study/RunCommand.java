package org.ecoplatoon.cli.study;

import java.nio.file.Path;
import java.util.List;
import org.ecoplatoon.cli.console.ProgressBar;
import org.ecoplatoon.cli.options.TaskCommand;
import org.ecoplatoon.cli.results.ResultPrinter;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.simulation.ExitHook;
import org.ecoplatoon.tasks.Work;
import org.ecoplatoon.tasks.study.RunTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description =
        "Run a study, write its results and report, and print the finding with its key figures.",
    footer = {
      "  ecoplatoon run examples/quickstart.study --out results",
      "  ecoplatoon run examples/paper.study --lead speeds.csv --out results-mine",
      "  ecoplatoon run examples/paper.study --shard 2/8 --out shards/2",
      "  ecoplatoon run results --resume"
    })
public final class RunCommand extends TaskCommand<RunTask.Finished> {

  @Mixin private final Printing printing;

  public RunCommand() {
    this(new Printing());
  }

  private RunCommand(Printing printing) {
    super(new RunTask(), Loads.PROGRAMS, printing);
    this.printing = printing;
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

  /** How much of the result is printed. */
  static final class Printing implements Printer<RunTask.Finished> {
    @Option(
        names = "--full",
        description = "Print every table and each warning's cure, as the command report does.")
    private boolean full;

    @Override
    public int print(RunTask.Finished finished, Runnable sayDone) {
      ResultFolder results = finished.results();
      if (!results.manifest().shard().isWhole()) {
        int exitCode = ResultPrinter.print(results, Summary.of(results), List.of(), full);
        sayDone.run();
        return exitCode;
      }
      if (!full) {
        return ResultPrinter.briefAndWrite(results, finished::replays, sayDone);
      }
      sayDone.run();
      return ResultPrinter.printAndWrite(results, finished::replays);
    }
  }
}
