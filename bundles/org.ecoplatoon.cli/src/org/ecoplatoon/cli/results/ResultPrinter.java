package org.ecoplatoon.cli.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.ecoplatoon.cli.console.ExitCodes;
import org.ecoplatoon.cli.console.ProgressBar;
import org.ecoplatoon.cli.console.Terminal;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.report.Briefing;
import org.ecoplatoon.report.Comparison;
import org.ecoplatoon.report.ConsumptionReport;
import org.ecoplatoon.report.Headline;
import org.ecoplatoon.report.Scorecard;
import org.ecoplatoon.report.SideReport;
import org.ecoplatoon.report.Signs;
import org.ecoplatoon.report.page.Report;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.RunLogs;
import org.ecoplatoon.results.Submission;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.run.ReplayCache;

/** Prints a result's comparison, and writes its report. */
public final class ResultPrinter {
  private ResultPrinter() {}

  /**
   * Prints the finding and the key figures, or if {@code full} every table. Returns the exit code.
   */
  public static int print(
      ResultFolder results, Summary summary, List<SideReport> sides, boolean full) {
    Manifest manifest = summary.manifest();
    if (full) {
      System.out.print(new Comparison(summary).toText() + ConsumptionReport.toText(summary));
      sides.forEach(side -> System.out.print("\n" + side.toText()));
      System.out.println();
      Briefing.wrapped(new Headline(summary).text()).forEach(System.out::println);
    } else {
      System.out.print(new Briefing(summary, sides).toText());
      System.out.println(
          "For all figures"
              + (summary.findings().isEmpty() ? "" : " and the cures")
              + ", add --full or run: ecoplatoon report "
              + Wording.forTerminal(results.path())
              + results.trustOptions(results.path()));
    }
    if (!manifest.shard().isWhole()) {
      System.out.println(
          "This is only " + manifest.shard() + ". The merge command joins the shards.");
    }
    return summary.allFinished() ? ExitCodes.DONE : ExitCodes.RUNS_FAILED;
  }

  /**
   * Returns the exit code. If {@code replays} throws InputException, the report has no
   * trajectories.
   */
  public static int printAndWrite(ResultFolder results, Supplier<ReplayCache> replays) {
    return printAndWrite(results, replays, List.of());
  }

  static int printAndWrite(
      ResultFolder results, Supplier<ReplayCache> replays, List<String> charted) {
    var report = new Report(results);
    report.chart(charted, "--chart");
    int exitCode = print(results, report.summary(), SideReport.of(results, Signs.PLAIN), true);
    if (write(report, results, replays)) {
      nameScorecards(results, report.summary());
    }
    return exitCode;
  }

  /**
   * The same with the brief form. {@code sayDone} follows the figures, so that the finding is
   * first.
   */
  public static int briefAndWrite(
      ResultFolder results, Supplier<ReplayCache> replays, Runnable sayDone) {
    var report = new Report(results);
    List<SideReport> sides = SideReport.of(results, Signs.PLAIN);
    int exitCode = print(results, report.summary(), sides, false);
    sayDone.run();
    if (write(report, results, replays) && Scorecard.saysMore(report.summary(), sides)) {
      nameScorecards(results, report.summary());
    }
    return exitCode;
  }

  /** Returns whether the report was made. */
  private static boolean write(Report report, ResultFolder results, Supplier<ReplayCache> replays) {
    var logs = new RunLogs(results.path());
    if (!logs.files().isEmpty()) {
      System.err.println(
          "What "
              + Wording.count(logs.files().size(), "run")
              + " printed is in "
              + logs.folder()
              + ".");
    }
    if (!Files.isWritable(results.path())) {
      Terminal.warn(
          results.path()
              + " is read-only, so no report was made. Copy it, and report on the copy.");
      return false;
    }
    Set<String> warnings = new LinkedHashSet<>();

    boolean written;
    try {
      written =
          report.write(
              () -> replays.get().showing(() -> ProgressBar.onStandardError("repeated run")),
              Progress.NONE,
              warnings::add);
    } catch (InputException fault) {
      throw new InputException(
          fault.getMessage()
              + "\nOnly the report is missing. Once that is mended: ecoplatoon report "
              + Wording.forTerminal(results.path())
              + results.trustOptions(results.path()));
    } finally {
      ProgressBar.wipe();
    }
    warnings.forEach(Terminal::warn);
    if (!written) {
      Terminal.warn(
          "a run is writing to " + results.path() + ", and will make the report when it ends.");
      return false;
    }
    System.err.println("The report is " + results.path().resolve(ResultFolder.REPORT) + ".");
    if (!results.manifest().complete() || report.summary().runsOutOfMemory() > 0) {
      System.err.println(howToFinish(results));
    }
    return true;
  }

  private static void nameScorecards(ResultFolder results, Summary summary) {
    for (Scorecard card : Scorecard.of(summary)) {
      System.err.println(
          "The scorecard of "
              + Wording.printable(card.label())
              + " is "
              + results.path().resolve(ResultFolder.REPORT_FILES).resolve(card.fileName())
              + ".");
    }
  }

  private static String howToFinish(ResultFolder results) {
    Path path = results.path();
    if (!Submission.isIn(path)) {
      return "To finish the study: " + results.resumeCommand();
    }
    Submission submission = Submission.read(path);
    return (submission.shards() - submission.unfinished(path).size())
        + " of "
        + Wording.count(submission.shards(), "shard")
        + " finished; their cases count once all are merged. Wait for the jobs, or: ecoplatoon submit "
        + Wording.forTerminal(path)
        + results.trustOptions(path);
  }
}
