package org.ecoplatoon.results.writing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.ecoplatoon.api.internal.SoftwareWatch;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.NamedFileCopies;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.RunLogs;
import org.ecoplatoon.results.Software;
import org.ecoplatoon.results.StudySnapshot;
import org.ecoplatoon.results.checking.DisagreementException;
import org.ecoplatoon.results.checking.UpgradeCheck;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.CaseResult;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.run.ReplayCache;
import org.ecoplatoon.study.run.StudyRunner;

/** Runs a study into a result folder, case by case. Both products write through this. */
public final class ResultWriter {
  private final ReplayCache replays;
  private final NamedFileCopies copies;
  private final int jobs;
  private final Progress progress;
  private final OutputFolder output;
  private Software recorded;

  private interface CaseSink {
    void accept(CaseResult result) throws IOException;
  }

  private ResultWriter(ReplayCache replays, int jobs, Progress progress, OutputFolder output) {
    this.output = output;
    recorded = output.results().manifest().usedSoftware();
    this.replays = replays;
    copies = new NamedFileCopies(replays.plan());
    this.jobs = jobs;
    this.progress = progress;
  }

  /** Runs the whole study, in place of any results that the folder holds. */
  public static ResultFolder run(StudyPlan plan, Path folder, int jobs, Progress progress) {
    return run(
        new ReplayCache(plan),
        PreparedStudy.of(plan).snapshot(),
        folder,
        OverwritePolicy.REPLACE,
        jobs,
        progress);
  }

  /**
   * Runs the cases that the folder lacks. However this ends, it keeps the finished ones.
   *
   * @param replays has the plan, and keeps the trajectories of a small one
   * @throws DisagreementException if the finished cases no longer give the results that they did
   * @throws InputException if the folder may not or cannot be written, or the heap is too small
   * @throws CancellationException if the progress asks for it, or the process is ending
   */
  public static ResultFolder run(
      ReplayCache replays,
      StudySnapshot snapshot,
      Path folder,
      OverwritePolicy policy,
      int jobs,
      Progress progress) {
    try (OutputFolder output = OutputFolder.claim(folder, snapshot, policy)) {
      if (policy == OverwritePolicy.REPLACE) {
        output.dropSubmission();
      }
      ResultFolder found = output.results();
      if (found.isFinished()) {
        return found;
      }
      output.begin(
          new UpgradeCheck(replays.plan(), jobs, progress)
              .beforeResuming(found, snapshot.manifest()));
      new ResultWriter(replays, jobs, progress, output).fill(output.results());
      return output.finish();
    }
  }

  private void fill(ResultFolder results) {
    Manifest manifest = results.manifest();
    int kept = results.wholeCases();
    List<Integer> again = results.casesOutOfMemory();
    List<Integer> missing = manifest.firstCases(manifest.cases()).subList(kept, manifest.cases());
    try (var tables = new TableWriter(results)) {
      if (!again.isEmpty()) {
        progress.say(
            "Running " + Wording.count(again.size(), "case") + " again that ran out of memory.");
        run(results, again, tables::replace);
      }
      tables.openAfter(kept == 0 ? 0 : manifest.firstCase() + kept - 1);
      if (!missing.isEmpty()) {
        run(results, missing, tables::append);
      }
      tables.force();
    } catch (IOException fault) {
      throw interrupted(results, InputException.cannot("write", results.path(), fault));
    }
  }

  private void run(ResultFolder results, List<Integer> cases, CaseSink sink) throws IOException {
    try (var watch = SoftwareWatch.open()) {
      StudyRunner.run(
          replays,
          cases,
          jobs,
          progress,
          result -> {
            record(watch.seen(), results.manifest());
            write(result, results, sink);
          });
    } catch (UncheckedIOException fault) {
      throw Objects.requireNonNull(fault.getCause());
    } catch (InputException fault) {
      throw interrupted(results, fault);
    }
  }

  /** Before the rows that it has made, so that no row lacks its record. */
  private void record(List<String> used, Manifest begun) {
    if (recorded.entries().containsAll(used)) {
      return;
    }
    var added =
        new Software(used.stream().filter(each -> !recorded.entries().contains(each)).toList());
    for (String change : begun.usedSoftware().changesTo(added)) {
      progress.warn(
          "the finished cases used another version, and "
              + ResultFolder.MANIFEST
              + " records both. "
              + change
              + ".");
    }
    recorded = recorded.and(used);
    output.begin(begun.withSoftware(recorded));
  }

  private static InputException interrupted(ResultFolder results, InputException cause) {
    return new InputException(
        cause.getMessage()
            + "\nThe finished cases are kept. Once that is mended: "
            + results.resumeCommand());
  }

  private void write(CaseResult result, ResultFolder results, CaseSink sink) {
    if (result.runs().stream().anyMatch(run -> run.status() == RunResult.Status.FAILED)) {
      Shutdown.requireNoneBehind(
          result.runs().stream().map(RunResult::message).toList(), replays.plan());
    }
    copies.requireUnchanged();
    new RunLogs(results.path()).write(result);
    try {
      sink.accept(result);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
