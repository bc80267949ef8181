package org.ecoplatoon.cli.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.ecoplatoon.analysis.bench.QpDump;
import org.ecoplatoon.cli.console.ProgressBar;
import org.ecoplatoon.cli.console.Terminal;
import org.ecoplatoon.cli.options.DestinationOptions;
import org.ecoplatoon.cli.options.JobsOption;
import org.ecoplatoon.cli.options.ReadsFile;
import org.ecoplatoon.cli.options.StudyOptions;
import org.ecoplatoon.cli.results.ResultPrinter;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.Shard;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.results.writing.OverwritePolicy;
import org.ecoplatoon.results.writing.PreparedStudy;
import org.ecoplatoon.results.writing.ResultWriter;
import org.ecoplatoon.simulation.ExitHook;
import org.ecoplatoon.study.run.ReplayCache;
import org.ecoplatoon.study.warnings.StudyCheck;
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
public final class RunCommand implements Callable<Integer>, ReadsFile {
  @Mixin private StudyOptions study = new StudyOptions();
  @Mixin private DestinationOptions out = new DestinationOptions();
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

  @Override
  public Integer call() {
    int threads = jobs.count();
    OverwritePolicy policy = out.policy(OverwritePolicy.REFUSE);
    Optional<Shard> part = shard.map(text -> Shard.parse("--shard", text));
    Path folder = out.folder(study.resultFolder().filter(each -> policy != OverwritePolicy.REFUSE));
    PreparedStudy prepared =
        study.prepare(out.given().filter(each -> policy == OverwritePolicy.CONTINUE));
    var replays = new ReplayCache(study.foreignCode().applyTo(prepared.plan()));
    Path dump = qpFolder;
    if (dump != null && prepared.plan().usesSumo()) {
      throw new InputException(
          "--dump-qp needs a fixed platoon, which a study in SUMO lacks. Leave it out.");
    }
    String[] taken = dump == null ? null : dump.toFile().list();
    if (taken != null && taken.length > 0 && policy != OverwritePolicy.REPLACE) {
      throw new InputException(
          dump + ": this folder is not empty. Choose another, or add --overwrite.");
    }
    StudyCheck.of(prepared.plan(), () -> false).paragraphs().forEach(Terminal::warn);
    ProgressBar progress = ProgressBar.onStandardError("run");
    ResultFolder results;
    try (var hook = new ExitHook(() -> sayHowToResume(folder, progress))) {
      results =
          ResultWriter.run(
              replays,
              part.map(prepared.snapshot()::only).orElse(prepared.snapshot()),
              folder,
              policy,
              threads,
              progress);
    }
    progress.finish(folder);
    if (dump != null) {
      List<Path> written = QpDump.write(prepared.plan(), dump);
      System.err.println(
          written.isEmpty()
              ? "No controller of this study solves QPs."
              : "The QPs of case 1 are in "
                  + Wording.list(written.stream().map(Path::toString).toList())
                  + ".");
    }
    return results.manifest().shard().isWhole()
        ? ResultPrinter.printAndWrite(results, () -> replays)
        : ResultPrinter.print(Summary.of(results));
  }

  private static void sayHowToResume(Path folder, ProgressBar progress) {
    if (progress.hasBegun()) {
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
