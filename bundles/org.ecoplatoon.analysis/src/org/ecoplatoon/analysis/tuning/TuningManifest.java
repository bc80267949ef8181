package org.ecoplatoon.analysis.tuning;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.Migrations;
import org.ecoplatoon.results.files.JsonFiles;

/**
 * What tuning.json says: what is searched, in which studies and by which code. It holds no clock
 * time and no path.
 *
 * @param complete false until every file is written
 * @param options all that decide the search, by their flags, with the defaults spelt out
 * @param studies the one that is tested, and then the one for training if that is another
 * @param tunedStudies the name of a file for each limit on the time gap
 */
public record TuningManifest(
    int format,
    boolean complete,
    Map<String, List<String>> options,
    List<Manifest> studies,
    List<String> tunedStudies) {
  static final int FORMAT = 1;

  /** Throws unless the parts fit together. */
  public TuningManifest {
    if (studies.isEmpty()
        || studies.size() > TuningFolder.COPIES.size()
        || !tunedStudies.stream().allMatch(TunedStudy::isName)) {
      throw new IllegalArgumentException("the parts do not fit together");
    }
  }

  TuningManifest withComplete(boolean isComplete) {
    return new TuningManifest(format, isComplete, options, studies, tunedStudies);
  }

  static TuningManifest read(Path file) {
    return JsonFiles.read(file, TuningManifest.class, FORMAT, TuningManifest::upgrade);
  }

  private static void upgrade(JsonObject json) {
    json.getAsJsonArray("studies")
        .forEach(study -> Migrations.upgradeManifest(study.getAsJsonObject()));
  }
}
