package org.ecoplatoon.ui.desk;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.ui.PlatformUI;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.study.Plugins;
import org.ecoplatoon.ui.widgets.Watched;

/**
 * The state of the workbench, which it offers as a service.
 *
 * @param folder the one that the navigator shows, and new studies go to
 * @param findings those of each open study
 */
public record Desk(
    Plugins plugins,
    Watched<Catalog> catalogs,
    Programs programs,
    Watched<Path> folder,
    Watched<Map<Path, List<Finding>>> findings,
    RunControl runs) {
  public static Desk create(Plugins plugins, Path folder) {
    return new Desk(
        plugins,
        new Watched<>(plugins.load()),
        new Programs(),
        new Watched<>(folder),
        new Watched<>(Map.of()),
        new RunControl());
  }

  public Catalog catalog() {
    return catalogs.get();
  }

  public static Desk get() {
    return Objects.requireNonNull(PlatformUI.getWorkbench().getService(Desk.class));
  }

  public void report(Path study, List<Finding> found) {
    Map<Path, List<Finding>> all = new TreeMap<>(findings.get());
    all.put(study, found);
    all.values().removeIf(List::isEmpty);
    findings.set(all);
  }

  /** The first of "name", "name-2", ... that nothing in the folder is called. */
  public static Path freeName(Path folder, String name, String extension) {
    Path path = folder.resolve(name + extension);
    for (int number = 2; Files.exists(path); number++) {
      path = folder.resolve(name + "-" + number + extension);
    }
    return path;
  }

  /**
   * How a study names a file: relatively if it lies with the study, so the two can move together.
   */
  public static String reference(Path file, Path study) {
    Path folder = study.resolveSibling("");
    Path normal = file.normalize();
    return normal.startsWith(folder)
        ? folder.relativize(normal).toString().replace(File.separatorChar, '/')
        : normal.toString();
  }
}
