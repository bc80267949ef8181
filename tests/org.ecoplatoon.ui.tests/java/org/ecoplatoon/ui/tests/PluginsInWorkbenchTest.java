package org.ecoplatoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.study.plugins.Plugins;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.PluginActions;
import org.junit.jupiter.api.Test;

class PluginsInWorkbenchTest extends WindowFixture {
  private static final Path PRODUCT =
      ROOT.resolve("product/batch/target/products/org.ecoplatoon.batch/linux/gtk/x86_64");

  /** Builds the example plug-in with another default headway. */
  private Path build(String headway) throws Exception {
    Path copy = folder.resolve("source " + headway);
    Path example = ROOT.resolve("examples/plugin");
    try (Stream<Path> files = Files.walk(example)) {
      for (Path file : files.toList()) {
        Files.copy(
            file, copy.resolve(example.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    Path source = copy.resolve("src/org/example/TimeGap.java");
    Files.writeString(
        source, Files.readString(source).replace("\"s\", 2,", "\"s\", " + headway + ","));

    call(copy.resolve("build").toString(), PRODUCT.toString(), copy.toString());
    return copy.resolve("time-gap.jar");
  }

  @Test
  void aPluginIsInstalledReplacedAndRemovedWhileAStudyIsOpen() throws Exception {
    open(SMALL.replace("d3pc", "time-gap"));
    awaitText("preview status", "no controller \"time-gap\" is installed");
    try {
      for (String headway : List.of("2", "3")) {
        PluginActions.install(workbench(), build(headway));
        tab("Controllers");
        assertEquals(headway, find("time-gap.headway", Text.class).getText());
        assertEquals(401, charted("gap", "time-gap").getYSeries().length);
      }
      assertEquals(1, Plugins.userJars().size());
    } finally {
      Plugins.userJars().forEach(jar -> PluginActions.remove(workbench(), jar));
      Editors.page().hideView(Editors.page().findView("org.ecoplatoon.ui.contributions"));
    }
    awaitText("preview status", "no controller \"time-gap\" is installed");
  }

  @Test
  void thePreviewStartsAProgramOnlyAfterConfirmation() throws Exception {
    Files.copy(ROOT.resolve("examples/python/ovm.py"), folder.resolve("ovm.py"));
    open(
        SMALL.replace(
            "type=\"d3pc\"", "type=\"external\" program=\"python3 ovm.py\" p1=\"0.8\" p2=\"0.5\""));
    awaitText("preview status", "not allowed");
    Button allow = find("Allow Its Programs\u2026", Button.class);
    confirmSoon("Allow Them");
    allow.notifyListeners(SWT.Selection, new Event());
    assertArrayEquals(
        charted("speed", "external").getYSeries(), charted("speed", "ovm1").getYSeries(), 1e-9);
  }

  private static void call(String... command) throws Exception {
    var builder = new ProcessBuilder(command);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1");
    assertEquals(0, builder.inheritIO().start().waitFor());
  }

  /** {@code changes} are pairs of a text in its class and what replaces it. */
  private Path buildTemplate(String kind, String name, String... changes) throws Exception {
    Path project = folder.resolve(name);
    call(PRODUCT.resolve("ecoplatoon").toString(), "new-plugin", kind, project.toString());
    try (Stream<Path> files = Files.walk(project.resolve("src"))) {
      Path source = files.filter(Files::isRegularFile).findFirst().orElseThrow();
      for (int i = 0; i < changes.length; i += 2) {
        Files.writeString(source, Files.readString(source).replace(changes[i], changes[i + 1]));
      }
    }
    call(project.resolve("build").toString());
    return project.resolve("dist/" + name + ".jar");
  }

  @Test
  void aPluginTakesAFileAndTextAndShowsItsSignalAndItsLog() throws Exception {
    Files.writeString(folder.resolve("w.txt"), "12345");
    try {
      PluginActions.install(
          workbench(),
          buildTemplate(
              "controller",
              "idea",
              "api.Signal;",
              "api.*;",
              "  private static final Signal",
              "static final FileParameter FILE = new FileParameter(\"weights\", \"\");"
                  + "static final TextParameter NOTE = new TextParameter(\"note\", \"hello\", \"\"); static final Signal",
              "Parameters.of(HEADWAY)",
              "Parameters.of(HEADWAY, FILE, NOTE)",
              "settings.get(HEADWAY);",
              "settings.get(HEADWAY); context.log(settings.get(NOTE) + settings.get(FILE).toFile().length());"));
      Editors.page().hideView(Editors.page().findView("org.ecoplatoon.ui.contributions"));
      open(SMALL.replace("d3pc", "idea"));
      tab("Controllers");
      assertEquals("hello", find("idea.note", Text.class).getText());
      type("idea.weights", "absent.txt");
      awaitText("idea.weights message", "weights cannot be used");
      type("idea.weights", "w.txt");
      type("idea.note", "1,5 & size ");
      command("org.ecoplatoon.ui.run");
      find("figures", Table.class);
      assertEquals("12345", Files.readString(folder.resolve("a-results/used-files/w.txt")));

      tab("Trajectories");
      double wanted = 2 + 2 * charted("speed", "idea").getYSeries()[100];
      assertEquals(
          charted("gap", "idea").getYSeries()[100] - wanted,
          charted("signal", "idea").getYSeries()[100],
          0.31);
      inDialogWith(
          "log",
          () -> click("Log\u2026"),
          () -> {
            StyledText log = find("log", StyledText.class);
            assertEquals("1,5 & size5", log.getText());
            log.getShell().close();
          });
    } finally {
      Editors.page().closeAllEditors(false);
      Plugins.userJars().forEach(jar -> PluginActions.remove(workbench(), jar));
      Editors.page().hideView(Editors.page().findView("org.ecoplatoon.ui.contributions"));
    }
  }

  @Test
  void aPluginsLeaderIsFollowedAndItsMetricIsAddedRunAndCharted() throws Exception {
    try {
      PluginActions.install(workbench(), buildTemplate("leader", "dip"));
      PluginActions.install(workbench(), buildTemplate("metric", "braking"));
      Editors.page().hideView(Editors.page().findView("org.ecoplatoon.ui.contributions"));
      open(
          SMALL
              .replace("<leader", "<leader profile='dip'")
              .replace("</study>", "<sweep parameter='leader.depth' values='0.5 0.9'/></study>"));
      tab("Settings");
      click("Add a Metric");
      type("metric.braking.threshold", "0.1");
      command("org.ecoplatoon.ui.run");
      find("figures", Table.class);
      List<String[]> rows =
          Files.readAllLines(folder.resolve("a-results/runs.csv")).stream()
              .map(line -> line.split(","))
              .toList();
      int column = List.of(rows.getFirst()).indexOf("metric.braking");
      double[] ofD3pc =
          Stream.of(rows.get(1), rows.get(3))
              .mapToDouble(row -> Double.parseDouble(row[column]))
              .toArray();
      assertTrue(
          ofD3pc[0] > 0
              && Files.readString(folder.resolve("a-results/resolved.study"))
                  .contains("threshold=\"0.1\""));

      tab("Energy and Metrics");
      choose("Measure", "braking (s)");
      assertArrayEquals(ofD3pc, charted("scatter", "d3pc").getYSeries());
      tab("Heat Map");
      choose("Quantity", "braking");
      assertEquals(
          100 * (1 - ofD3pc[0] / Double.parseDouble(rows.get(2)[column])),
          view("heat map").plot().heat().orElseThrow().value(0, 0),
          1e-9);
    } finally {
      Editors.page().closeAllEditors(false);
      Plugins.userJars().forEach(jar -> PluginActions.remove(workbench(), jar));
      Editors.page().hideView(Editors.page().findView("org.ecoplatoon.ui.contributions"));
    }
  }
}
