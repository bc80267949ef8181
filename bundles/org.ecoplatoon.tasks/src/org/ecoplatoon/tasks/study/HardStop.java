package org.ecoplatoon.tasks.study;

import java.util.function.Supplier;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.results.HardStopFolder;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.StudySnapshot;
import org.ecoplatoon.results.writing.OverwritePolicy;
import org.ecoplatoon.results.writing.ResultWriter;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.SuddenStops;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.run.ReplayCache;

/** Runs the hard stop that a result's study asks for. */
public final class HardStop {
  private HardStop() {}

  /**
   * Runs what the folder lacks of it. A shard has none, since the merged result gets it.
   *
   * @param own is asked only if there is a hard stop, for the plan of the result itself
   */
  public static void finish(
      ResultFolder results, Supplier<StudyPlan> own, int jobs, Progress progress) {
    var folder = new HardStopFolder(results);
    StudyDocument document = results.study();
    if (!results.manifest().shard().isWhole()
        || document.study().getHardStop() == 0
        || folder.open().filter(ResultFolder::isFinished).isPresent()) {
      return;
    }
    if (folder.open().isEmpty() && ResultFolder.isOne(folder.path())) {
      throw InputException.in(
          folder.path(),
          "the hard stop would replace these other results. Move them, and then: "
              + results.resumeCommand());
    }
    StudyPlan plan = own.get();
    if (SuddenStops.toHardStop(document, plan.catalog(), plan.bounds())) {
      StudyPlan stop = plan.derived(document);
      ResultWriter.run(
          new ReplayCache(stop),
          StudySnapshot.of(stop),
          folder.path(),
          OverwritePolicy.CONTINUE,
          jobs,
          after(plan.runs(), progress));
    }
  }

  /** Counts on from the study's own runs. */
  private static Progress after(long earlier, Progress progress) {
    return new Progress() {
      @Override
      public void report(double runsDone, long runs) {
        progress.report(earlier + runsDone, earlier + runs);
      }

      @Override
      public void say(String message) {
        progress.say(message);
      }

      @Override
      public void warn(String message) {
        progress.warn(message);
      }

      @Override
      public boolean isCancelled() {
        return progress.isCancelled();
      }
    };
  }
}
