package org.ecoplatoon.cli.results;

import java.util.Optional;
import org.ecoplatoon.cli.options.OptionRange;
import org.ecoplatoon.cli.options.ResultOptions;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.ReplayCache;
import org.ecoplatoon.study.run.SumoWindow;
import org.ecoplatoon.tasks.results.StoredRuns;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "watch",
    description = "Drive one run of a study in SUMO again, in SUMO's own window.",
    footer = "  ecoplatoon watch results --case 1 --controller d3pc --allow-programs")
public final class WatchCommand implements Runnable {
  @Mixin private ResultOptions result = new ResultOptions();

  @Option(names = "--case", paramLabel = "N", description = "A case in runs.csv; default: 1.")
  private int number = 1;

  @Option(names = "--controller", paramLabel = "LABEL", description = "Default: the first.")
  private Optional<String> label = Optional.empty();

  @Override
  public void run() {
    StudyPlan plan = result.plan();
    OptionRange.require("--case", number, 1, plan.cases());
    label.ifPresent(
        each -> StoredRuns.requireKnown(Mention.option("controller"), each, plan.labels()));
    SumoWindow.show(
        plan,
        new ReplayCache.RunKey(number, label.map(plan.labels()::indexOf).orElse(0)),
        () -> false);
  }
}
