package org.ecoplatoon.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.LaunchArguments;
import org.ecoplatoon.ui.memory.SavedWindow;
import org.ecoplatoon.ui.workspace.FolderEntry;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/**
 * What the workbench starts with.
 *
 * @param files studies, result folders and speed files to open
 * @param folder the current folder: one that was named, that of the first file, or the last used
 */
record StartOptions(List<Path> files, Path folder, List<Path> plugins) {
  /** Takes the arguments that the launch script has marked as the user's. */
  static StartOptions parse(String[] all) {
    Iterator<String> arguments = LaunchArguments.onlyMarked(all).iterator();
    List<Path> files = new ArrayList<>();
    List<Path> folders = new ArrayList<>();
    List<Path> plugins = new ArrayList<>();
    while (arguments.hasNext()) {
      String argument = arguments.next();
      Path path = Path.of(argument).toAbsolutePath().normalize();
      if (argument.equals("--plugins") && arguments.hasNext()) {
        plugins.add(Path.of(arguments.next()));
      } else if (!Files.exists(path)) {
        throw new InputException(
            argument
                + " does not exist. Usage: ecoplatoon workbench [STUDY | DIR]... [--plugins DIR]");
      } else if (Files.isDirectory(path)
          && FolderEntry.typeOf(path).orElse(FolderEntry.Type.FOLDER) == FolderEntry.Type.FOLDER) {
        folders.addFirst(path);
      } else {
        files.add(path);
        folders.add(path.resolveSibling(""));
      }
    }
    return new StartOptions(files, folders.isEmpty() ? lastFolder() : folders.getFirst(), plugins);
  }

  private static Path lastFolder() {
    return SavedWindow.read(WorkbenchState.stateFolder())
        .folder()
        .or(StartOptions::folderOfFirstRelease)
        .filter(Files::isDirectory)
        .orElse(Path.of(System.getProperty("user.home"), "EcoPlatoon"));
  }

  /** Release 0.1.0 kept the current folder, and nothing else, in a file of its own. */
  private static Optional<Path> folderOfFirstRelease() {
    try {
      return Optional.of(
          Path.of(Files.readString(WorkbenchState.stateFolder().resolveSibling("folder"))));
    } catch (IOException | InvalidPathException none) {
      return Optional.empty();
    }
  }
}
