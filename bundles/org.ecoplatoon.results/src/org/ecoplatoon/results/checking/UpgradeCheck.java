package org.ecoplatoon.results.checking;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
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
      if (!plan.programs().isEmpty()) {
        checkPrograms(folder);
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
    List<Integer> finished = folders.stream().flatMap(each -> finished(each).stream()).toList();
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
    return Optional.of(EarlierVersion.of(earlier, finished, sample));
  }

  /** No hash covers what a program loads, such as a Python module, so only its results can tell. */
  private void checkPrograms(ResultFolder folder) {
    List<Integer> finished = finished(folder);
    if (finished.isEmpty()) {
      return;
    }
    List<Integer> sample = CaseSample.of(finished, plan.sweep(), folder.manifest().seed());
    progress.say(
        "The study starts programs, which may have changed. Running "
            + Wording.count(sample.size(), "finished case")
            + " again.");
    Differences found = rerun(folder, sample);
    if (!found.areDifferent()) {
      return;
    }
    if (rerun(folder, sample).examples().equals(found.examples())) {
      throw disagreement(folder, found, sample.size());
    }
    progress.warn(
        "the programs give other results each time, so a change in them cannot be found. Take anything random from the seed that they are sent.");
  }

  private static List<Integer> finished(ResultFolder folder) {
    List<Integer> numbers = new ArrayList<>(folder.manifest().firstCases(folder.wholeCases()));
    numbers.removeAll(new HashSet<>(folder.casesOutOfMemory()));
    return numbers;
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
            + ResumeCheck.explanation(folder, plan)
            + "\nNothing was added to them.",
        "To redo them, in place of the old results: "
            + folder.redoCommand()
            + "\nTo keep them, finish the study with what began it, or copy the folder first.");
  }
}
