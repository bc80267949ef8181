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
import java.util.stream.Collectors;
import org.ecoplatoon.analysis.tuning.CaseSet;
import org.ecoplatoon.analysis.tuning.SearchRange;
import org.ecoplatoon.analysis.tuning.TrafficCost;
import org.ecoplatoon.analysis.tuning.Tuning;
import org.ecoplatoon.analysis.tuning.TuningLimits;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.Sweep;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.model.study.ControllerSpec;
import org.ecoplatoon.report.FrontierReport;
import org.ecoplatoon.study.StudyPlan;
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
        TrafficLimits.EXTRA_TIME,
        TrafficLimits.THROUGHPUT_LOSS,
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
        .map(each -> Choice.of(each.path(), each.usual(), span(each.range(), each.value())))
        .toList();
  }

  private static Choice.Span span(SearchRange range, String now) {
    return new Choice.Span(range.parameter(), now, range.lowest(), range.highest());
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
            limits(answers, TrafficLimits.of(answers, other.orElse(plan))),
            answers.whole(EVALUATIONS));
    warnBefore(tuning, host);
    TrafficLimits.account(tuning).ifPresent(host::tell);
    StudyChoice.check(plan, host);
    String name = Output.stem(answers.requiredPath(StudyChoice.STUDY)) + "-tuned";
    Path folder = host.place(answers.path(OUT), name, "").orElseThrow();
    return new Work<>(
        () -> account(tuning),
        "trial",
        Optional.of(Output.folder(folder, FrontierReport.fileNames())),
        progress -> {
          List<Tuning.Point> points = new ArrayList<>();
          var report = new FrontierReport(points, plan.unit());
          tuning.run(
              Jobs.count(answers),
              progress,
              found -> {
                points.addAll(found);
                report.write(folder);
              });
          points.forEach(
              point -> TrafficLimits.warnIfTheTestPassesThem(point, TRAINING_CASES, host));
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
  private static List<TuningLimits> limits(Answers answers, TrafficCost traffic) {
    double guard = answers.number(GUARD_SHARE);
    double band = answers.number(BAND_EXCESS);
    List<String> gaps = answers.has(TIME_GAPS) ? answers.texts(TIME_GAPS) : List.of("Infinity");
    return gaps.stream()
        .map(Double::valueOf)
        .distinct()
        .sorted()
        .map(gap -> new TuningLimits(gap, guard, band, traffic))
        .toList();
  }

  private static void warnBefore(Tuning tuning, Host host) {
    if (!tuning.plan().copyOfStudy().getMetrics().isEmpty()) {
      host.warn(
          "tune neither uses nor reports the study's metrics. To get them, run the study with the tuned values.");
    }
    if (tuning.training().sharesLeaderWith(tuning.testing())) {
      host.warn(
          "training and test follow the same leader, so the test flatters the result. Give another with ",
          TRAIN.mention(),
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
