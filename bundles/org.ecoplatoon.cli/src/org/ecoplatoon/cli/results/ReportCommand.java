package org.ecoplatoon.cli.results;

import java.nio.file.Path;
import java.util.List;
import org.ecoplatoon.analysis.tuning.TuningFolder;
import org.ecoplatoon.charts.tools.TuningCharts;
import org.ecoplatoon.cli.console.ExitCodes;
import org.ecoplatoon.cli.options.OptionsCommand;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.report.FrontierFolder;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.study.run.ReplayCache;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Jobs;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.results.StoredRuns;
import picocli.CommandLine.Command;

@Command(
    name = "report",
    description =
        "Make a result's HTML report again, and print its comparison. Of a tuning, print its tables.",
    footer = "  ecoplatoon report results")
public final class ReportCommand extends OptionsCommand {
  private static final Option CHARTED =
      Option.inTerminal(
              "--chart COLUMN",
              "Also chart these columns of runs.csv against the settings that the study varies.")
          .is(Option.Trait.LIST);

  public ReportCommand() {
    super(List.of(StoredRuns.RESULT, CHARTED, Jobs.OPTION), Loads.PROGRAMS);
  }

  @Override
  public Integer call() {
    Answers answers = answers();
    Path path = answers.requiredPath(StoredRuns.RESULT);
    if (!ResultFolder.isOne(path) && TuningCharts.areIn(path)) {
      return printTuning(path, answers);
    }
    return ResultPrinter.printAndWrite(
        ResultFolder.open(path),
        () -> new ReplayCache(StoredRuns.open(answers, host).plan(), Jobs.count(answers)),
        answers.texts(CHARTED));
  }

  private static int printTuning(Path path, Answers answers) {
    if (answers.has(CHARTED)) {
      throw InputException.in(
          path, "this is a tuning, which has no runs.csv. Leave out ", CHARTED.mention(), ".");
    }
    FrontierFolder frontier = FrontierFolder.read(path);
    TuningFolder.cautionWithCommand(path).ifPresent(System.out::println);
    System.out.print(frontier.toText());
    return frontier.isSound() ? ExitCodes.DONE : ExitCodes.RUNS_FAILED;
  }
}
