package org.ecoplatoon.tasks.analysis;

import static org.ecoplatoon.tasks.Option.Trait.LIST;
import static org.ecoplatoon.tasks.Option.Trait.REQUIRED;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ecoplatoon.analysis.stress.Factor;
import org.ecoplatoon.analysis.stress.GuardChoice;
import org.ecoplatoon.analysis.stress.StressPlan;
import org.ecoplatoon.analysis.stress.Trial;
import org.ecoplatoon.analysis.stress.WorstCaseSearch;
import org.ecoplatoon.analysis.tuning.SearchRange;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.report.StressFolder;
import org.ecoplatoon.report.StressReport;
import org.ecoplatoon.results.StudySnapshot;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.study.Case;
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

/** Searches a controller's worst case behind a leader that brakes, and writes it as a study. */
public final class StressTask implements Task<StressTask.Found> {
  static final Option CONTROLLER =
      Option.of(
              "--controller LABEL",
              "Controller",
              "The controller to stress: a label from the study, or an id.")
          .is(REQUIRED)
          .offering(StudyChoice::labels, StudyChoice.STUDY);
  static final Option GUARD =
      Option.of(
              "--guard GUARD",
              "Guard",
              "The guard: none, onboard, ideal, or own, which is the study's unless that is the ideal one.")
          .as(
              new OptionType.OneOf(
                  List.of(
                      Choice.of(GuardChoice.OWN.word(), "The study's onboard guard, or else none"),
                      Choice.of(GuardChoice.NONE.word(), "None"),
                      Choice.of(GuardChoice.ONBOARD.word(), "Onboard"),
                      Choice.of(GuardChoice.IDEAL.word(), "Ideal, which hides collisions"))))
          .byDefault(GuardChoice.OWN.word());
  static final Option SEARCH =
      Option.of(
              "--search NAME[=LOW:HIGH]",
              "What to vary",
              "Vary only these. The others keep the study's values.")
          .as(OptionType.Plain.RANGE)
          .byDefault("the leader's manoeuvre, the lag, the sensors' flaws and the seed")
          .is(LIST)
          .offering(StressTask::candidates, StudyChoice.STUDY, StudyChoice.SET);
  static final Option RANGE =
      Option.inTerminal(
              "--range NAME=LOW:HIGH",
              "Change one range, or vary any further number of the study. To fix a value, use --set.")
          .is(LIST);
  static final Option TRIALS =
      Option.of("--trials N", "Trials", "At most this many runs.").whole(300, 2, 100_000);
  private static final Option OUT = Output.folderOption("The folder to write.").is(REQUIRED);

  /** The search replaces the leaders, and has one controller. */
  private static final Set<String> UNSUITED =
      Set.of("--lead", "--controllers", "--add-controllers");

  /** What was found, and where it is. */
  public record Found(StressReport report, StressFolder folder) {}

  @Override
  public List<Option> options() {
    return StudyChoice.and(
            CONTROLLER,
            GUARD,
            SEARCH,
            RANGE,
            TRIALS,
            OUT,
            Jobs.OPTION,
            Output.overwriteOption("the stress test that the folder holds"))
        .stream()
        .filter(each -> !UNSUITED.contains(each.flag()))
        .toList();
  }

  private static List<Choice> candidates(Answers answers, Host host) {
    return new StressSetup(answers, host, Optional.empty())
        .usualFactors().stream().map(each -> Choice.of(each.name(), true, span(each))).toList();
  }

  private static Choice.Span span(Factor factor) {
    SearchRange range = factor.range();
    return new Choice.Span(range.parameter(), factor.own(), range.lowest(), range.highest());
  }

  @Override
  public Work<Found> prepare(Answers answers, Host host) {
    String name = Output.stem(StudyChoice.file(answers)) + "-stress";
    var setup = new StressSetup(answers, host, Optional.of(answers.required(CONTROLLER)));
    StressPlan test = setup.test();
    setup.remarks().forEach(host::tell);
    if (test.guard() == GuardChoice.IDEAL) {
      host.warn(
          "the ideal guard sees true values and brakes at once, so it hides collisions that a car would have.");
    }
    var folder =
        new StressFolder(
            host.place(answers.path(OUT), name, "").orElseThrow(), StudySnapshot.of(test.plan()));
    folder.requireRoom();
    return new Work<>(
        () -> account(test, setup.remarks()),
        "trial",
        Optional.of(
            Output.folder(
                folder.path(), StressFolder.STUDY, StressFolder.TABLE, StressFolder.CHART)),
        progress -> {
          folder.create();
          StressReport report =
              report(test, WorstCaseSearch.run(test, Jobs.count(answers), progress), progress);
          folder.write(report);
          confirm(report, folder, host, progress);
          return new Found(report, folder);
        });
  }

  private static String account(StressPlan test, List<String> remarks) {
    return "Varies "
        + Wording.count(test.factors().size(), "parameter")
        + (test.plan().cases() > 1 ? " and the " + test.plan().cases() + " cases of the sweep" : "")
        + ", in at most "
        + Wording.count(test.trials(), "trial")
        + "."
        + remarks.stream().map(" "::concat).collect(Collectors.joining());
  }

  /** Throws InputException if no trial says anything about the controller. */
  private static StressReport report(StressPlan test, List<Trial> trials, Progress progress) {
    Trial worst = Collections.min(trials, Trial.SEVERITY);
    if (trials.stream()
        .noneMatch(each -> each.outcome().counts() && each.result().status().hasFigures())) {
      throw new InputException(
          "None of "
              + Wording.count(trials.size(), "trial")
              + " could test "
              + Wording.quote(test.label())
              + ". "
              + switch (worst.outcome()) {
                case DOOMED_START ->
                    "No braking could have saved their start. Give the CAVs longer gaps at the start, or let the leader brake later.";
                case COLLISION_AHEAD ->
                    "A human ahead of all CAVs collided first. Put a CAV behind the leader, or let the leader brake less hard.";
                default -> "The first that failed says: " + worst.result().message();
              });
    }
    return new StressReport(
        test,
        trials,
        worst,
        worst.outcome() == Trial.Outcome.HUMAN_COLLISION
            ? Optional.of(test.withHumans(worst.point(), progress::isCancelled))
            : Optional.empty());
  }

  /** Runs the study as it was written, since a plug-in or a program need not repeat itself. */
  private static void confirm(
      StressReport report, StressFolder folder, Host host, Progress progress) {
    Case written = report.test().plan().derived(StudyReader.read(folder.study())).caseAt(1);
    RunResult again =
        report
            .test()
            .runOnce(written.scenario(), written.controllers().getFirst(), progress::isCancelled);
    RunResult found = report.worst().result();
    if (again.status() != found.status()
        || Double.compare(again.metrics().minGap(), found.metrics().minGap()) != 0) {
      host.warn(
          folder.study(),
          " gave another result when it was run again. The controller may use random numbers that the study does not seed, or a file that has changed.");
    }
  }
}
