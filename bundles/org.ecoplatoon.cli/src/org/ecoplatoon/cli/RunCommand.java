package org.ecoplatoon.cli;

import java.util.concurrent.Callable;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.result.ResultFolder;
import org.ecoplatoon.study.result.ResultWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Run a study, write its results and print the comparison.")
final class RunCommand implements Callable<Integer>, ReadsFile {
  private static final int MOST_JOBS = 1024;

  @Mixin private StudyOptions study = new StudyOptions();

  @Mixin private OutputOptions out = new OutputOptions();

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Runs at a time; default: one for each core.")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Mixin private ForeignCodeOptions foreignCode = new ForeignCodeOptions();

  @Override
  public Integer call() {
    if (jobs < 1 || jobs > MOST_JOBS) {
      throw new InputException("--jobs is " + jobs + ", but must be from 1 to " + MOST_JOBS + ".");
    }
    StudyPlan plan = foreignCode.applyTo(study.plan());
    ResultWriter.requireFree(out.folder(), plan, out.mayOverwrite());
    ProgressBar progress = ProgressBar.onStandardError("run");
    ResultFolder results = ResultWriter.run(plan, out.folder(), jobs, progress);
    progress.finish(out.folder());
    return ReportCommand.print(results);
  }

  @Override
  public void addFileOptions(CommandLine.Model.CommandSpec command) {
    study.leadFile().addTo(command);
  }
}
