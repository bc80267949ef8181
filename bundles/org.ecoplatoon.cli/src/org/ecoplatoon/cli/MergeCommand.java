package org.ecoplatoon.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.ecoplatoon.study.Replays;
import org.ecoplatoon.study.result.Existing;
import org.ecoplatoon.study.result.Merger;
import org.ecoplatoon.study.result.ResultFolder;
import org.ecoplatoon.study.result.Submission;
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
final class MergeCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "DIR",
      arity = "1..*",
      description = "Shards, or a folder of shards. A submitted folder is merged in place.")
  private List<Path> places = new ArrayList<>();

  @Mixin private Destination out = new Destination();
  @Mixin private PluginOption plugins = new PluginOption();
  @Mixin private ForeignCodeOptions foreignCode = new ForeignCodeOptions();

  @Override
  public Integer call() {
    Path folder =
        out.folder(
            Optional.of(places.getFirst())
                .filter(each -> places.size() == 1 && Submission.isIn(each)));
    ResultFolder results =
        Merger.merge(
            places,
            folder,
            out.existing(out.given().isEmpty() ? Existing.CONTINUE : Existing.REFUSE));
    return ReportCommand.printAndWrite(
        results, () -> new Replays(foreignCode.applyTo(results.plan(plugins.loadCatalog()))));
  }
}
