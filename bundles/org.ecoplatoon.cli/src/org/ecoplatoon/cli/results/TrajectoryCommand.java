package org.ecoplatoon.cli.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ecoplatoon.cli.console.ExitCodes;
import org.ecoplatoon.cli.options.ForeignCodeOptions;
import org.ecoplatoon.cli.options.TaskCommand;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.tasks.Output;
import org.ecoplatoon.tasks.results.Replayed;
import org.ecoplatoon.tasks.results.StoredRuns;
import org.ecoplatoon.tasks.results.TrajectoryTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "trajectory",
    description = "Simulate runs of a result again, and write their states as CSV or for MATLAB.",
    footer = {
      "  ecoplatoon trajectory results --case 1 --controller d3pc > run.csv",
      "  ecoplatoon trajectory results --all --controller d3pc --out d3pc.csv",
      "  ecoplatoon trajectory results --all --out all.mat"
    })
public final class TrajectoryCommand extends TaskCommand<Replayed> {
  @Mixin private ForeignCodeOptions foreignCode = foreignCode();

  public TrajectoryCommand() {
    super(new TrajectoryTask());
  }

  @Override
  protected int show(Replayed outcome, Runnable sayWhere) {
    outcome.file().ifPresent(written -> sayWhere.run());
    return outcome.sound() ? ExitCodes.DONE : ExitCodes.RUNS_FAILED;
  }

  public static void requireFree(Optional<Path> file, boolean overwrite) {
    file.ifPresent(each -> Output.file(each).requireFree(overwrite));
  }

  static void requireKnown(String option, String label, List<String> known) {
    StoredRuns.requireKnown(Mention.option(option), label, known);
  }
}
