package org.ecoplatoon.sumo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.InputFiles;

/**
 * A file that a scenario reads.
 *
 * @param place where its name puts it, which decides where a copy of it goes
 * @param source where it is read. That is elsewhere if its name has ".." after a symbolic link
 * @param isFixed whether it is reached by an absolute path, so that a copy would not be found
 */
public record ScenarioFile(Path place, Path source, boolean isFixed) {
  /** The file that this absolute path reaches. */
  static ScenarioFile at(Path path) {
    return of(path.normalize(), path, false);
  }

  /** The file of a name that stands in this one. */
  ScenarioFile named(String name) {
    return of(
        InputFiles.namedIn(name, place).normalize(),
        InputFiles.namedIn(name, source),
        isFixed || Path.of(name).isAbsolute());
  }

  private static ScenarioFile of(Path place, Path reached, boolean isFixed) {
    try {
      boolean isThere =
          !Files.exists(reached) || Files.exists(place) && Files.isSameFile(place, reached);
      return new ScenarioFile(
          place,
          isThere
              ? place
              : reached.resolveSibling("").toRealPath().resolve(reached.toFile().getName()),
          isFixed);
    } catch (IOException fault) {
      throw InputException.cannot("read", reached, fault);
    }
  }

  boolean exists() {
    return Files.isRegularFile(source);
  }
}
