package org.ecoplatoon.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.study.Plugins;
import picocli.CommandLine.Option;

/** The option that all commands with contributions share. */
final class PluginOption {
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "Load the plug-in jars of a folder.")
  private List<Path> folders = new ArrayList<>();

  private Optional<Catalog> loaded = Optional.empty();

  Catalog loadCatalog() {
    if (loaded.isEmpty()) {
      loaded = Optional.of(new Plugins(folders).load());
      loaded.get().faults().forEach(MainCommand::warn);
    }
    return loaded.get();
  }
}
