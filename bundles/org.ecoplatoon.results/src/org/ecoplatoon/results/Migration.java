package org.ecoplatoon.results;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ecoplatoon.model.study.Study;

/**
 * Brings what one release wrote up to the form of the next, in memory. A folder may have been begun
 * by one release and finished by another, so a step goes by what the folder holds, and leaves alone
 * what is up to date.
 */
interface Migration {
  void upgradeManifest(JsonObject json);

  void upgradeStudy(Study study, Manifest manifest);

  /** How to get the cell of each column of runs.csv that the release did not write. */
  Map<String, Function<ResultFile, String>> laterColumns();

  /** Whether a run was stored with this status and message only because the heap was full. */
  boolean ranOutOfMemory(String status, String message);

  /** Says so if the folder has runs in which the release looked for no warnings. */
  Optional<String> uncheckedRuns(ResultFolder folder);

  /** The release's wrong results that bear on this study, and that have been corrected since. */
  List<String> corrections(Study study, Manifest manifest);
}
