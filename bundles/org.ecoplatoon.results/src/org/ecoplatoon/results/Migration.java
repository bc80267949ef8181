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
  default void upgradeManifest(JsonObject json) {}

  default void upgradeSubmission(JsonObject json) {}

  default void upgradeStudy(Study study, Manifest manifest) {}

  /** How to get the cell of each column that the release did not write. */
  Map<String, Function<ResultFile, String>> laterColumns(ResultTable table);

  /** Whether a run was stored with this status and message only because the heap was full. */
  default boolean ranOutOfMemory(String status, String message) {
    return false;
  }

  /** Says so if the folder has runs in which the release looked for no warnings. */
  default Optional<String> uncheckedRuns(ResultFolder folder) {
    return Optional.empty();
  }

  /** Says so if the folder lacks a figure that it would lead with today. */
  default Optional<String> lackedFigures(ResultFolder folder) {
    return Optional.empty();
  }

  /** The release's wrong results that bear on this study, and that have been corrected since. */
  default List<String> corrections(Study study, Manifest manifest) {
    return List.of();
  }
}
