package org.ecoplatoon.study.plugins;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.ParameterPath;

/**
 * A small plug-in project that Maven or a JDK alone builds. The name of its folder gives its id.
 */
public record PluginProject(String kind, Path folder) {
  /** The parts of a project that depend on its kind. */
  private record Template(String kind, String title, String main, String point, String element) {}

  private static final String MAIN = "Main.txt";

  /** The class of examples/plugin that a new predictor starts from. */
  private static final String EXAMPLE = "CausalSpc";

  private static final List<Template> TEMPLATES =
      List.of(
          new Template("controller", "Controller", MAIN, "controllers", "controller"),
          new Template(
              "predictor",
              "Predictor for the eco-driving problem",
              EXAMPLE + ".java",
              "controllers",
              "controller"),
          new Template("car-following", "Model of a human driver", MAIN, "carFollowing", "model"),
          new Template("energy", "Energy model", MAIN, "energyModels", "model"),
          new Template("leader", "Leader profile", MAIN, "leaderProfiles", "profile"),
          new Template("metric", "Metric", MAIN, "metrics", "metric"),
          new Template("reader", "Reader of a file format", MAIN, "readers", "reader"));

  /** Throws InputException for an unknown kind, or a folder that is not new or empty. */
  public PluginProject {
    if (!kinds().contains(kind)) {
      throw new InputException(
          "there is no kind " + Wording.quote(kind) + ". " + Wording.suggest(kind, kinds()));
    }
    String[] existing = folder.toFile().list();
    if (existing != null && existing.length > 0) {
      throw InputException.in(folder, "this folder is not empty. Name a new one.");
    }
  }

  /** In the order in which they are offered. */
  public static List<String> kinds() {
    return TEMPLATES.stream().map(Template::kind).toList();
  }

  public static String titleOf(String kind) {
    return template(kind).title();
  }

  private static Template template(String kind) {
    return TEMPLATES.get(kinds().indexOf(kind));
  }

  /** Returns what to do next. Throws InputException if the folder cannot be written. */
  public String write() {
    String id = id();
    try {
      writeProject(template(kind), id);
      ApiLibraries.write(Files.createDirectories(folder.resolve("lib")));
    } catch (IOException fault) {
      throw InputException.cannot("write", folder, fault);
    }
    return "Wrote the "
        + kind
        + " plug-in "
        + id
        + ". Its README.md says how to use it. Build and test it with:\n  "
        + Wording.forTerminal(folder.resolve(File.separatorChar == '/' ? "build" : "build.cmd"));
  }

  public String id() {
    String words =
        String.valueOf(folder.toAbsolutePath().normalize().getFileName())
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("^-|-$", "");
    Catalog builtIn = Contributions.builtIn();
    boolean taken =
        builtIn.entries().stream()
            .anyMatch(
                entry -> entry.id().equals(words) && entry.bundle().startsWith("org.ecoplatoon."));
    return words.matches("[a-z].*") && !taken && !ParameterPath.RESERVED.matcher(words).matches()
        ? words
        : ("my-" + words).replaceFirst("-$", "-plugin");
  }

  private void writeProject(Template template, String id) throws IOException {
    String type =
        Arrays.stream(id.split("-"))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining())
            + "Plugin";
    String javaPackage = "plugins." + id.replace("-", "") + "plugin";
    boolean isReader = kind.equals("reader");
    String sources = javaPackage.replace('.', '/') + "/" + type;
    Map<String, String> values =
        Map.of(
            "package org.example;",
            "package " + javaPackage + ";",
            "class " + EXAMPLE + " ",
            "class " + type + " ",
            "@VERSION@",
            Contributions.productVersion(),
            "@ID@",
            id,
            "@TYPE@",
            type,
            "@PACKAGE@",
            javaPackage,
            "@POINT@",
            template.point(),
            "@ELEMENT@",
            template.element(),
            "@ATTRIBUTES@",
            isReader ? " endings=\"trip\" sample=\"sample.trip\"" : "");
    Map<String, String> files =
        new HashMap<>(
            Map.ofEntries(
                Map.entry("pom.xml", "pom.txt"),
                Map.entry("build", "build"),
                Map.entry("build.cmd", "build.cmd"),
                Map.entry("Build.java", "Build.txt"),
                Map.entry(".gitignore", "gitignore"),
                Map.entry("README.md", "README.md"),
                Map.entry("plugin.xml", "plugin.xml"),
                Map.entry("META-INF/MANIFEST.MF", "MANIFEST.MF"),
                Map.entry("find-jdk.sh", "find-jdk.sh"),
                Map.entry("try.study", kind + "/try.study"),
                Map.entry("src/" + sources + ".java", kind + "/" + template.main()),
                Map.entry("test/" + sources + "Test.java", kind + "/Test.txt")));
    if (isReader) {
      files.put("resources/sample.trip", "reader/sample.trip");
    }
    for (Map.Entry<String, String> file : files.entrySet()) {
      try (InputStream resource =
          PluginProject.class.getResourceAsStream("/templates/" + file.getValue())) {
        String text = new String(resource.readAllBytes(), StandardCharsets.UTF_8);
        for (Map.Entry<String, String> value : values.entrySet()) {
          text = text.replace(value.getKey(), value.getValue());
        }
        Path target = folder.resolve(file.getKey()).toAbsolutePath();
        Files.createDirectories(target.resolveSibling(""));
        Files.writeString(target, text);
      }
    }
    folder.resolve("build").toFile().setExecutable(true);
  }
}
