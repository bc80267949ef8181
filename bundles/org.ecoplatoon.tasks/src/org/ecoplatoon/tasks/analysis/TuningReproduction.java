package org.ecoplatoon.tasks.analysis;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ecoplatoon.analysis.tuning.TrialCheck;
import org.ecoplatoon.analysis.tuning.TrialLog;
import org.ecoplatoon.analysis.tuning.TrialRunner;
import org.ecoplatoon.analysis.tuning.TrialTable;
import org.ecoplatoon.analysis.tuning.TunedStudy;
import org.ecoplatoon.analysis.tuning.Tuning;
import org.ecoplatoon.analysis.tuning.TuningFolder;
import org.ecoplatoon.input.Encoding;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.InputFiles;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.report.FrontierReport;
import org.ecoplatoon.results.ResultFile;
import org.ecoplatoon.results.checking.Agreement;
import org.ecoplatoon.results.checking.Differences;
import org.ecoplatoon.results.checking.Reproduction;
import org.ecoplatoon.results.checking.ResumeCheck;
import org.ecoplatoon.results.files.CsvCells;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.tasks.Host;
import org.ecoplatoon.tasks.Work;

/**
 * Runs every trial of a tuning again. Of a finished one it also checks that the search makes these
 * trials, and that the frontier and the tuned studies follow from them. It writes nothing.
 */
public final class TuningReproduction {
  private final TuningFolder folder;
  private final List<StudyPlan> plans;
  private final Tuning tuning;
  private final List<TrialTable.Row> trials;

  private TuningReproduction(TuningFolder folder, Host host) {
    this.folder = folder;
    plans = folder.studies().stream().map(each -> host.trusted(each.plan(host.catalog()))).toList();
    tuning = PreparedTuning.stored(folder, plans);
    trials = folder.trials();
  }

  /** Throws InputException if the folder is damaged, or has no trial. */
  public static Work<Reproduction> prepare(Path path, int jobs, Host host) {
    var check = new TuningReproduction(TuningFolder.open(path), host);
    if (check.trials.isEmpty()) {
      throw InputException.in(
          path, "this holds no finished trial, so there is nothing to compare.");
    }
    TuningFolder.caution(path).ifPresent(host::warn);
    return new Work<>(
        () ->
            "Runs "
                + Wording.count(check.trials.size(), "trial")
                + " again, and compares the numbers. Nothing is written.",
        "trial",
        Optional.empty(),
        progress -> check.run(jobs, progress));
  }

  private Reproduction run(int jobs, Progress progress) {
    Differences found;
    try (var runner = new TrialRunner(tuning, jobs, progress)) {
      found = new TrialCheck(runner::run, progress).rerun(trials);
      if (folder.manifest().complete()) {
        compareChoices(runner, found);
      }
    }
    Set<String> changes = new LinkedHashSet<>();
    for (int i = 0; i < plans.size(); i++) {
      changes.addAll(ResumeCheck.toAnything(folder.studies().get(i), plans.get(i)));
    }
    changes.addAll(found.remarks());
    return new Reproduction(trials.size(), "trial", found, List.copyOf(changes));
  }

  private void compareChoices(TrialRunner runner, Differences found) {
    List<Tuning.Point> points = new ArrayList<>();
    try (var log = new TrialLog(folder, runner::run)) {
      tuning.run(log::score, Progress.NONE, points::addAll);
      log.finish();
    } catch (InputException departure) {
      found.add(Agreement.DIFFERENT, trials.size(), departure.message().toString());
      return;
    }
    compareFrontier(FrontierReport.of(tuning, points).table(), found);
    TunedStudy.all(tuning, folder, points)
        .forEach(
            (name, text) -> {
              Path file = folder.path().resolve(name);
              if (!Files.exists(file)
                  || !Encoding.decode(InputFiles.read(file, 100)).equals(text)) {
                found.remark(name + " was changed or removed, so it need not give these figures");
              }
            });
  }

  /** By the stored columns, since later versions may add some. */
  private void compareFrontier(List<List<String>> table, Differences found) {
    List<List<String>> left = new ArrayList<>(table.subList(1, table.size()));
    ResultFile.forEachRow(
        folder.path().resolve(TuningFolder.FRONTIER),
        row -> {
          String place = TuningFolder.FRONTIER + ", " + row.text("controller");
          if (left.isEmpty()) {
            found.add(Agreement.DIFFERENT, trials.size(), place + ": this row is no longer made");
            return;
          }
          Map<String, String> now = ResultFile.byColumn(table.getFirst(), left.removeFirst());
          now.keySet().retainAll(row.header());
          now.forEach(
              (column, cell) ->
                  found.compare(
                      trials.size(),
                      place + ", " + column,
                      row.text(column),
                      CsvCells.readText(cell),
                      true));
        });
    if (!left.isEmpty()) {
      found.add(Agreement.DIFFERENT, trials.size(), TuningFolder.FRONTIER + " lacks rows");
    }
  }
}
