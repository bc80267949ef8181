package org.ecoplatoon.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.ecoplatoon.report.Comparison;
import org.ecoplatoon.study.result.ResultFolder;
import org.ecoplatoon.study.result.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Print the comparison of a result folder again.")
final class ReportCommand implements Callable<Integer> {
  @Parameters(paramLabel = "DIR", description = "A result folder.")
  private Path folder = Path.of("");

  @Override
  public Integer call() {
    return print(ResultFolder.open(folder));
  }

  /** Returns the exit code. */
  static int print(ResultFolder results) {
    Summary summary = Summary.of(results);
    System.out.print(new Comparison(summary).toText());
    return summary.allFinished() ? MainCommand.DONE : MainCommand.RUNS_FAILED;
  }
}
