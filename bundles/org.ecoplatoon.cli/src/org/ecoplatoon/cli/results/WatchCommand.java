package org.ecoplatoon.cli.results;

import java.util.List;
import org.ecoplatoon.cli.console.ExitCodes;
import org.ecoplatoon.cli.options.OptionsCommand;
import org.ecoplatoon.model.Sweep;
import org.ecoplatoon.study.run.ReplayCache;
import org.ecoplatoon.study.run.SumoWindow;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.results.StoredRuns;
import picocli.CommandLine.Command;

@Command(
    name = "watch",
    description = "Drive one run of a study in SUMO again, in SUMO's own window.",
    footer = "  ecoplatoon watch results --case 1 --controller d3pc --allow-programs")
public final class WatchCommand extends OptionsCommand {
  private static final Option CASE =
      Option.inTerminal("--case N", "A case in runs.csv.").whole(1, 1, Sweep.MOST_CASES);
  private static final Option CONTROLLER =
      Option.inTerminal("--controller LABEL", "Whose run to show.").byDefault("the first");

  public WatchCommand() {
    super(List.of(StoredRuns.RESULT, CASE, CONTROLLER), Loads.PROGRAMS);
  }

  @Override
  public Integer call() {
    StoredRuns stored = StoredRuns.open(answers(), host);
    int number = stored.cases(answers(), CASE).stream().findFirst().orElse(1);
    int controller =
        stored.labels(answers(), CONTROLLER).stream()
            .findFirst()
            .map(stored.plan().labels()::indexOf)
            .orElse(0);
    SumoWindow.show(stored.plan(), new ReplayCache.RunKey(number, controller), () -> false);
    return ExitCodes.DONE;
  }
}
