package org.ecoplatoon.tasks.analysis;

import static org.ecoplatoon.tasks.Option.Trait.ADVANCED;
import static org.ecoplatoon.tasks.Option.Trait.LIMIT;
import static org.ecoplatoon.tasks.Option.Trait.LIST;
import static org.ecoplatoon.tasks.Option.Trait.REQUIRED;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoplatoon.analysis.tuning.CaseSet;
import org.ecoplatoon.analysis.tuning.SearchRange;
import org.ecoplatoon.analysis.tuning.TrafficCost;
import org.ecoplatoon.analysis.tuning.Tuning;
import org.ecoplatoon.analysis.tuning.TuningLimits;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.model.Sweep;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.model.study.ControllerSpec;
import org.ecoplatoon.report.FrontierReport;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Choice;
import org.ecoplatoon.tasks.Host;
import org.ecoplatoon.tasks.Jobs;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.OptionType;
import org.ecoplatoon.tasks.Output;
import org.ecoplatoon.tasks.Task;
import org.ecoplatoon.tasks.Work;
import org.ecoplatoon.tasks.study.StudyChoice;

/** Searches controllers' parameters on training cases, and measures them on the study's own. */
public final class TuneTask implements Task<TuneTask.Frontier> {
  private static final Option SEARCH =
      Option.of("--search LABEL.NAME[=LOW:HIGH]", "Parameters to search", "Parameters to search.")
          .as(OptionType.Plain.RANGE)
          .byDefault("each controller's real numbers, from a tenth to ten times their value")
          .is(LIST)
          .offering(
              TuneTask::candidates, StudyChoice.STUDY, StudyChoice.CONTROLLERS, StudyChoice.SET);
  private static final Option TIME_GAPS =
      Option.of(
              "--max-time-gap S",
              "Limits on the time gap",
              "Limits on the mean time gap, with one search for each.")
          .number(2, 0.1, 100, "s")
          .byDefault("none")
          .is(LIST);
  private static final Option EVALUATIONS =
      Option.of("--evaluations N", "Trials", "Trials for each controller and limit.")
          .whole(100, 2, 100_000);
  private static final Option OUT = Output.folderOption("The folder to write.").is(REQUIRED);
  private static final Option EXTRA_TIME =
      Option.of(
              "--max-extra-time PERCENT",
              "Limit on extra time",
              "In SUMO: how much longer the traffic may take than with human drivers, or none.")
          .number(2, -100, 1000, "%")
          .is(LIMIT, ADVANCED);
  private static final Option THROUGHPUT_LOSS =
      Option.of(
              "--max-throughput-loss PERCENT",
              "Limit on lost throughput",
              "In SUMO: how many fewer trips may end than with human drivers, or none.")
          .number(2, -100, 100, "%")
          .is(LIMIT, ADVANCED);
  private static final Option TRAINING_CASES =
      Option.of("--training-cases N", "Training cases", "Every trial runs this many cases.")
          .whole(8, 1, 1000)
          .is(ADVANCED);
  private static final Option TEST_CASES =
      Option.of("--test-cases N", "Test cases", "Report on a seeded choice of this many cases.")
          .whole(Sweep.MOST_CASES, 1, Sweep.MOST_CASES)
          .byDefault("all")
          .is(ADVANCED);
  private static final Option TRAIN =
      Option.of(
              "--train STUDY",
              "Training study",
              "Take the training cases from this study, which has the same controllers.")
          .as(OptionType.Place.STUDY)
          .byDefault("the same study, with new seeds")
          .is(ADVANCED);
  private static final Option GUARD_SHARE =
      Option.of(
              "--max-guard-share X",
              "Limit on the guard",
              "The share of steps that the guard may cap.")
          .number(0.001, 0, 1, "")
          .is(ADVANCED);
  private static final Option BAND_EXCESS =
      Option.of(
              "--max-band-excess M",
              "Limit outside the band",
              "The mean distance outside a controller's own gap band.")
          .number(0, 0, 1000, "m")
          .byDefault(Option.NO_LIMIT)
          .is(LIMIT, ADVANCED);

