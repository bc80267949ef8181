package org.ecoplatoon.cli.analysis;

import java.nio.file.Path;
import org.ecoplatoon.cli.console.ExitCodes;
import org.ecoplatoon.cli.console.Terminal;
import org.ecoplatoon.cli.options.PluginOption;
import org.ecoplatoon.cli.options.TaskCommand;
import org.ecoplatoon.report.CalibrationReport;
import org.ecoplatoon.tasks.analysis.CalibrateTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "calibrate",
    description = "Fit a car-following model to each recorded driver.",
    footer = "  ecoplatoon calibrate pairs.csv --out drivers")
public final class CalibrateCommand extends TaskCommand<CalibrationReport> {
  @Mixin private PluginOption plugins = foreignCode().plugins();

  public CalibrateCommand() {
    super(new CalibrateTask());
  }

  @Override
  protected int show(CalibrationReport report, Runnable sayWhere) {
    sayWhere.run();
    Path file = answers().requiredPath(CalibrateTask.FILE);
    report.warnings().forEach(each -> Terminal.warn(file + ": " + each));
    System.out.print(report.toText());
    return ExitCodes.DONE;
  }
}
