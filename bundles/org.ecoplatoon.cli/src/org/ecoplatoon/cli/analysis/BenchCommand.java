package org.ecoplatoon.cli.analysis;

import org.ecoplatoon.analysis.bench.BenchRow;
import org.ecoplatoon.cli.console.ExitCodes;
import org.ecoplatoon.cli.options.TaskCommand;
import org.ecoplatoon.numerics.linear.Kernels;
import org.ecoplatoon.report.BenchReport;
import org.ecoplatoon.report.TextTable;
import org.ecoplatoon.tasks.analysis.BenchTask;
import picocli.CommandLine.Command;

@Command(
    name = "bench",
    description = "Time D3PC and DeePC in each form, and check that the forms agree.",
    footer = "  ecoplatoon bench --axes samples --out results-bench")
public final class BenchCommand extends TaskCommand<BenchReport> {
  public BenchCommand() {
    super(new BenchTask());
  }

  @Override
  protected int show(BenchReport report, Runnable sayWhere) {
    sayWhere.run();
    System.out.println(
        "Kernels: "
            + Kernels.fastest().name()
            + "\n\n"
            + TextTable.format(report.table())
            + "\n"
            + String.join("\n", report.notes()));
    return report.rows().stream().noneMatch(BenchRow::disagrees)
        ? ExitCodes.DONE
        : ExitCodes.RUNS_FAILED;
  }
}
