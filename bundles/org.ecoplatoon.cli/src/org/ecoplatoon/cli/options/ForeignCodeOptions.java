package org.ecoplatoon.cli.options;

import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.Timeout;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which code from elsewhere is loaded, and how far it is trusted. */
public final class ForeignCodeOptions {
  @Mixin private PluginOption plugins = new PluginOption();

  @Option(
      names = "--allow-programs",
      description = "Let the study start the programs that it names.")
  private boolean allowed;

  public PluginOption plugins() {
    return plugins;
  }

  public Catalog loadCatalog() {
    return plugins.loadCatalog();
  }

  public StudyPlan applyTo(StudyPlan plan) {
    if (!allowed && !plan.programs().isEmpty()) {
      throw new InputException(
          "this study starts programs, which run with all your rights: "
              + String.join("; ", plan.programs())
              + ". If you trust them, add --allow-programs.");
    }
    return plan.allowingPrograms().withTimeout(timeout());
  }

  public Timeout timeout() {
    return plugins.timeout();
  }
}
