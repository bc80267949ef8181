package org.ecoplatoon.results;

import java.nio.file.Path;
import java.util.Optional;
import org.ecoplatoon.results.files.AtomicFiles;

/**
 * Where a result keeps its hard stop. That is a result of its own, so no mean, finding or exit code
 * of the study covers it.
 */
public record HardStopFolder(ResultFolder owner) {
  public static final String NAME = "hard-stop";

  public Path path() {
    return owner.path().resolve(NAME);
  }

  /** Empty unless what lies there was made from the owner's study. It may be incomplete. */
  public Optional<ResultFolder> open() {
    String study = owner.manifest().files().getOrDefault(ResultFolder.STUDY, "");
    return Optional.of(path())
        .filter(ResultFolder::isOne)
        .map(ResultFolder::open)
        .filter(found -> found.manifest().inputs().getFirst().sha256().equals(study));
  }

  /** For when the owner's runs are replaced. Anything else of that name stays. */
  public void delete() {
    open().ifPresent(found -> AtomicFiles.delete(found.path()));
  }
}
