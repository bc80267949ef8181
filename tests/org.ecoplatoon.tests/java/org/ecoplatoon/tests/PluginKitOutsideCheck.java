package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.statistics.ControllerSummary;
import org.ecoplatoon.results.statistics.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Projects from new-plugin, built by Maven outside the repository and run in the product. */
class PluginKitOutsideCheck {
  @TempDir Path folder;

  private Product run(Object... arguments) throws Exception {
    return Product.run(folder, "-Duser.home=" + folder, arguments);
  }

  private Path create(String kind, String name) throws Exception {
    Product made = Commands.run(folder, "new-plugin", kind, name);
    assertEquals(0, made.exitCode(), made.err());
    return folder.resolve(name);
  }

  private static Path build(Path project) throws Exception {
    var builder = new ProcessBuilder(project.resolve("build").toString()).redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("JAVA_TOOL_OPTIONS", Product.QUICK_START);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertTrue(process.waitFor() == 0 && output.contains("The test passed."), output);
    try (Stream<Path> jars = Files.list(project.resolve("dist"))) {
      return jars.findFirst().orElseThrow();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "controller",
        "predictor",
        "car-following",
        "energy",
        "leader",
        "metric",
        "reader"
      })
  void aNewProjectBuildsPassesAndRuns(String kind) throws Exception {
    Path project = create(kind, "My Idea");
    assertTrue(
        Files.exists(project.resolve("lib/javadoc/org/ecoplatoon/numerics/qp/QpSolver.html")));
    assertTrue(Files.exists(project.resolve("lib/src/org/ecoplatoon/api/Controller.java")));
    assertTrue(Files.exists(project.resolve("lib/src/org/ecoplatoon/numerics/qp/QpSolver.java")));
    assertTrue(
        Files.exists(
            project.resolve("lib/javadoc/org/ecoplatoon/ecodriving/EcoDrivingMethod.html")));
    Path jar = build(project);
    Product checked = run("check-plugin", jar);
    assertEquals(0, checked.exitCode(), checked.out() + checked.err());
    Files.copy(
        jar, Files.createDirectories(folder.resolve(".ecoplatoon/plugins")).resolve("a.jar"));
    Product ran = run("run", project.resolve("try.study"), "--out", "results");
    assertEquals(0, ran.exitCode(), ran.out() + ran.err());
    Manifest manifest = ResultFolder.open(folder.resolve("results")).manifest();
    assertEquals(1, (kind.equals("reader") ? manifest.readers() : manifest.plugins()).size());
    assertEquals(kind.equals("metric"), ran.out().contains("my-idea, s"), ran.out());
  }

  private static void edit(Path file, String text, String replacement) throws Exception {
    assertTrue(Files.readString(file).contains(text));
    Files.writeString(file, Files.readString(file).replace(text, replacement));
  }

  /**
   * The first is in the project's folder lib, and the second is a dependency that Maven fetches.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "org.ejml.dense.row.CommonOps_DDRM.trace(org.ejml.dense.row.CommonOps_DDRM.identity(6))|false",
        "org.apache.commons.math3.special.Gamma.gamma(4)|true"
      })
  void aLibraryLoadsAndFaultsShowTheNamesOfVariables(String six, boolean fetched) throws Exception {
    Path project = create("controller", "idea");
    edit(
        project.resolve("src/plugins/ideaplugin/IdeaPlugin.java"),
        "double headway = settings.get(HEADWAY);",
        "double headway = "
            + six
            + "; System.out.println(headway + \" \" + javax.xml.XMLConstants.class);"
            + "String absent = System.getProperty(\"absent\"); absent.length();");
    if (fetched) {
      edit(
          project.resolve("pom.xml"),
          "<dependencies>",
          "<dependencies><dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId><version>3.6.1</version></dependency>");
    }
    run(
            "run",
            project.resolve("try.study"),
            "--plugins",
            build(project),
            "--controllers",
            "idea",
            "--out",
            "results")
        .expect(1, "because \"absent\" is null");
    String log = Files.readString(folder.resolve("results/run-logs/case-1-controller-1.log"));
    assertTrue(
        log.startsWith("6.0 class javax.xml.XMLConstants\n") && log.contains("(IdeaPlugin.java:"),
        log);
  }

  /** A copy of a project under another name, with one text replaced in all its files. */
  private Path spoil(Path project, String name, String text, String replacement) throws Exception {
    Path copy = folder.resolve(name);
    try (Stream<Path> files = Files.walk(project)) {
      for (Path file :
          files
              .filter(Files::isRegularFile)
              .filter(each -> !each.toString().contains("javadoc"))
              .toList()) {
        Path target = copy.resolve(project.relativize(file).toString().replace("good", name));
        Files.createDirectories(target.getParent());
        Files.copy(file, target, StandardCopyOption.COPY_ATTRIBUTES);
        if (!file.startsWith(project.resolve("lib"))) {
          Files.writeString(
              target, Files.readString(file).replace("good", name).replace(text, replacement));
        }
      }
    }
    return Files.copy(
        build(copy), Files.createDirectories(folder.resolve("plugins")).resolve(name + ".jar"));
  }

  @Test
  void faultyPluginsAreNamedAndFailOnlyTheirOwnRuns() throws Exception {
    Path project = create("controller", "good");
    String done = "return Controller.Outcome.COMMANDED;";
    spoil(project, "unresolved", "api;version=\"[1.3,2)\"", "api;version=\"[9,10)\"");
    spoil(project, "twin", "id=\"twin\"", "id=\"d3pc\"");
    spoil(project, "thrower", done, "throw new IllegalStateException(\"oops\");");
    spoil(project, "nan", done, "commands[0] = Double.NaN;" + done);
    spoil(project, "stuck", done, "while (now.time() > 1) { Thread.onSpinWait(); }" + done);
    Path shared =
        spoil(
            project,
            "shared",
            "double headway = settings.get(HEADWAY);",
            "double headway = 2 + 0.01 * Thread.currentThread().threadId();");
    Files.writeString(folder.resolve("plugins/junk.jar"), "no zip");

    Product product =
        run(
            "run",
            Studies.example("emergency-brake"),
            "--out",
            "a",
            "--plugins",
            "plugins",
            "--timeout",
            "3",
            "--jobs",
            "1",
            "--controllers",
            "ovm1,unresolved,thrower,nan,stuck");
    assertEquals(1, product.exitCode(), product.err());
    for (String cause :
        List.of(
            "junk.jar cannot be loaded",
            "\"d3pc\" of plugins.twinplugin",
            "Unresolved requirement")) {
      assertTrue(product.err().contains(cause), product.err());
    }
    for (String cause :
        List.of(
            "unresolved.jar cannot be loaded",
            "IllegalStateException: oops, in plugins.throwerplugin",
            "returned NaN",
            "stuckplugin.GoodPlugin did not return")) {
      assertTrue(product.out().contains(cause), product.out());
    }
    assertEquals(
        List.of(4, 0, 0, 0, 0),
        Summary.of(ResultFolder.open(folder.resolve("a"))).controllers().stream()
            .map(ControllerSummary::finished)
            .toList());

    Product checked = run("check-plugin", shared);
    assertEquals(1, checked.exitCode());
    assertTrue(
        checked.out().contains("FAILED  determinism")
            && checked.out().contains("FAILED  no state shared"),
        checked.out());
  }
}
