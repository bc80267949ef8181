package org.ecoplatoon.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.study.Replays;
import org.ecoplatoon.study.bench.QpDump;
import org.ecoplatoon.study.result.Existing;
import org.ecoplatoon.study.result.ResultFolder;
import org.ecoplatoon.study.result.ResultWriter;
import org.ecoplatoon.study.result.Shard;
import org.ecoplatoon.study.result.Summary;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "Run a study, write its results and report, and print the comparison.",
    footer = {
      "  ecoplatoon run examples/quickstart.study --out results",
      "  ecoplatoon run examples/paper.study --lead speeds.csv --out results-mine",
      "  ecoplatoon run examples/paper.study --shard 2/8 --out shards/2",
      "  ecoplatoon run results --resume"
    })
final class RunCommand implements Callable<Integer>, ReadsFile {
  @Mixin private StudyOptions study = new StudyOptions();
  @Mixin private Destination out = new Destination();
  @Mixin private JobsOption jobs = new JobsOption();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run only the Ith of N blocks of cases, counting from 1; merge joins them.")
  private Optional<String> shard = Optional.empty();

  @Option(
      names = "--dump-qp",
      paramLabel = "DIR",
      description = "Also write the QPs of the first case, for other solvers.")
  private @Nullable Path qpFolder;

  @Mixin private ForeignCodeOptions foreignCode = new ForeignCodeOptions();

  @Override
  public Integer call() {
    int threads = jobs.count();
    Existing existing = out.existing(Existing.REFUSE);
    Optional<Shard> part = shard.map(text -> Shard.parse("--shard", text));
    Path folder = out.folder(study.resultFolder().filter(each -> existing != Existing.REFUSE));
    Work work = study.work(out.given().filter(each -> existing == Existing.CONTINUE));
    var replays = new Replays(foreignCode.applyTo(work.plan()));
    Path dump = qpFolder;
    String[] taken = dump == null ? null : dump.toFile().list();
    if (taken != null && taken.length > 0 && existing != Existing.REPLACE) {
      throw new InputException(
          dump + ": this folder is not empty. Choose another, or add --overwrite.");
    }
    ProgressBar progress = ProgressBar.onStandardError("run");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> sayHowToResume(folder, progress)));
    ResultFolder results =
        ResultWriter.run(
            replays,
            part.map(work.recipe()::only).orElse(work.recipe()),
            folder,
            existing,
            threads,
            progress);
    progress.finish(folder);
    if (dump != null) {
      List<Path> written = QpDump.write(work.plan(), dump);
      System.err.println(
          written.isEmpty()
              ? "No controller of this study solves QPs."
              : "The QPs of case 1 are in "
                  + Wording.list(written.stream().map(Path::toString).toList())
                  + ".");
    }
    return results.manifest().shard().isWhole()
        ? ReportCommand.printAndWrite(results, () -> replays)
        : ReportCommand.print(Summary.of(results));
  }

  private static void sayHowToResume(Path folder, ProgressBar progress) {
    if (Application.wasStopped() && progress.hasBegun()) {
      progress.say(
          "Stopped. The finished cases are kept. To go on: "
              + ResultFolder.open(folder).resumeCommand());
    }
  }

  @Override
  public void addFileOptions(CommandLine.Model.CommandSpec command) {
    study.leadFile().addTo(command);
  }
}
