package org.ecoplatoon.results;

import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.InputFiles;
import org.ecoplatoon.study.StudyPlan;

/** A study as a result folder describes it: all that the folder holds before its first row. */
public record StudySnapshot(Manifest manifest, Map<String, byte[]> files) {
  public static StudySnapshot of(StudyPlan plan) {
    Map<String, byte[]> files = ResolvedStudy.files(plan);
    Map<String, String> hashes = new LinkedHashMap<>();
    files.forEach((name, bytes) -> hashes.put(name, InputFiles.sha256(bytes)));
    Manifest manifest = Manifest.of(plan, hashes);

    manifest.keptJars().forEach(each -> files.put(ResultFolder.copyOf(each), each.jar()));
    return new StudySnapshot(manifest, files);
  }

  /**
   * That of an existing folder, so that what is run from it names the original inputs.
   *
   * @throws InputException if its copies of the study and the inputs were changed
   */
  public static StudySnapshot of(ResultFolder folder) {
    ChangeList.refuse(
        folder.path(),
        "this is no longer as it was written.",
        folder.changedCopies(),
        "Restore it, or name the original study.");
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (String name : folder.manifest().inputFiles()) {
      if (Files.exists(folder.path().resolve(name))) {
        files.put(name, InputFiles.read(folder.path().resolve(name), 1000));
      }
    }
    return new StudySnapshot(folder.manifest().withComplete(false), files);
  }

  /** As the code that {@code plan} has loaded would write it. */
  public StudySnapshot madeNow(StudyPlan plan) {
    return new StudySnapshot(manifest.madeBy(Manifest.of(plan, Map.of()), List.of()), files);
  }

  public StudySnapshot only(Shard shard) {
    return new StudySnapshot(manifest.withShard(shard), files);
  }
}
