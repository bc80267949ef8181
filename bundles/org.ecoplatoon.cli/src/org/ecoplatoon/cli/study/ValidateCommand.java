package org.ecoplatoon.cli.study;

import org.ecoplatoon.cli.console.ExitCodes;
import org.ecoplatoon.cli.options.OptionsCommand;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.writing.PreparedStudy;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.tasks.study.StudyChoice;
import picocli.CommandLine.Command;

@Command(
    name = "validate",
    description = "Check a study and its leader's file without running it. No program is started.",
    footer = "  ecoplatoon validate examples/paper.study --set d3pc.horizon=60")
public final class ValidateCommand extends OptionsCommand {

  public ValidateCommand() {
    super(StudyChoice.and(), Loads.PROGRAMS);
  }

  @Override
  public Integer call() {
    StudyPlan plan = host.limited(StudyChoice.plan(answers(), host));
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
    StudyChoice.check(plan, host);
    return ExitCodes.DONE;
  }
}