  /** What was searched, and what was found. */
  public record Frontier(Tuning tuning, FrontierReport report) {}

  @Override
  public List<Option> options() {
    return StudyChoice.and(
        StudyChoice.CONTROLLERS,
        SEARCH,
        TIME_GAPS,
        EVALUATIONS,
        OUT,
        EXTRA_TIME,
        THROUGHPUT_LOSS,
        TRAINING_CASES,
        TEST_CASES,
        TRAIN,
        GUARD_SHARE,
        BAND_EXCESS,
        Jobs.OPTION,
        Output.overwriteOption("what an earlier command wrote there"));
  }

  /** A reference that is not ticked stays in the study, but is only measured. */
  private static List<Choice> candidates(Answers answers, Host host) {
    return SearchRange.candidates(StudyChoice.plan(answers, host)).stream()
        .filter(each -> answers.texts(StudyChoice.CONTROLLERS).contains(each.label()))
        .map(
            each ->
                new Choice(
                    each.path(),
                    each.path(),
                    each.usual(),
                    Optional.of(
                        new Choice.Span(
                            each.range().parameter(),
                            each.value(),
                            each.range().lowest(),
                            each.range().highest()))))
        .toList();
  }

  @Override
  public Work<Frontier> prepare(Answers answers, Host host) {
    StudyPlan plan = host.trusted(StudyChoice.plan(answers, host));
    Optional<StudyPlan> other =
        answers.path(TRAIN).map(file -> host.trusted(trainingPlan(file, plan)));
    Map<String, List<SearchRange>> ranges = SearchRange.of(plan, answers.texts(SEARCH));
    if (ranges.values().stream().allMatch(List::isEmpty)) {
      throw new InputException(
          "These controllers have no real numbers to search. Name parameters with ",
          SEARCH.mention(),
          ".");
    }
    var tuning =
        new Tuning(
            plan,
            ranges,
            CaseSet.forTraining(
                other.orElse(plan), answers.whole(TRAINING_CASES), other.isPresent()),
            CaseSet.forTesting(plan, answers.whole(TEST_CASES)),
            limits(answers, other.orElse(plan)),
            answers.whole(EVALUATIONS));
    warnBefore(tuning, host);
    trafficLimits(tuning).ifPresent(host::tell);
    StudyChoice.check(plan, host);
    String name = Output.stem(answers.requiredPath(StudyChoice.STUDY)) + "-tuned";
    Path folder = host.place(answers.path(OUT), name, "").orElseThrow();
    return new Work<>(
        () -> account(tuning),
        "trial",
        Optional.of(Output.folder(folder, FrontierReport.fileNames())),
        progress -> {
          FrontierReport report = search(tuning, folder, Jobs.count(answers), progress);
          report.points().forEach(point -> doubt(point).ifPresent(host::warn));
          return new Frontier(tuning, report);
        });
  }

  /** Throws InputException if the study lacks a tested controller. */
  private static StudyPlan trainingPlan(Path file, StudyPlan tested) {
    var plan = new StudyPlan(StudyReader.read(file), tested.catalog());
    Map<String, String> types =
        plan.copyOfStudy().getControllers().stream()
            .collect(Collectors.toMap(Elements::name, ControllerSpec::getType));
    for (ControllerSpec controller : tested.copyOfStudy().getControllers()) {
      String label = Elements.name(controller);
      if (!controller.getType().equals(types.get(label))) {
        String lacking = Wording.quote(label) + " of type " + controller.getType();
        throw InputException.in(
            file,
            "this has no controller " + lacking + ". Add it, or leave it out with ",
            StudyChoice.CONTROLLERS.mention(),
            ".");
      }
    }
    return plan;
  }

