package org.ecoplatoon.tasks.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ecoplatoon.analysis.tuning.Tuning;
import org.ecoplatoon.analysis.tuning.TuningFolder;
import org.ecoplatoon.analysis.tuning.TuningLimits;
import org.ecoplatoon.analysis.tuning.TuningOutput;
import org.ecoplatoon.analysis.tuning.TuningSnapshot;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.report.FrontierReport;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.StudySnapshot;
import org.ecoplatoon.results.writing.OverwritePolicy;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Host;
import org.ecoplatoon.tasks.Jobs;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.Output;
import org.ecoplatoon.tasks.Task;
import org.ecoplatoon.tasks.Work;
import org.ecoplatoon.tasks.study.Destination;
import org.ecoplatoon.tasks.study.StudyChoice;

/** Searches controllers' parameters on training cases, and measures them on the study's own. */
public final class TuneTask implements Task<TuneTask.Frontier> {
  private static final Option OUT = Output.folderOption("The folder to write.");
  private static final Option OVERWRITE =
      Output.overwriteOption("the tuning that the folder holds, once the new one is whole");
  private static final Option RESUME =
      Option.inTerminal(
          "--resume",
          "Go on from the trials that the folder holds. Refused if an option, a study or the code has changed. Name the folder in place of the study to need no other option.");

  /** What was searched, what was found, and the studies that have the chosen values. */
  public record Frontier(Tuning tuning, FrontierReport report, List<Path> tunedStudies) {}

  @Override
  public List<Option> options() {
    return StudyChoice.and(
        StudyChoice.CONTROLLERS,
        SearchOptions.SEARCH,
        SearchOptions.TIME_GAPS,
        SearchOptions.EVALUATIONS,
        OUT,
        TrafficLimits.EXTRA_TIME,
        TrafficLimits.THROUGHPUT_LOSS,
        SearchOptions.TRAINING_CASES,
        SearchOptions.TEST_CASES,
        TrainingStudy.OPTION,
        SearchOptions.GUARD_SHARE,
        SearchOptions.BAND_EXCESS,
        SearchOptions.OBJECTIVE,
        Jobs.OPTION,
        OVERWRITE,
        RESUME);
  }

  @Override
  public Work<Frontier> prepare(Answers answers, Host host) {
    OverwritePolicy asked = Destination.policy(answers, OverwritePolicy.REFUSE);
    Optional<Path> begun =
        answers
            .path(StudyChoice.STUDY)
            .or(() -> answers.path(OUT).filter(each -> answers.has(RESUME)))
            .filter(each -> TuningFolder.holdsTuning(each) && !ResultFolder.isOne(each));
    if (begun.isPresent()) {
      requireOnlyResume(begun.get(), answers);
      return finish(begun.get(), answers, host);
    }
    StudyPlan plan = host.trusted(StudyChoice.plan(answers, host));
    Optional<StudyPlan> other =
        answers
            .path(TrainingStudy.OPTION)
            .map(file -> host.trusted(TrainingStudy.plan(file, plan, host)));
    Tuning tuning = SearchOptions.tuning(answers, plan, other);
    String name = Output.stem(answers.requiredPath(StudyChoice.STUDY)) + "-tuned";
    Path folder = Destination.folder(answers, host.place(answers.path(OUT), name, ""));
    warnBefore(tuning, host);
    other.ifPresent(training -> TrainingStudy.warnOfDifferences(answers, tuning, host));
    TrafficLimits.account(tuning).ifPresent(host::tell);
    StudyChoice.check(plan, host);
    Supplier<PreparedTuning> prepared =
        () ->
            new PreparedTuning(
                tuning,
                TuningSnapshot.of(
                    tuning,
                    SearchOptions.resolved(answers, tuning),
                    Stream.concat(Stream.of(plan), other.stream())
                        .map(StudySnapshot::of)
                        .toList()));
    // Either product gets the user's word before it starts work that has a clash.
    boolean clashes = asked != OverwritePolicy.CONTINUE && clashIn(folder).isPresent();
    OverwritePolicy policy = clashes ? OverwritePolicy.REPLACE : asked;
    return new Work<>(
        () -> account(tuning),
        "trial",
        Optional.of(new Output(folder, () -> clashIn(folder).filter(each -> clashes))),
        progress -> run(prepared.get(), folder, policy, answers, host, progress));
  }

