package org.ecoplatoon.cli.study;

import org.ecoplatoon.cli.console.Terminal;
import org.ecoplatoon.cli.options.ReadsFile;
import org.ecoplatoon.cli.options.StudyOptions;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.writing.PreparedStudy;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.warnings.StudyCheck;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "validate",
    description = "Check a study and its leader's file without running it. No program is started.",
    footer = "  ecoplatoon validate examples/paper.study --set d3pc.horizon=60")
public final class ValidateCommand implements Runnable, ReadsFile {
  @Mixin private StudyOptions study = new StudyOptions();

  @Override
  public void run() {
    StudyPlan plan = study.plan();
    plan.setTimeout(study.foreignCode().timeout());
    // This checks what only the results know, such as the columns to chart.
    PreparedStudy.of(plan);
    System.out.println(
        "The study is valid: "
            + Wording.count(plan.cases(), "case")
            + " and "
            + Wording.count(plan.labels().size(), "controller")
            + " ("
            + Wording.list(plan.labels())
            + ") make "
            + Wording.count(plan.runs(), "run")
            + ".");
    StudyCheck.of(plan, () -> false).paragraphs().forEach(Terminal::warn);
  }

  @Override
  public void addFileOptions(CommandLine.Model.CommandSpec command) {
    study.leadFile().addTo(command);
  }
}