  /** One set for each limit on the time gap, the narrowest first. */
  private static List<TuningLimits> limits(Answers answers, StudyPlan training) {
    Optional<String> noTrips =
        training.traffic().refusal(Need.TRIPS, "this limit", "Leave it out.");
    for (Option limit : List.of(EXTRA_TIME, THROUGHPUT_LOSS)) {
      if (noTrips.isPresent() && answers.has(limit) && Double.isFinite(answers.number(limit))) {
        throw new InputException(limit.mention(), ": ", noTrips.get());
      }
    }
    var traffic = new TrafficCost(answers.number(EXTRA_TIME), answers.number(THROUGHPUT_LOSS));
    Stream<Double> gaps =
        answers.has(TIME_GAPS)
            ? answers.texts(TIME_GAPS).stream().map(Double::valueOf)
            : Stream.of(Double.POSITIVE_INFINITY);
    return gaps.distinct()
        .sorted()
        .map(
            gap ->
                new TuningLimits(
                    gap, answers.number(GUARD_SHARE), answers.number(BAND_EXCESS), traffic))
        .toList();
  }

  private static void warnBefore(Tuning tuning, Host host) {
    if (!tuning.plan().copyOfStudy().getMetrics().isEmpty()) {
      host.warn(
          Message.of(
              "tune neither uses nor reports the study's metrics. To get them, run the study with the tuned values."));
    }
    if (tuning.training().sharesLeaderWith(tuning.testing())) {
      host.warn(
          Message.of(
              "training and test follow the same leader, so the test flatters the result. Give another with ",
              TRAIN.mention(),
              "."));
    }
    if (tuning.testing().hasTrips() && !tuning.training().hasTrips()) {
      host.warn(
          Message.of(
              "the training cases have no trips, so nothing keeps the search from values that slow the traffic. The test shows what they cost."));
    }
  }

  /** A few training cases may keep a limit by luck. */
  private static Optional<Message> doubt(Tuning.Point point) {
    TrafficCost test = point.test().traffic();
    return point
        .limits()
        .filter(limits -> !point.missesLimits() && test.excessOver(limits.traffic()) > 0)
        .map(
            limits ->
                Message.of(
                    point.label(),
                    Double.isFinite(limits.timeGap())
                        ? " at " + Decimals.format(limits.timeGap()) + " s"
                        : "",
                    " keeps the limits on time and throughput in training, but not in the test. Compare its figures there with the limits, or raise ",
                    TRAINING_CASES.mention(),
                    "."));
  }

  private static Optional<String> trafficLimits(Tuning tuning) {
    TrafficCost most = tuning.limits().getFirst().traffic();
    return Optional.of(
            "Limits against human drivers: "
                + share(most.extraTime())
                + " on extra time, and "
                + share(most.throughputLoss())
                + " on lost throughput.")
        .filter(each -> tuning.training().hasTrips());
  }

  private static String share(double percent) {
    return Double.isFinite(percent) ? Decimals.format(percent) + "%" : Option.NO_LIMIT;
  }

  /** Writes the folder again whenever a controller is finished. */
  private static FrontierReport search(Tuning tuning, Path folder, int jobs, Progress progress) {
    List<Tuning.Point> points = new ArrayList<>();
    Supplier<FrontierReport> report =
        () -> new FrontierReport(List.copyOf(points), tuning.plan().unit());
    // Now, so that a folder that cannot be written costs no search.
    report.get().write(folder);
    tuning.run(
        jobs,
        progress,
        found -> {
          points.addAll(found);
          report.get().write(folder);
        });
    return report.get();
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
        + ". That is "
        + Wording.count(tuning.trials(), "trial")
        + " on "
        + Wording.count(tuning.training().size(), "training case")
        + ", and then a test on "
        + Wording.count(tuning.testing().size(), "case")
        + "."
        + trafficLimits(tuning).map(" "::concat).orElse("");
  }
}
