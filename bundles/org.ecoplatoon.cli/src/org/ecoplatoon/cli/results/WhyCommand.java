package org.ecoplatoon.cli.results;

import org.ecoplatoon.cli.console.ExitCodes;
import org.ecoplatoon.cli.options.ForeignCodeOptions;
import org.ecoplatoon.cli.options.TaskCommand;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.results.Replayed;
import org.ecoplatoon.tasks.results.WhyTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "why",
    description =
        "Split the energy of a result's runs by cause, and say where a saving comes from.",
    footer = {
      "  ecoplatoon why results",
      "  ecoplatoon why results --case 3 --controller d3pc --baseline ovm1",
      "  ecoplatoon why results --all --out why.csv"
    })
public final class WhyCommand extends TaskCommand<Replayed> {
  @Mixin private ForeignCodeOptions foreignCode = foreignCode();

  public WhyCommand() {
    super(new WhyTask());
  }

  @Override
  protected String[] flags(Option option) {
    return option.equals(WhyTask.CONTROLLERS)
        ? new String[] {option.flag(), "--subject"}
        : super.flags(option);
  }

  @Override
  protected int show(Replayed outcome, Runnable sayWhere) {
    System.out.print(outcome.text());
    outcome.file().ifPresent(written -> System.err.println("The split is in " + written + "."));
    return outcome.sound() ? ExitCodes.DONE : ExitCodes.RUNS_FAILED;
  }
}
