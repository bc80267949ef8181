package org.ecoplatoon.cli.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.ecoplatoon.analysis.bench.BenchRow;
import org.ecoplatoon.analysis.bench.Benchmark;
import org.ecoplatoon.cli.console.ExitCodes;
import org.ecoplatoon.cli.console.ProgressBar;
import org.ecoplatoon.cli.options.OptionRange;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.numerics.linear.Kernels;
import org.ecoplatoon.report.BenchReport;
import org.ecoplatoon.report.TextTable;
import org.ecoplatoon.study.plugins.Contributions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "bench",
    description = "Time D3PC and DeePC in each form, and check that the forms agree.",
    footer = "  ecoplatoon bench --axes samples --out results-bench")
public final class BenchCommand implements Callable<Integer> {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write bench.csv and the charts here; default: results-bench.")
  private Path folder = Path.of("results-bench");

  @Option(names = "--overwrite", description = "Replace the benchmark that the folder holds.")
  private boolean overwrite;

  @Option(
      names = "--axes",
      paramLabel = "AXIS",
      split = ",",
      description = "Of samples, horizon and followers; default: all.")
  private List<Benchmark.Axis> axes = new ArrayList<>();

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "Stepping time for each figure; ten times that caps a step. Default: 1.")
  private double seconds = Benchmark.BUDGET.defaultValue();

  @Override
  public Integer call() {
    OptionRange.require(Benchmark.BUDGET, seconds);
    if (BenchRow.isInside(folder) && !overwrite) {
      throw new InputException(
          folder + ": this folder holds a benchmark already. Choose another, or add --overwrite.");
    }
    ProgressBar progress = ProgressBar.onStandardError("size");
    List<Benchmark.Axis> chosen =
        axes.isEmpty() ? List.of(Benchmark.Axis.values()) : axes.stream().distinct().toList();
    var report =
        new BenchReport(new Benchmark(Contributions.builtIn(), seconds).run(chosen, progress));
    report.write(folder);
    progress.finish(folder);
    System.out.println(
        "Kernels: "
            + Kernels.fastest().name()
            + "\n\n"
            + TextTable.format(report.table())
            + "\n"
            + String.join("\n", report.notes()));
    return report.rows().stream().anyMatch(BenchRow::disagrees)
        ? ExitCodes.RUNS_FAILED
        : ExitCodes.DONE;
  }
}
