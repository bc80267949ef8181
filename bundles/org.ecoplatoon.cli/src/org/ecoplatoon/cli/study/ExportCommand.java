package org.ecoplatoon.cli.study;

import org.ecoplatoon.cli.console.ExitCodes;
import org.ecoplatoon.cli.options.ForeignCodeOptions;
import org.ecoplatoon.cli.options.TaskCommand;
import org.ecoplatoon.tasks.study.ExportTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "export",
    description = "Write a trained controller as plain C, and as an FMU.",
    footer = {
      "  ecoplatoon export examples/quickstart.study --controller d3pc --out d3pc-c",
      "  ecoplatoon export examples/paper.study --controller d3pc --case 7 --fmu \\",
      "    --set d3pc.scope=local --group 2 --out second-cav"
    })
public final class ExportCommand extends TaskCommand<String> {
  @Mixin private ForeignCodeOptions foreignCode = foreignCode();

  public ExportCommand() {
    super(new ExportTask());
  }

  @Override
  protected int show(String account, Runnable sayWhere) {
    System.out.println(account);
    return ExitCodes.DONE;
  }
}
