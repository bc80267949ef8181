package org.ecoplatoon.cli.results;

import java.util.List;
import org.ecoplatoon.cli.options.OptionsCommand;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.study.run.ReplayCache;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.results.StoredRuns;
import picocli.CommandLine.Command;

@Command(
    name = "report",
    description = "Make a result's HTML report again, and print its comparison.",
    footer = "  ecoplatoon report results")
public final class ReportCommand extends OptionsCommand {
  private static final Option CHARTED =
      Option.inTerminal(
              "--chart COLUMN",
              "Also chart these columns of runs.csv against the settings that the study varies.")
          .is(Option.Trait.LIST);

  public ReportCommand() {
    super(List.of(StoredRuns.RESULT, CHARTED), Loads.PROGRAMS);
  }

  @Override
  public Integer call() {
    Answers answers = answers();
    return ResultPrinter.printAndWrite(
        ResultFolder.open(answers.requiredPath(StoredRuns.RESULT)),
        () -> new ReplayCache(StoredRuns.open(answers, host).plan()),
        answers.texts(CHARTED));
  }
}
