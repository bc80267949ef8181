package org.ecoplatoon.cli.results;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.ecoplatoon.cli.console.ExitCodes;
import org.ecoplatoon.cli.console.ProgressBar;
import org.ecoplatoon.cli.console.Terminal;
import org.ecoplatoon.cli.options.JobsOption;
import org.ecoplatoon.cli.options.OptionRange;
import org.ecoplatoon.cli.options.ResultOptions;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.report.why.EnergySplit;
import org.ecoplatoon.report.why.SplitCsv;
import org.ecoplatoon.report.why.WhyChoice;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.checking.TrajectoryCheck;
import org.ecoplatoon.results.files.AtomicFiles;
import org.ecoplatoon.results.files.CsvCells;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.ReplayCache;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "why",
    description =
        "Split the energy of a result's runs by cause, and say where a saving comes from.",
    footer = {
      "  ecoplatoon why results",
      "  ecoplatoon why results --case 3 --controller d3pc --baseline ovm1",
      "  ecoplatoon why results --all --out why.csv"
    })
public final class WhyCommand implements Callable<Integer> {
  @Mixin private ResultOptions result = new ResultOptions();

  @Option(
      names = "--case",
      paramLabel = "N",
      split = ",",
      description = "Cases in runs.csv; default: that of the median saving.")
  private List<Integer> numbers = new ArrayList<>();

  @Option(
      names = {"--controller", "--subject"},
      paramLabel = "LABEL",
      split = ",",
      description = "Whose saving to explain; default: as in the report.")
  private List<String> labels = new ArrayList<>();

  @Option(
      names = "--baseline",
      paramLabel = "LABEL",
      description = "On whom it is saved; default: as in the report.")
  private Optional<String> baseline = Optional.empty();

  @Option(names = "--all", description = "All cases and controllers, unless some are named.")
  private boolean all;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Also write each follower's split to this .csv file.")
  private Optional<Path> file = Optional.empty();

  @Option(names = "--overwrite", description = "Replace that file.")
  private boolean overwrite;

  @Option(
      names = TrajectoryCheck.OPTION,
      description = "Split runs that no longer give the stored results, with a warning.")
  private boolean evenIfDifferent;

  @Mixin private JobsOption jobs = new JobsOption();

  private long done;

  @Override
  public Integer call() {
    ResultFolder folder = result.open();
    if (folder.manifest().usesSumo()) {
      throw new InputException(
          folder.path()
              + ": the split needs a fixed platoon, which a study in SUMO lacks. Its runs.csv has the CAVs' and the humans' energy.");
    }
    StudyPlan plan = result.plan();
    checkOptions(folder.manifest(), plan.labels());
    Summary summary = Summary.of(folder);
    WhyChoice choice = WhyChoice.of(summary).with(labels, baseline);
    List<String> subjects =
        labels.isEmpty() && !all
            ? List.of(choice.subject())
            : labels.isEmpty() ? plan.labels() : labels;
    List<String> order =
        Stream.concat(Stream.of(choice.baseline()), subjects.stream()).distinct().toList();
    List<Integer> cases = cases(folder, choice);
    var printer =
        new WhyPrinter(
            folder.manifest(),
            plan.sweep(),
            order,
            numbers.isEmpty() && !all ? choice.aboutTypicalCase(summary) : "");
    try (var check = new TrajectoryCheck(folder, plan, evenIfDifferent, Terminal::warn)) {
      if (file.isPresent()) {
        AtomicFiles.write(
            file.get(),
            draft -> {
              try (CsvWriter writer = CsvCells.writer(Files.newBufferedWriter(draft))) {
                var csv = new SplitCsv(writer);
                csv.writeHeader();
                split(plan, cases, order, check, printer, Optional.of(csv));
              }
            });
      } else {
        split(plan, cases, order, check, printer, Optional.empty());
      }
      System.out.print(printer.text());
      file.ifPresent(written -> System.err.println("The split is in " + written + "."));
      return check.finish() ? ExitCodes.DONE : ExitCodes.RUNS_FAILED;
    } catch (TrajectoryCheck.OtherRunException different) {
      Terminal.error(String.valueOf(different.getMessage()));
      return ExitCodes.RUNS_FAILED;
    }
  }

  /**
   * {@code order} has the baseline first. A run without figures is left to the check, which warns
   * of it.
   */
  private void split(
      StudyPlan plan,
      List<Integer> cases,
      List<String> order,
      TrajectoryCheck check,
      WhyPrinter printer,
      Optional<SplitCsv> csv) {
    ProgressBar progress = ProgressBar.onStandardError("run");
    Map<Integer, EnergySplit> baselineOfCase = new HashMap<>();
    new ReplayCache(plan)
        .forEach(
            cases.stream()
                .flatMap(
                    number ->
                        order.stream()
                            .map(
                                label ->
                                    new ReplayCache.RunKey(number, plan.labels().indexOf(label))))
                .iterator(),
            jobs.count(),
            (key, run) -> {
              progress.report(++done, (long) cases.size() * order.size());
              check.inspect(key, run);
              if (run.result().status().hasFigures()) {
                EnergySplit split = EnergySplit.of(run);
                Optional<EnergySplit> other =
                    Optional.ofNullable(baselineOfCase.get(key.caseNumber()));
                if (run.label().equals(order.getFirst())) {
                  baselineOfCase.clear();
                  baselineOfCase.put(key.caseNumber(), split);
                }
                csv.ifPresent(rows -> rows.write(key.caseNumber(), split, other));
                printer.add(key.caseNumber(), split, other);
              }
            });
  }

  private void checkOptions(Manifest manifest, List<String> known) {
    numbers.forEach(number -> OptionRange.require("--case", number, 1, manifest.studyCases()));
    labels.forEach(label -> TrajectoryCommand.requireKnown("--controller", label, known));
    baseline.ifPresent(label -> TrajectoryCommand.requireKnown("--baseline", label, known));
    if (file.filter(each -> !each.toString().toLowerCase(Locale.ROOT).endsWith(".csv"))
        .isPresent()) {
      throw new InputException("--out must end in .csv.");
    }
    TrajectoryCommand.requireFree(file, overwrite);
  }

  private List<Integer> cases(ResultFolder folder, WhyChoice choice) {
    if (!numbers.isEmpty()) {
      return numbers.stream().distinct().toList();
    }
    return all
        ? folder.manifest().firstCases(folder.manifest().cases())
        : List.of(choice.typicalCase(LoadedResult.read(folder.path())));
  }
}
