package org.ecoplatoon.ui.workspace;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.ui.services.IServiceLocator;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.study.StudyFiles;
import org.ecoplatoon.study.plugins.Plugins;
import org.ecoplatoon.ui.memory.Drafts;
import org.ecoplatoon.ui.memory.RecentFiles;
import org.ecoplatoon.ui.widgets.WatchedValue;

/**
 * The state of the workbench, which it offers as a service.
 *
 * @param folder the one that the navigator shows, and new studies go to
 * @param findings those of each open study and result
 */
public record WorkbenchState(
    Plugins plugins,
    WatchedValue<Catalog> catalogs,
    AllowedPrograms programs,
    StudyFiles studyFiles,
    WatchedValue<Path> folder,
    WatchedValue<Map<Path, List<ListedProblem>>> findings,
    RunControl runs,
    RecentFiles recent,
    Drafts drafts) {
  public static WorkbenchState create(Plugins plugins, Path folder) {
    return new WorkbenchState(
        plugins,
        new WatchedValue<>(plugins.load()),
        new AllowedPrograms(),
        new StudyFiles(),
        new WatchedValue<>(folder),
        new WatchedValue<>(Map.of()),
        new RunControl(),
        new RecentFiles(stateFolder()),
        new Drafts(stateFolder()));
  }

  /** Under the user's home, since the launcher's configuration area is temporary. */
  public static Path stateFolder() {
    return Path.of(System.getProperty("user.home"), ".ecoplatoon", "workbench");
  }

  public Catalog catalog() {
    return catalogs.get();
  }

  /** From a part's site, a window or the workbench itself. */
  public static WorkbenchState of(IServiceLocator site) {
    return Objects.requireNonNull(site.getService(WorkbenchState.class));
  }

  public void report(Path opened, List<? extends ListedProblem> found) {
    Map<Path, List<ListedProblem>> all = new TreeMap<>(findings.get());
    all.put(opened, List.copyOf(found));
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
    if (normal.equals(folder)) {
      return ".";
    }
    return normal.startsWith(folder)
        ? folder.relativize(normal).toString().replace(File.separatorChar, '/')
        : normal.toString();
  }
}
