package org.ecoplatoon.cli.results;

import org.ecoplatoon.cli.console.ExitCodes;
import org.ecoplatoon.cli.options.ForeignCodeOptions;
import org.ecoplatoon.cli.options.TaskCommand;
import org.ecoplatoon.results.checking.Reproduction;
import org.ecoplatoon.tasks.results.ReproduceTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "reproduce",
    description =
        "Run a result again from its folder alone, and say whether it is identical, equal to rounding or different.",
    footer = "  ecoplatoon reproduce results")
public final class ReproduceCommand extends TaskCommand<Reproduction> {
  @Mixin private ForeignCodeOptions foreignCode = foreignCode();

  public ReproduceCommand() {
    super(new ReproduceTask());
  }

  @Override
  protected int show(Reproduction outcome, Runnable sayWhere) {
    sayWhere.run();
    System.out.print(outcome.toText());
    return outcome.differences().areDifferent() ? ExitCodes.RUNS_FAILED : ExitCodes.DONE;
  }
}
