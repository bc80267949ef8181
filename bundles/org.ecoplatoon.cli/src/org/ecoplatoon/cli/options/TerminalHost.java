package org.ecoplatoon.cli.options;

import java.nio.file.Path;
import java.util.Optional;
import org.ecoplatoon.cli.console.Terminal;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.tasks.Host;

/** A task's view of the terminal, which writes only where it is told to. */
record TerminalHost(ForeignCodeOptions code) implements Host {
  @Override
  public Catalog catalog() {
    return code.loadCatalog();
  }

  @Override
  public StudyPlan limited(StudyPlan plan) {
    return plan.withTimeout(code.timeout());
  }

  @Override
  public StudyPlan trusted(StudyPlan plan) {
    return code.applyTo(plan);
  }

  @Override
  public Optional<Path> place(Optional<Path> named, String name, String extension) {
    return named;
  }

  @Override
  public void tell(String remark) {
    System.err.println(Wording.printable(remark));
  }

  @Override
  public void warn(Message warning) {
    Terminal.warn(warning.toString());
  }

  @Override
  public boolean isOutdated() {
    return false;
  }
}
