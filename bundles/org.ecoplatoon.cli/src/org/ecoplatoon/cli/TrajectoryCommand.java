package org.ecoplatoon.cli;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.report.FloatingCarData;
import org.ecoplatoon.report.TrajectoryTable;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.simulation.Simulation;
import org.ecoplatoon.simulation.Trajectory;
import org.ecoplatoon.study.Case;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.result.CsvCells;
import org.ecoplatoon.study.result.ResultFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "trajectory",
    description = "Simulate one run of a result again, and print it as CSV.")
final class TrajectoryCommand implements Callable<Integer> {
  @Parameters(paramLabel = "DIR", description = "A result folder.")
  private Path folder = Path.of("");

  @Option(names = "--case", paramLabel = "N", description = "The case in runs.csv; default: 1.")
  private int number = 1;

  @Option(names = "--controller", paramLabel = "LABEL", description = "Default: the first.")
  private String label = "";

  @Mixin private PluginOption plugins = new PluginOption();

  @Option(names = "--fcd", description = "Print SUMO floating-car data in place of CSV.")
  private boolean floatingCarData;

  @Mixin private ForeignCodeOptions foreignCode = new ForeignCodeOptions();

  @Override
  public Integer call() throws IOException {
    StudyPlan plan = ResultFolder.open(folder).plan(plugins.loadCatalog());
    if (number < 1 || number > plan.cases()) {
      throw new InputException(
          "--case is " + number + ", but must be from 1 to " + plan.cases() + ".");
    }
    int controller = label.isEmpty() ? 0 : plan.labels().indexOf(label);
    if (controller < 0) {
      throw new InputException(
          "--controller: these results have no "
              + Wording.quote(label)
              + ". "
              + Wording.suggest(label, plan.labels()));
    }
    foreignCode.applyTo(plan);
    Case chosen = plan.caseAt(number);
    var trajectory = new Trajectory(chosen.scenario().platoon().followers().size());
    RunResult result =
        Simulation.run(chosen.scenario(), chosen.controllers().get(controller), trajectory);
    try (Writer out =
            new BufferedWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8));
        CsvWriter csv = CsvCells.writer(out)) {
      if (floatingCarData) {
        FloatingCarData.write(chosen.scenario(), trajectory, out);
      } else {
        TrajectoryTable.write(chosen.scenario(), trajectory, csv);
      }
    }
    if (result.status() == RunResult.Status.OK) {
      return MainCommand.DONE;
    }
    MainCommand.warn(result.status().word() + ": " + result.message());
    return MainCommand.RUNS_FAILED;
  }
}
