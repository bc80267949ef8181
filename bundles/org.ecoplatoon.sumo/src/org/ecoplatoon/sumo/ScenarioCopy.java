package org.ecoplatoon.sumo;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A scenario's files in a temporary folder. SUMO writes a scenario's outputs beside it, and runs
 * must neither disturb each other nor replace the user's own.
 */
final class ScenarioCopy implements AutoCloseable {
  private final SumoConfiguration scenario;
  private final Path folder;

  ScenarioCopy(SumoConfiguration scenario) throws IOException {
    this.scenario = scenario;
    folder = Files.createTempDirectory("ecoplatoon-sumo");
    try {
      for (Path output : scenario.outputFolders()) {
        Files.createDirectories(placeOf(output));
      }
      for (Path file : scenario.movableFiles()) {
        Files.createDirectories(placeOf(file).resolveSibling(""));
        Files.copy(file, placeOf(file));
      }
    } catch (IOException fault) {
      close();
      throw fault;
    }
  }

  /** With its whole path, so that any relative name stays within the folder. */
  private Path placeOf(Path file) {
    return folder.resolve("files").resolve(Objects.requireNonNull(file.getRoot()).relativize(file));
  }

  Path folder() {
    return folder;
  }

  Path configuration() {
    return placeOf(scenario.file());
  }

  /** The same text whenever and wherever it ran. */
  String withoutPlaces(String text) {
    return text.replace(configuration().resolveSibling("") + File.separator, "")
        .replace(folder.resolve("files").toString(), "");
  }

  @Override
  public void close() {
    try (Stream<Path> paths = Files.walk(folder)) {
      paths.toList().reversed().forEach(each -> each.toFile().delete());
    } catch (IOException | UncheckedIOException gone) {
      // What is left lies in the temporary folder.
      return;
    }
  }
}
