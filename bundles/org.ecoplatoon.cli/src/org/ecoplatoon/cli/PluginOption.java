package org.ecoplatoon.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

  Catalog loadCatalog() {
    Catalog catalog = new Plugins(folders).load();
    catalog.faults().forEach(MainCommand::warn);
    return catalog;
  }
}
