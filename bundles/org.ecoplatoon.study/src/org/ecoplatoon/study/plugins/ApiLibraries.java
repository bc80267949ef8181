package org.ecoplatoon.study.plugins;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;

/**
 * Fills a plug-in project's folder lib with all that the plug-in may use, and with nothing else.
 */
final class ApiLibraries {
  /**
   * The bundle of each tree of API packages. Each carries its sources, and the first all Javadoc.
   */
  private static final Map<String, String> BUNDLES =
      Map.of(
          "org.ecoplatoon.api", "org.ecoplatoon.api",
          "org.ecoplatoon.numerics", "org.ecoplatoon.numerics",
          "org.ecoplatoon.ecodriving", "org.ecoplatoon.control.predictive");

  /** Older than any class, or javac would compile the sources that it finds on a class path. */
  private static final FileTime LONG_AGO = FileTime.fromMillis(400_000_000_000L);

  private ApiLibraries() {}

  static void write(Path lib) throws IOException {
    for (String name : List.of("ejml-core", "ejml-ddense")) {
      Files.copy(jarOf("wrapped." + name), lib.resolve(name + ".jar"));
    }
    for (Map.Entry<String, String> api : BUNDLES.entrySet()) {
      String tree = api.getKey().replace('.', '/');
      try (FileSystem bundle = FileSystems.newFileSystem(jarOf(api.getValue()));
          FileSystem classes = newJar(lib.resolve(api.getKey() + ".jar"));
          FileSystem sources = newJar(lib.resolve(api.getKey() + "-sources.jar"))) {
        copy(bundle.getPath(tree), classes.getPath(tree));
        for (Path source : copy(bundle.getPath("src", tree), sources.getPath(tree))) {
          Files.setLastModifiedTime(source, LONG_AGO);
        }
        copy(bundle.getPath("src", tree), lib.resolve("src").resolve(tree));
        if (Files.exists(bundle.getPath("javadoc"))) {
          copy(bundle.getPath("javadoc"), lib.resolve("javadoc"));
        }
      }
    }
  }

  private static Path jarOf(String bundle) {
    return FileLocator.getBundleFileLocation(Platform.getBundle(bundle)).orElseThrow().toPath();
  }

  private static FileSystem newJar(Path file) throws IOException {
    return FileSystems.newFileSystem(file, Map.of("create", "true"));
  }

  /** Returns the new files. */
  private static List<Path> copy(Path from, Path to) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(from)) {
      files = all.filter(Files::isRegularFile).toList();
    }
    List<Path> copies =
        files.stream().map(file -> to.resolve(from.relativize(file).toString())).toList();
    for (int i = 0; i < files.size(); i++) {
      Files.createDirectories(copies.get(i).getParent());
      Files.copy(files.get(i), copies.get(i));
    }
    return copies;
  }
}
