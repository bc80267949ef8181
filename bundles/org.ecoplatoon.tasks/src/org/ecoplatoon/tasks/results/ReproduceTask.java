package org.ecoplatoon.tasks.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ecoplatoon.analysis.tuning.TuningFolder;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.checking.Reproduction;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Host;
import org.ecoplatoon.tasks.Jobs;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.Task;
import org.ecoplatoon.tasks.Work;
import org.ecoplatoon.tasks.analysis.TuningReproduction;

/** Runs a result or a tuning again from its folder alone, and compares the numbers. */
public final class ReproduceTask implements Task<Reproduction> {
  @Override
  public List<Option> options() {
    return List.of(StoredRuns.RESULT, Jobs.OPTION);
  }

  @Override
  public Work<Reproduction> prepare(Answers answers, Host host) {
    Path path = answers.requiredPath(StoredRuns.RESULT);
    if (!ResultFolder.isOne(path) && TuningFolder.holdsTuning(path)) {
      return TuningReproduction.prepare(path, Jobs.count(answers), host);
    }
    StoredRuns stored = StoredRuns.open(answers, host);
    ResultFolder folder = stored.folder();
    if (!folder.manifest().complete()) {
      host.warn("these results are incomplete, so only their finished cases are compared.");
    }
    return new Work<>(
        () ->
            "Simulates "
                + Wording.count((long) folder.wholeCases() * stored.plan().labels().size(), "run")
                + " again, and compares the numbers. Nothing is written.",
        "run",
        Optional.empty(),
        progress -> Reproduction.of(folder, stored.plan(), Jobs.count(answers), progress));
  }
}