  private static Optional<String> clashIn(Path folder) {
    if (TuningFolder.canBeFinished(folder)) {
      return Optional.of("this folder holds an unfinished tuning, which can be resumed");
    }
    return Output.folder(folder, FrontierReport.fileNames().reversed().toArray(String[]::new))
        .clash()
        .get();
  }

  private static void requireOnlyResume(Path folder, Answers answers) {
    List<String> allowed =
        Stream.of(StudyChoice.STUDY, OUT, RESUME, Jobs.OPTION).map(Option::flag).toList();
    Path place = folder.toAbsolutePath().normalize();
    if (!answers.has(RESUME)
        || !allowed.containsAll(answers.given().keySet())
        || !answers.reading().values().isEmpty()
        || !answers.path(OUT).orElse(folder).toAbsolutePath().normalize().equals(place)) {
      throw InputException.in(
          folder,
          "this is a tuning, which can only be finished as it was begun",
          Message.ifOffered(", with ", RESUME.mention(), " and no option that changes it"),
          ". For a new tuning, name a study.");
    }
  }

  /** From the folder alone. */
  static Work<Frontier> finish(Path folder, Answers answers, Host host) {
    TuningFolder begun = TuningFolder.openLatest(folder);
    PreparedTuning prepared = PreparedTuning.of(begun, host);
    TuningOutput.check(folder, prepared.snapshot(), OverwritePolicy.CONTINUE);
    return new Work<>(
        () ->
            account(prepared.tuning())
                + " It goes on from the "
                + Wording.count(begun.trials().size(), "trial")
                + " that the folder holds.",
        "trial",
        Optional.of(new Output(folder, Optional::empty)),
        progress -> run(prepared, folder, OverwritePolicy.CONTINUE, answers, host, progress));
  }

  private static Frontier run(
      PreparedTuning prepared,
      Path folder,
      OverwritePolicy policy,
      Answers answers,
      Host host,
      Progress progress) {
    FrontierReport report = prepared.run(folder, policy, Jobs.count(answers), host, progress);
    for (Tuning.Point point : report.points()) {
      TrafficLimits.warnIfTheTestPassesThem(point, SearchOptions.TRAINING_CASES, host);
    }
    return new Frontier(
        prepared.tuning(),
        report,
        prepared.snapshot().manifest().tunedStudies().stream().map(folder::resolve).toList());
  }

  private static void warnBefore(Tuning tuning, Host host) {
    if (!tuning.plan().copyOfStudy().getMetrics().isEmpty()) {
      host.warn(
          "tune neither uses nor reports the study's metrics. To get them, run the tuned study.");
    }
    if (tuning.training().sharesLeaderWith(tuning.testing())) {
      host.warn(
          "training and test follow the same leader, so the test flatters the result. Give another with ",
          TrainingStudy.OPTION.mention(),
          ".");
    }
    if (tuning.training().sharesArrivalsWith(tuning.testing())) {
      host.warn(
          "training and test have the same listed arrivals, so the test flatters the result. Give others with ",
          TrainingStudy.OPTION.mention(),
          ".");
    }
    if (tuning.testing().hasTrips() && !tuning.training().hasTrips()) {
      host.warn(
          "the training cases have no trips, so nothing keeps the search from values that slow the traffic. The test shows what they cost.");
    }
  }

  private static String account(Tuning tuning) {
    List<String> gaps =
        tuning.limits().stream()
            .map(TuningLimits::timeGap)
            .filter(Double::isFinite)
            .map(gap -> Decimals.format(gap) + " s")
            .toList();
    return "Searches "
        + Wording.count(tuning.ranges().values().stream().mapToInt(List::size).sum(), "parameter")
        + (gaps.isEmpty()
            ? tuning.training().hasTrips()
                ? ""
                : " with no limit on the time gap, so that a controller can save energy by just staying far back"
            : " for a time gap of at most " + String.join(", and of at most ", gaps))
        + ". It minimises "
        + tuning.objective().words()
        + ". That is "
        + Wording.count(tuning.trials(), "trial")
        + " on "
        + Wording.count(tuning.training().size(), "training case")
        + ", and then a test on "
        + Wording.count(tuning.testing().size(), "case")
        + "."
        + TrafficLimits.account(tuning).map(" "::concat).orElse("");
  }
}
