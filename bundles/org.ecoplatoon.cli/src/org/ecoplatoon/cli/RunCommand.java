package org.ecoplatoon.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.bench.QpDump;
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

  @Option(
      names = "--dump-qp",
      paramLabel = "DIR",
      description = "Also write the QPs of the first case, for other solvers.")
  private @Nullable Path qpFolder;

  @Mixin private ForeignCodeOptions foreignCode = new ForeignCodeOptions();

  @Override
  public Integer call() {
    if (jobs < 1 || jobs > MOST_JOBS) {
      throw new InputException("--jobs is " + jobs + ", but must be from 1 to " + MOST_JOBS + ".");
    }
    StudyPlan plan = foreignCode.applyTo(study.plan());
    ResultWriter.requireFree(out.folder(), plan, out.mayOverwrite());
    Path dump = qpFolder;
    String[] taken = dump == null ? null : dump.toFile().list();
    if (taken != null && taken.length > 0 && !out.mayOverwrite()) {
      throw new InputException(
          dump + ": this folder is not empty. Choose another, or add --overwrite.");
    }
    ProgressBar progress = ProgressBar.onStandardError("run");
    ResultFolder results = ResultWriter.run(plan, out.folder(), jobs, progress);
    progress.finish(out.folder());
    if (dump != null) {
      List<Path> written = QpDump.write(plan, dump);
      System.err.println(
          written.isEmpty()
              ? "No controller of this study solves QPs."
              : "The QPs of case 1 are in "
                  + Wording.list(written.stream().map(Path::toString).toList())
                  + ".");
    }
    return ReportCommand.print(results);
  }

  @Override
  public void addFileOptions(CommandLine.Model.CommandSpec command) {
    study.leadFile().addTo(command);
  }
}
