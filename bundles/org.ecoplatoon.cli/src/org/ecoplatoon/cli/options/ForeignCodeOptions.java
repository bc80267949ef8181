package org.ecoplatoon.cli.options;

import java.util.Set;
import org.ecoplatoon.cli.console.Terminal;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.Timeout;
import org.ecoplatoon.tasks.Host;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * Which code from elsewhere is loaded, and how far it is trusted. To a task, it is the terminal.
 */
public final class ForeignCodeOptions implements Host {
  @Mixin private PluginOption plugins = new PluginOption();

  @Option(
      names = "--allow-programs",
      description = "Let the study start the programs that it names.")
  private boolean allowed;

  PluginOption plugins() {
    return plugins;
  }

  @Override
  public Catalog catalog() {
    return plugins.loadCatalog();
  }

  @Override
  public StudyPlan limited(StudyPlan plan) {
    return plan.withTimeout(timeout());
  }

  @Override
  public StudyPlan trusted(StudyPlan plan) {
    requireAllowed("study", plan.programs());
    return limited(plan.allowingPrograms());
  }

  @Override
  public void requireAllowed(Set<String> programs) {
    requireAllowed("command", programs);
  }

  private void requireAllowed(String starter, Set<String> programs) {
    if (!allowed && !programs.isEmpty()) {
      throw new InputException(
          "this "
              + starter
              + " starts programs, which run with all your rights: "
              + String.join("; ", programs)
              + ". If you trust them, add --allow-programs.");
    }
  }

  @Override
  public void tell(String remark) {
    System.err.println(Wording.printable(remark));
  }

  @Override
  public void warn(Object... pieces) {
    Terminal.warn(Message.of(pieces).toString());
  }

  public Timeout timeout() {
    return plugins.timeout();
  }
}
