package org.ecoplatoon.cli.plugins;

import java.nio.file.Path;
import org.ecoplatoon.study.plugins.PluginProject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "new-plugin",
    description =
        "Write a small Maven project for a plug-in. Until you add a library, a JDK alone builds it.",
    footer = "  ecoplatoon new-plugin controller my-idea")
public final class NewPluginCommand implements Runnable {
  @Parameters(
      index = "0",
      paramLabel = "KIND",
      description = "controller, predictor, car-following, energy, leader or metric.")
  private String kind = "";

  @Parameters(
      index = "1",
      paramLabel = "DIR",
      description = "A new or empty folder. Its name gives the id.")
  private Path folder = Path.of("");

  @Override
  public void run() {
    System.out.println(new PluginProject(kind, folder).write());
  }
}
