package org.ecoplatoon.cli;

import java.util.concurrent.Callable;
import org.ecoplatoon.study.result.Reproduction;
import org.ecoplatoon.study.result.ResultFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "reproduce",
    description = "Run a result again from its folder alone, and name every difference.",
    footer = "  ecoplatoon reproduce results")
final class ReproduceCommand implements Callable<Integer> {
  @Mixin private ResultOptions result = new ResultOptions();
  @Mixin private JobsOption jobs = new JobsOption();

  @Override
  public Integer call() {
    ResultFolder folder = result.open();
    ProgressBar progress = ProgressBar.onStandardError("run");
    Reproduction outcome = Reproduction.of(folder, result.plan(), jobs.count(), progress);
    progress.finish();
    System.out.print(outcome.toText());
    if (!folder.manifest().complete()) {
      MainCommand.warn("these results are incomplete, so only their finished cases were compared.");
    }
    return outcome.isSame() ? MainCommand.DONE : MainCommand.RUNS_FAILED;
  }
}
