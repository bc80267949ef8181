package org.ecoplatoon.tasks.study;

import static org.ecoplatoon.tasks.Option.Trait.TERMINAL_ONLY;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ecoplatoon.analysis.bench.QpDump;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.Shard;
import org.ecoplatoon.results.writing.OverwritePolicy;
import org.ecoplatoon.results.writing.PreparedStudy;
import org.ecoplatoon.results.writing.ResultWriter;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.run.ReplayCache;
import org.ecoplatoon.study.warnings.StudyCheck;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Host;
import org.ecoplatoon.tasks.Jobs;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.OptionType;
import org.ecoplatoon.tasks.Output;
import org.ecoplatoon.tasks.Task;
import org.ecoplatoon.tasks.Work;

/**
 * Runs a study into a result folder. The options are the terminal's: a window has the study in its
 * editor, saved or not, and so starts from {@link #run}.
 */
public final class RunTask implements Task<RunTask.Finished> {
  private static final Option SHARD =
      Option.inTerminal(
          "--shard I/N",
          "Run only the Ith of N blocks of cases, counting from 1; merge joins them.");
  private static final Option DUMP =
      Option.inTerminal("--dump-qp DIR", "Also write the QPs of the first case, for other solvers.")
          .as(OptionType.Place.NEW_FOLDER);

  /** {@code replays} still holds the runs that the report will want. */
  public record Finished(ResultFolder results, ReplayCache replays) {}

  @Override
  public List<Option> options() {
    return StudyChoice.and(
            Destination.OUT, Destination.OVERWRITE, Destination.RESUME, Jobs.OPTION, SHARD, DUMP)
        .stream()
        .map(each -> each.is(TERMINAL_ONLY))
        .toList();
  }

  @Override
  public Work<Finished> prepare(Answers answers, Host host) {
    OverwritePolicy policy = Destination.policy(answers, OverwritePolicy.REFUSE);
    Optional<Shard> part = answers.text(SHARD).map(text -> Shard.parse(SHARD.flag(), text));
    Path folder =
        Destination.folder(
            answers,
            StudyChoice.resultFolder(answers).filter(each -> policy != OverwritePolicy.REFUSE));
    PreparedStudy study =
        StudyChoice.prepare(
            answers,
            host,
            answers.path(Destination.OUT).filter(each -> policy == OverwritePolicy.CONTINUE));
    Optional<Path> dump = answers.path(DUMP);
    dump.ifPresent(place -> requireDumpable(study.plan(), place, policy));
    StudyCheck.beforeRun(study.plan(), host::isOutdated).messages().forEach(host::warn);
    var chosen =
        new PreparedStudy(study.plan(), part.map(study.snapshot()::only).orElse(study.snapshot()));
    return new Work<>(
        () -> "Makes " + Wording.count(study.plan().runs(), "run") + ".",
        "run",
        // The policy is applied once the folder is locked, so there is no clash to ask about.
        Optional.of(new Output(folder, Optional::empty)),
        progress -> {
          Finished finished = run(chosen, folder, policy, Jobs.count(answers), progress);
          dump.ifPresent(place -> progress.say(dump(study.plan(), place)));
          return finished;
        });
  }

  public static Finished run(
      PreparedStudy study, Path folder, OverwritePolicy policy, int jobs, Progress progress) {
    var replays = new ReplayCache(study.plan(), jobs);
    if (study.snapshot().manifest().shard().isWhole()) {
      replays.forReport();
    }
    ResultFolder results =
        ResultWriter.run(replays, study.snapshot(), folder, policy, jobs, progress);
    SideStudies.finish(results, study::plan, jobs, progress);
    return new Finished(results, replays);
  }

  private static void requireDumpable(StudyPlan plan, Path place, OverwritePolicy policy) {
    plan.traffic().require(Need.FIXED_PLATOON, DUMP.flag(), "Leave it out.");
    String[] taken = place.toFile().list();
    Output.folder(place, "files", each -> taken != null && taken.length > 0)
        .requireFree(policy == OverwritePolicy.REPLACE);
  }

  private static String dump(StudyPlan plan, Path place) {
    List<Path> written = QpDump.write(plan, place);
    return written.isEmpty()
        ? "No controller of this study solves QPs."
        : "The QPs of case 1 are in "
            + Wording.list(written.stream().map(Path::toString).toList())
            + ".";
  }
}
