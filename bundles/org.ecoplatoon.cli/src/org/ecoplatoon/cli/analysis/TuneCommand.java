package org.ecoplatoon.cli.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.ecoplatoon.analysis.tuning.Tuning;
import org.ecoplatoon.analysis.tuning.TuningRequest;
import org.ecoplatoon.cli.console.ExitCodes;
import org.ecoplatoon.cli.console.ProgressBar;
import org.ecoplatoon.cli.console.Terminal;
import org.ecoplatoon.cli.options.JobsOption;
import org.ecoplatoon.cli.options.OptionRange;
import org.ecoplatoon.cli.options.OutputOptions;
import org.ecoplatoon.cli.options.ReadsFile;
import org.ecoplatoon.cli.options.StudyOptions;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.report.FrontierReport;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.warnings.StudyCheck;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "tune",
    description =
        "Search controllers' parameters on training cases, and report on the study's own.",
    footer = {
      "  ecoplatoon tune examples/paper.study --controllers ovm1 --max-time-gap 2,3 \\",
      "    --test-cases 48 --out results-tuned"
    })
public final class TuneCommand implements Callable<Integer>, ReadsFile {
  @Mixin private StudyOptions study = new StudyOptions();
  @Mixin private OutputOptions out = new OutputOptions();
  @Mixin private JobsOption jobs = new JobsOption();

  @Option(
      names = "--search",
      paramLabel = "LABEL.NAME[=LOW:HIGH]",
      split = ",",
      hideParamSyntax = true,
      description =
          "Parameters to search; default: each controller's real numbers, from a tenth to ten times their value.")
  private List<String> searched = new ArrayList<>();

  @Option(
      names = "--max-time-gap",
      paramLabel = "S",
      split = ",",
      description = "Limits on the mean time gap, with one search for each; default: none.")
  private List<Double> timeGaps = new ArrayList<>();

  @Option(
      names = "--max-guard-share",
      paramLabel = "X",
      description = "The share of steps that the guard may cap; default: 0.001.")
  private double guardShare = TuningRequest.GUARD_SHARE.defaultValue();

  @Option(
      names = "--max-band-excess",
      paramLabel = "M",
      description = "The mean distance outside a controller's own gap band; default: any.")
  private double bandExcess = Double.POSITIVE_INFINITY;

  @Option(
      names = "--train",
      paramLabel = "STUDY",
      description = "Take the training cases from this study, which has the same controllers.")
  private Optional<Path> trainingStudy = Optional.empty();

  @Option(names = "--training-cases", paramLabel = "N", description = "Default: 8.")
  private int trainingCases = TuningRequest.TRAINING_CASES.defaultValue();

  @Option(
      names = "--test-cases",
      paramLabel = "N",
      description = "Report on a seeded choice of this many cases; default: all.")
  private int testCases = TuningRequest.TEST_CASES.defaultValue();

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      description = "Trials for each controller and limit; default: 100.")
  private int evaluations = TuningRequest.EVALUATIONS.defaultValue();

  @Override
  public Integer call() {
    TuningRequest request = checkedRequest();
    int jobCount = jobs.count();
    Path folder = out.freeOf(FrontierReport.fileNames());
    StudyPlan plan = study.foreignCode().applyTo(study.plan());
    Tuning tuning =
        request.prepare(
            plan,
            () ->
                trainingStudy.map(
                    file -> study.foreignCode().applyTo(TuningRequest.trainingPlan(file, plan))),
            Terminal::warn);
    StudyCheck.of(plan, () -> false).paragraphs().forEach(Terminal::warn);
    ProgressBar progress = ProgressBar.onStandardError("trial");
    FrontierReport report = FrontierReport.search(tuning, folder, jobCount, progress);
    progress.finish(folder);
    System.out.print(
        "Tuned on "
            + Wording.count(tuning.training().size(), "training case")
            + ", and measured on "
            + Wording.count(tuning.testing().size(), "test case")
            + ". Test leader: "
            + Wording.printable(plan.leaderDescription())
            + ".\n\n"
            + report.toText());
    boolean sound =
        report.points().stream()
            .noneMatch(point -> point.missesLimits() || point.test().unfinished() > 0);
    return sound ? ExitCodes.DONE : ExitCodes.RUNS_FAILED;
  }

  private TuningRequest checkedRequest() {
    OptionRange.require(TuningRequest.TRAINING_CASES, trainingCases);
    OptionRange.require(TuningRequest.TEST_CASES, testCases);
    OptionRange.require(TuningRequest.EVALUATIONS, evaluations);
    OptionRange.require(TuningRequest.GUARD_SHARE, guardShare);
    OptionRange.require(
        TuningRequest.BAND_EXCESS, bandExcess == Double.POSITIVE_INFINITY ? 0 : bandExcess);
    timeGaps.forEach(limit -> OptionRange.require(TuningRequest.TIME_GAP, limit));
    return new TuningRequest(
        searched, timeGaps, guardShare, bandExcess, trainingCases, testCases, evaluations);
  }

  @Override
  public void addFileOptions(CommandLine.Model.CommandSpec command) {
    study.leadFile().addTo(command);
  }
}
