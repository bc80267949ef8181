package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds a plug-in from the bodies of its controllers' classes, without starting a process. */
final class PluginSources {
  private PluginSources() {}

  /** Each class's id is its name in small letters. Returns the jar. */
  static Path build(Path folder, String bundle, Map<String, String> bodies) throws IOException {
    Path work = Files.createDirectories(folder.resolve(bundle + "-sources"));
    Path classes = Files.createDirectories(work.resolve("classes"));
    List<String> options =
        new ArrayList<>(List.of("-proc:none", "-g", "-d", classes.toString(), "-cp", libraries()));
    var xml = new StringBuilder("<plugin><extension point='org.ecoplatoon.api.controllers'>");
    for (Map.Entry<String, String> body : bodies.entrySet()) {
      String name = body.getKey();
      String source =
          "package trial; import java.util.*; import java.nio.file.*; import org.ecoplatoon.api.*;"
              + (" public class " + name + " implements ControlMethod {" + body.getValue() + "}");
      options.add(Files.writeString(work.resolve(name + ".java"), source).toString());
      xml.append(
          "<controller id='" + name.toLowerCase(Locale.ROOT) + "' class='trial." + name + "'/>");
    }
    call("javac", options);
    Files.writeString(classes.resolve("plugin.xml"), xml + "</extension></plugin>");
    Path manifest =
        Files.writeString(
            work.resolve("manifest"),
            "Bundle-ManifestVersion: 2\nBundle-SymbolicName: "
                + bundle
                + ";singleton:=true\nImport-Package: org.ecoplatoon.api\n");
    Path jar = folder.resolve(bundle + ".jar");
    call(
        "jar",
        List.of(
            "-c", "-f", jar.toString(), "-m", manifest.toString(), "-C", classes.toString(), "."));
    return jar;
  }

  private static String libraries() throws IOException {
    try (Stream<Path> jars = Files.list(Product.HOME.resolve("plugins"))) {
      return jars.map(Path::toString)
          .filter(jar -> jar.contains("ecoplatoon.api"))
          .collect(Collectors.joining(":"));
    }
  }

  private static void call(String tool, List<String> options) {
    var output = new StringWriter();
    var writer = new PrintWriter(output);
    int code =
        ToolProvider.findFirst(tool)
            .orElseThrow()
            .run(writer, writer, options.toArray(String[]::new));
    assertEquals(0, code, output.toString());
  }
}
