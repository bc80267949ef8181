package org.ecoplatoon.cli.options;

import java.nio.file.Path;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.study.StudyPlan;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A result folder, and what it takes to simulate its runs again. */
public final class ResultOptions {
  @Parameters(paramLabel = "DIR", description = "A result folder.")
  private Path folder = Path.of("");

  @Mixin private ForeignCodeOptions foreignCode = new ForeignCodeOptions();

  public ResultFolder open() {
    return ResultFolder.open(folder);
  }

  public StudyPlan plan() {
    return foreignCode.trusted(open().plan(foreignCode.catalog()));
  }
}
