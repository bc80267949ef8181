package org.ecoplatoon.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ecoplatoon.input.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** For the help and the completion. A checkout's launcher starts the other product before this. */
@Command(
    name = "workbench",
    description = "Start the desktop workbench.",
    footer = "  ecoplatoon workbench examples/quickstart.study")
final class WorkbenchCommand implements Runnable {
  @Parameters(paramLabel = "STUDY", description = "Studies and result folders to open.")
  List<Path> files = new ArrayList<>();

  @Override
  public void run() {
    throw new InputException(
        "this is the headless product. The workbench has an archive of its own; start ecoplatoon-workbench in that.");
  }
}
