package org.ecoplatoon.tasks.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ecoplatoon.analysis.tuning.TrialCheck;
import org.ecoplatoon.analysis.tuning.TrialLog;
import org.ecoplatoon.analysis.tuning.TrialRunner;
import org.ecoplatoon.analysis.tuning.TunedStudy;
import org.ecoplatoon.analysis.tuning.Tuning;
import org.ecoplatoon.analysis.tuning.TuningFolder;
import org.ecoplatoon.analysis.tuning.TuningOutput;
import org.ecoplatoon.analysis.tuning.TuningSnapshot;
import org.ecoplatoon.report.FrontierReport;
import org.ecoplatoon.results.StudySnapshot;
import org.ecoplatoon.results.files.AtomicFiles;
import org.ecoplatoon.results.writing.OverwritePolicy;
import org.ecoplatoon.results.writing.PreparedStudy;
import org.ecoplatoon.simulation.ExitHook;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.tasks.Host;

/** A tuning that is ready to be run into a folder. Both products write through this. */
record PreparedTuning(Tuning tuning, TuningSnapshot snapshot) {
  /**
   * The tuning that a folder describes, with the code of today. Throws InputException if that can
   * no longer be had, or the host does not trust it.
   */
  static PreparedTuning of(TuningFolder folder, Host host) {
    List<PreparedStudy> studies =
        folder.studies().stream().map(each -> PreparedStudy.of(each, host.catalog())).toList();
    Tuning tuning =
        stored(folder, studies.stream().map(each -> host.trusted(each.plan())).toList());
    List<StudySnapshot> copies = studies.stream().map(PreparedStudy::snapshot).toList();
    return new PreparedTuning(
        tuning, TuningSnapshot.of(tuning, folder.manifest().options(), copies));
  }

  /** {@code plans} are those of the folder's studies. */
  static Tuning stored(TuningFolder folder, List<StudyPlan> plans) {
    return SearchOptions.tuning(
        SearchOptions.stored(folder.manifest().options()),
        plans.getFirst(),
        Optional.of(plans.getLast()).filter(each -> plans.size() > 1));
  }

  /** Runs the trials that the folder lacks. However this ends, it keeps the finished ones. */
  FrontierReport run(Path path, OverwritePolicy policy, int jobs, Host host, Progress progress) {
    // The runner comes first, so that a scenario that cannot be run leaves no folder behind.
    try (var runner = new TrialRunner(tuning, jobs, progress);
        var output = TuningOutput.claim(path, snapshot, policy, FrontierReport.fileNames());
        var log = new TrialLog(output.folder(), runner::run);
        var hint =
            new ExitHook(() -> TuningFolder.cautionWithCommand(path).ifPresent(host::tell))) {
      TuningFolder folder = output.folder();
      boolean writes = !folder.manifest().complete();
      new TrialCheck(runner::run, progress).beforeResuming(path, log.stored());
      List<Tuning.Point> points = new ArrayList<>();
      if (writes && log.stored().isEmpty()) {
        FrontierReport.of(tuning, points).write(folder.path());
      }
      tuning.run(
          log::score,
          writes ? progress : Progress.NONE,
          found -> {
            points.addAll(found);
            if (writes) {
              FrontierReport.of(tuning, points).write(folder.path());
            }
          });
      log.finish();
      if (writes) {
        TunedStudy.all(tuning, folder, points)
            .forEach((name, text) -> AtomicFiles.write(folder.path().resolve(name), text));
      }
      output.finish();
      return FrontierReport.of(tuning, points);
    }
  }
}
