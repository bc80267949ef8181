package org.ecoplatoon.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ecoplatoon.input.InputException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** Installs third-party bundles for the life of this process. */
public final class PluginFolder {
  private PluginFolder() {}

  /**
   * Installs every jar of a folder.
   *
   * @throws InputException naming the jar that cannot be used, and why
   */
  public static void install(Path folder) {
    Bundle self = FrameworkUtil.getBundle(PluginFolder.class);
    Map<Path, Bundle> installed = new LinkedHashMap<>();
    Path current = folder;
    try {
      self.start(Bundle.START_TRANSIENT);
      for (Path jar : jars(folder)) {
        current = jar;
        installed.put(jar, self.getBundleContext().installBundle(jar.toUri().toString()));
      }
      // Only now, because they may need each other.
      for (Map.Entry<Path, Bundle> each : installed.entrySet()) {
        current = each.getKey();
        if (each.getValue().getSymbolicName() == null) {
          throw new BundleException("its manifest has no Bundle-SymbolicName");
        }
        each.getValue().start(Bundle.START_TRANSIENT);
      }
    } catch (BundleException fault) {
      throw new InputException(
          current
              + ": this plug-in cannot be loaded: "
              + String.valueOf(fault.getMessage()).replaceAll("\\s+", " ").strip()
              + ". Rebuild it for this EcoPlatoon, or take it out of the folder.");
    }
  }

  private static List<Path> jars(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(folder + ": this is no folder. Name the one that holds the jars.");
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    } catch (IOException fault) {
      throw InputException.cannot("read", folder, fault);
    }
  }
}
