package org.ecoplatoon.results.checking;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;

/**
 * Finished cases that were run again, since no fingerprint covers what a program or a plug-in
 * loads, such as weights. Each controller is judged by itself, so that one which never repeats
 * itself cannot hide another's change.
 *
 * @param changed by label, what differs from the stored rows in the same way twice
 * @param failures by label, the message of one whose new runs all fail
 * @param unrepeatable the labels that gave other results each time
 */
record ForeignSample(
    Map<String, Differences> changed, Map<String, String> failures, List<String> unrepeatable) {

  static boolean isNeeded(Manifest manifest) {
    return manifest.startsPrograms() || !manifest.plugins().isEmpty();
  }

  static ForeignSample run(
      ResultFolder folder, List<Integer> cases, StudyPlan plan, int jobs, Progress progress) {
    Map<String, String> failures = new LinkedHashMap<>();
    Map<String, Differences> changed = rerun(folder, cases, plan, jobs, progress, failures);
    changed.values().removeIf(found -> !found.areDifferent());
    if (changed.isEmpty()) {
      return new ForeignSample(Map.of(), Map.of(), List.of());
    }
    Map<String, Differences> again = rerun(folder, cases, plan, jobs, progress, failures);
    List<String> unrepeatable =
        changed.entrySet().stream()
            .filter(each -> !failures.containsKey(each.getKey()))
            .filter(
                each ->
                    !Repetition.showsChange(
                        each.getValue(), again.getOrDefault(each.getKey(), new Differences())))
            .map(Map.Entry::getKey)
            .toList();
    unrepeatable.forEach(changed::remove);
    failures.keySet().retainAll(changed.keySet());
    return new ForeignSample(changed, failures, unrepeatable);
  }

  /** Leaves in {@code failures} the labels of which every run failed. */
  private static Map<String, Differences> rerun(
      ResultFolder folder,
      List<Integer> cases,
      StudyPlan plan,
      int jobs,
      Progress progress,
      Map<String, String> failures) {
    Map<String, Differences> found = new LinkedHashMap<>();
    try (RowComparison comparison = RowComparison.ofNumbers(folder)) {
      List<String> changes =
          comparison.rerun(
              plan,
              cases,
              jobs,
              progress,
              result -> {
                for (int i = 0; i < plan.labels().size(); i++) {
                  String label = plan.labels().get(i);
                  RunResult run = result.runs().get(i);
                  if (run.status() != RunResult.Status.FAILED) {
                    failures.remove(label);
                  } else if (!found.containsKey(label)) {
                    failures.put(label, run.message());
                  }
                  comparison.compareOne(
                      label, result, found.computeIfAbsent(label, first -> new Differences()));
                }
              });
      found.values().forEach(each -> each.addSoftwareChanges(changes));
    }
    return found;
  }
}
