package org.ecoplatoon.cli;

import java.nio.file.Path;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.result.ResultFolder;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A result folder, and what it takes to simulate its runs again. */
final class ResultOptions {
  @Parameters(paramLabel = "DIR", description = "A result folder.")
  private Path folder = Path.of("");

  @Mixin private PluginOption plugins = new PluginOption();
  @Mixin private ForeignCodeOptions foreignCode = new ForeignCodeOptions();

  ResultFolder open() {
    return ResultFolder.open(folder);
  }

  StudyPlan plan() {
    return foreignCode.applyTo(open().plan(plugins.loadCatalog()));
  }
}
