package org.ecoplatoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.ecoplatoon.study.plugins.Contributions;
import org.ecoplatoon.ui.workspace.Editors;
import org.junit.jupiter.api.Test;

/** The built product as a process of its own, driven by real keys. */
class BuiltWorkbenchTest extends WindowFixture {
  /** From its archive, in a path with spaces. */
  private Process start(String product, String script, String... arguments) throws Exception {
    String name = script + "-" + Contributions.productVersion();
    Path apps = Files.createDirectories(folder.resolve("my apps"));
    Path archive = ROOT.resolve("target/dist/" + name + "-linux.tar.gz");
    assertEquals(
        0,
        new ProcessBuilder("tar", "xf", archive.toString(), "-C", apps.toString())
            .start()
            .waitFor());
    Path home = apps.resolve(name);
    List<String> command = new ArrayList<>(List.of(home.resolve(script).toString()));
    command.addAll(List.of(arguments));
    var builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(product + ".log").toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder
        .environment()
        .put(
            "JAVA_OPTS",
            "-XX:TieredStopAtLevel=1 -Decoplatoon.kernels=plain -Duser.home=" + folder);
    return builder.start();
  }

  private static String xdotool(String... arguments) {
    try {
      Process process =
          new ProcessBuilder(Stream.concat(Stream.of("xdotool"), Stream.of(arguments)).toList())
              .start();
      return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  /** Again and again, since a window that is still starting drops keys. */
  private static void pressUntil(Process script, String key, BooleanSupplier done) {
    long[] pressedAt = {System.nanoTime()};
    await(
        "the effect of " + key,
        () -> {
          if (!done.getAsBoolean() && System.nanoTime() - pressedAt[0] > 1_500_000_000L) {
            pressedAt[0] = System.nanoTime();
            script
                .children()
                .flatMap(
                    jvm ->
                        xdotool(
                                "search",
                                "--all",
                                "--onlyvisible",
                                "--pid",
                                "" + jvm.pid(),
                                "--name",
                                "EcoPlatoon")
                            .lines())
                .forEach(window -> xdotool("windowfocus", window, "sleep", "0.3", "key", key));
          }
          return done.getAsBoolean();
        });
  }

  @Test
  void writesTheSameResultAsTheCommandLine() throws Exception {
    Files.writeString(folder.resolve("a.study"), SMALL);
    // A key that arrives after the product has closed goes to the tests' own window.
    IBindingService ownKeys = PlatformUI.getWorkbench().getService(IBindingService.class);
    ownKeys.setKeyFilterEnabled(false);
    Process workbench = start("workbench", "ecoplatoon-workbench", "a.study");
    try {
      pressUntil(
          workbench, "F5", () -> Files.exists(folder.resolve("a-results")) || !workbench.isAlive());
      assertEquals(0, start("batch", "ecoplatoon", "run", "a.study", "--out", "batch").waitFor());
      pressUntil(workbench, "ctrl+q", () -> !workbench.isAlive());
    } finally {
      workbench.destroy();
      settle();
      ownKeys.setKeyFilterEnabled(true);
    }
    String log = Files.readString(folder.resolve("workbench.log"));
    assertEquals(0, workbench.waitFor(), log);
    assertFalse(log.contains("!ENTRY") || log.contains("incubator"), log);
    for (String name :
        List.of(
            "runs.csv",
            "vehicles.csv",
            "result.json",
            "resolved.study",
            "report-files/case-1-gap.svg")) {
      assertEquals(
          -1,
          Files.mismatch(folder.resolve("a-results/" + name), folder.resolve("batch/" + name)),
          name);
    }
    Editors.open(folder.resolve("batch"));
    click("Show Details");
    assertEquals("CAV1, kJ", find("all figures", Table.class).getItem(0).getText());
  }
}
