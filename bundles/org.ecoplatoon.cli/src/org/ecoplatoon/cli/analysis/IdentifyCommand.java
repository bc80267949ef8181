package org.ecoplatoon.cli.analysis;

import org.ecoplatoon.cli.console.ExitCodes;
import org.ecoplatoon.cli.options.TaskCommand;
import org.ecoplatoon.report.IdentificationReport;
import org.ecoplatoon.tasks.analysis.IdentifyTask;
import picocli.CommandLine.Command;

@Command(
    name = "identify",
    description = "Learn D3PC's predictor from a recorded platoon, test it, and export it.",
    footer = "  ecoplatoon identify platoon.csv --out predictor")
public final class IdentifyCommand extends TaskCommand<IdentificationReport> {
  public IdentifyCommand() {
    super(new IdentifyTask());
  }

  @Override
  protected int show(IdentificationReport report, Runnable sayWhere) {
    System.out.print(report.toText());
    return ExitCodes.DONE;
  }
}
