package org.ecoplatoon.cli.analysis;

import org.ecoplatoon.analysis.tuning.Tuning;
import org.ecoplatoon.cli.console.ExitCodes;
import org.ecoplatoon.cli.options.ForeignCodeOptions;
import org.ecoplatoon.cli.options.TaskCommand;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.tasks.analysis.TuneTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "tune",
    description =
        "Search controllers' parameters on training cases, and report on the study's own.",
    footer = {
      "  ecoplatoon tune examples/paper.study --controllers ovm1 --max-time-gap 2,3 \\",
      "    --test-cases 48 --out results-tuned"
    })
public final class TuneCommand extends TaskCommand<TuneTask.Frontier> {
  @Mixin private ForeignCodeOptions foreignCode = foreignCode();

  public TuneCommand() {
    super(new TuneTask());
  }

  @Override
  protected int show(TuneTask.Frontier found, Runnable sayWhere) {
    Tuning tuning = found.tuning();
    sayWhere.run();
    System.out.print(
        "Tuned on "
            + Wording.count(tuning.training().size(), "training case")
            + ", and measured on "
            + Wording.count(tuning.testing().size(), "test case")
            + ". Test leader: "
            + Wording.printable(tuning.plan().leaderDescription())
            + ".\n\n"
            + found.report().toText());
    return found.report().points().stream()
            .noneMatch(point -> point.missesLimits() || point.test().unfinished() > 0)
        ? ExitCodes.DONE
        : ExitCodes.RUNS_FAILED;
  }
}
