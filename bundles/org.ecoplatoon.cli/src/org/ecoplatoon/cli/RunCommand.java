package org.ecoplatoon.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.result.ResultFolder;
import org.ecoplatoon.study.result.ResultWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Run a study, write its results and print the comparison.")
final class RunCommand implements Callable<Integer> {
  private static final int MOST_JOBS = 1024;

  @Mixin private StudyOptions study = new StudyOptions();

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "The result folder.")
  private Path out = Path.of("");

  @Option(names = "--overwrite", description = "Replace the results that the folder holds.")
  private boolean overwrite;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Runs at a time; default: one for each core.")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Override
  public Integer call() {
    if (jobs < 1 || jobs > MOST_JOBS) {
      throw new InputException("--jobs is " + jobs + ", but must be from 1 to " + MOST_JOBS + ".");
    }
    StudyPlan plan = study.plan();
    ResultWriter.requireFree(out, plan, overwrite);
    var progress =
        new ProgressBar(System.err, Boolean.getBoolean("ecoplatoon.terminal"), System::nanoTime);
    ResultFolder results = ResultWriter.run(plan, out, jobs, progress);
    progress.finish(plan.runs(), out);
    return ReportCommand.print(results);
  }
}
