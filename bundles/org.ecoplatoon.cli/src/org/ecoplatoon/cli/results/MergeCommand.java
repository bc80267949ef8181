package org.ecoplatoon.cli.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.ecoplatoon.cli.console.ProgressBar;
import org.ecoplatoon.cli.options.DestinationOptions;
import org.ecoplatoon.cli.options.ForeignCodeOptions;
import org.ecoplatoon.cli.options.JobsOption;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.Submission;
import org.ecoplatoon.results.checking.UpgradeCheck;
import org.ecoplatoon.results.writing.OverwritePolicy;
import org.ecoplatoon.results.writing.ShardMerger;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.ReplayCache;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge",
    description = "Join shards into the result that one process would have written.",
    footer = {
      "  ecoplatoon merge shards --out results",
      "  ecoplatoon merge first-half second-half --out results"
    })
public final class MergeCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "DIR",
      arity = "1..*",
      description = "Shards, or a folder of shards. A submitted folder is merged in place.")
  private List<Path> places = new ArrayList<>();

  @Mixin private DestinationOptions out = new DestinationOptions();
  @Mixin private JobsOption jobs = new JobsOption();
  @Mixin private ForeignCodeOptions foreignCode = new ForeignCodeOptions();

  @Override
  public Integer call() {
    Path folder =
        out.folder(
            Optional.of(places.getFirst())
                .filter(each -> places.size() == 1 && Submission.isIn(each)));
    ResultFolder results =
        ShardMerger.merge(
            places,
            folder,
            out.policy(out.given().isEmpty() ? OverwritePolicy.CONTINUE : OverwritePolicy.REFUSE),
            shard ->
                new UpgradeCheck(plan(shard), jobs.count(), ProgressBar.onStandardError("run")));
    return ResultPrinter.printAndWrite(results, () -> new ReplayCache(plan(results)));
  }

  private StudyPlan plan(ResultFolder folder) {
    return foreignCode.applyTo(folder.plan(foreignCode.loadCatalog()));
  }
}
