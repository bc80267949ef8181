package org.ecoplatoon.results.checking;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.EarlierVersion;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;

/** Runs a sample of finished cases again, before rows of other code are put beside them. */
public record UpgradeCheck(StudyPlan plan, int jobs, Progress progress) {
  /**
   * The folder's manifest as it must be before the code of {@code now} adds rows.
   *
   * @throws DisagreementException if the sample differs
   */
  public Manifest beforeResuming(ResultFolder folder, Manifest now) {
    Manifest before = folder.manifest();
    if (ResumeCheck.toProduct(before, now.code()).isEmpty()) {
      if (ForeignSample.isNeeded(before)) {
        checkForeignCode(folder);
      }
      return before;
    }
    List<EarlierVersion> earlier = new ArrayList<>(before.earlierVersions());
    afterUpgrade(List.of(folder)).ifPresent(earlier::add);
    return before.madeBy(now, earlier);
  }

  /**
   * Checks folders that one earlier code wrote, in the order of their cases. Empty if they have no
   * case.
   *
   * @throws DisagreementException if the sample differs
   */
  public Optional<EarlierVersion> afterUpgrade(List<ResultFolder> folders) {
    Map<Integer, List<String>> finished = CaseSample.finished(folders);
    if (finished.isEmpty()) {
      return Optional.empty();
    }
    Manifest earlier = folders.getFirst().manifest();
    List<Integer> sample = CaseSample.of(finished, plan.sweep(), earlier.seed());
    progress.say(
        "EcoPlatoon or its libraries have changed since version "
            + Wording.printable(earlier.version())
            + " ran "
            + Wording.count(finished.size(), "case")
            + ". Running "
            + sample.size()
            + " of them again.");
    boolean identical = true;
    for (ResultFolder folder : folders) {
      List<Integer> own =
          sample.stream()
              .filter(
                  each ->
                      each >= folder.manifest().firstCase() && each <= folder.manifest().lastCase())
              .toList();
      Differences found = rerun(folder, own);
      if (found.areDifferent()) {
        throw disagreement(folder, found, own.size());
      }
      identical &= found.agreement() == Agreement.IDENTICAL;
    }
    progress.say(
        "They agree: their results are "
            + (identical ? "identical" : "equal to rounding")
            + ". "
            + ResultFolder.MANIFEST
            + " records both versions.");
    return Optional.of(EarlierVersion.of(earlier, List.copyOf(finished.keySet()), sample));
  }

  private void checkForeignCode(ResultFolder folder) {
    List<Integer> cases =
        CaseSample.of(CaseSample.finished(List.of(folder)), plan.sweep(), folder.manifest().seed());
    if (cases.isEmpty()) {
      return;
    }
    progress.say(
        "What the study's programs or plug-ins load may have changed. Running "
            + Wording.count(cases.size(), "finished case")
            + " again.");
    ForeignSample sample = ForeignSample.run(folder, cases, plan, jobs, progress);
    if (!sample.changed().isEmpty()) {
      throw disagreement(folder, sample.changed().values().iterator().next(), cases.size());
    }
    sample.unrepeatable().forEach(label -> progress.warn(Repetition.warning(label)));
  }

  private Differences rerun(ResultFolder folder, List<Integer> cases) {
    var found = new Differences();
    if (!cases.isEmpty()) {
      try (RowComparison comparison = RowComparison.ofNumbers(folder)) {
        comparison.rerun(plan, cases, jobs, progress, found);
      }
    }
    return found;
  }

  private DisagreementException disagreement(ResultFolder folder, Differences found, int cases) {

    return new DisagreementException(
        folder.path()
            + ": finished cases were run again, and now give other results: "
            + found.headline(cases, "case")
            + "\n"
            + found.examples()
            + "\n"
            + ResumeCheck.explanation(folder, plan, found.softwareChanges())
            + "\nNothing was added to them.",
        "To redo them, in place of the old results: "
            + folder.redoCommand()
            + "\nTo keep them, finish the study with what began it, or copy the folder first.");
  }
}
