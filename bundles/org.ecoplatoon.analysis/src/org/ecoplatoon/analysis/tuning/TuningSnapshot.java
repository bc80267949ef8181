package org.ecoplatoon.analysis.tuning;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ecoplatoon.results.StudySnapshot;

/**
 * A tuning as its folder describes it: all that the folder holds before its first trial.
 *
 * @param studies in the order of {@link TuningManifest#studies}
 */
public record TuningSnapshot(TuningManifest manifest, List<StudySnapshot> studies) {
  public static TuningSnapshot of(
      Tuning tuning, Map<String, List<String>> options, List<StudySnapshot> studies) {
    return new TuningSnapshot(
        new TuningManifest(
            TuningManifest.FORMAT,
            false,
            new TreeMap<>(options),
            studies.stream().map(StudySnapshot::manifest).toList(),
            tuning.limits().stream().map(each -> TunedStudy.name(each, tuning.limits())).toList()),
        studies);
  }

  /** The copies of the studies and their inputs, by their names in the folder. */
  Map<String, byte[]> files() {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (int i = 0; i < studies.size(); i++) {
      String folder = TuningFolder.COPIES.get(i) + "/";
      studies.get(i).files().forEach((name, bytes) -> files.put(folder + name, bytes));
    }
    return files;
  }
}
