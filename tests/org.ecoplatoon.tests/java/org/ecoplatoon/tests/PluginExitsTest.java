package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ecoplatoon.results.ResultFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plug-in that ends the process, or never answers, must be named and must not pass. */
@SecondLane
class PluginExitsTest {
  private static final String NO_PARAMETERS =
      "public List<Parameter> parameters() { return List.of(); }";

  @TempDir Path folder;

  private static String stepping(String statements) {
    return NO_PARAMETERS
        + "public Controller create(Settings settings, ControlContext context) { return (now, commands) -> {"
        + statements
        + "Arrays.fill(commands, 0); return Controller.Outcome.FALL_BACK; }; }";
  }

  private Product run(Object... arguments) throws Exception {
    return Product.run(folder, "-Duser.home=" + folder, arguments);
  }

  private Product study(Path jar, String controllers) throws Exception {
    return run(
        "run",
        Studies.PAPER_CASE,
        "--set",
        "leader.duration=5",
        "--plugins",
        jar,
        "--controllers",
        controllers,
        "--timeout",
        "2",
        "--out",
        "results",
        "--overwrite");
  }

  @Test
  void anExitFailsOnlyItsOwnRun() throws Exception {
    Path jar =
        PluginSources.build(
            folder,
            "quitter",
            Map.of(
                // The constants of two slots must not confuse the search for the call.
                "Step",
                stepping(
                    "try { if (now.time() > 1.25 + System.nanoTime() / 9876543210987654321e9) System.exit(0); } catch (Exception e) { }"),
                "Reference",
                stepping("java.util.function.IntConsumer end = System::exit; end.accept(3);"),
                "Loading",
                "static { if (true) System.exit(0); }" + stepping(""),
                "Checking",
                "public void check(Settings settings) { System.exit(0); }" + stepping("")));
    study(jar, "ovm1,step,reference,loading")
        .expect(1, "System.exit(0), which a plug-in may not make, in trial.Step")
        .expect(1, "System.exit(3)")
        .expect(1, "System.exit(0), which a plug-in may not make, in trial.Loading");
    List<String> statuses = new ArrayList<>();
    ResultFile.forEachRow(
        folder.resolve("results/runs.csv"), row -> statuses.add(row.text("status")));
    assertEquals(List.of("ok", "failed", "failed", "failed"), statuses);
    run("check-plugin", jar)
        .expect(1, "FAILED  finite output: a call of System.exit(0)")
        .expect(
            1, "FAILED  determinism: trial.Checking.check() failed with a call of System.exit(0)");
  }

  @Test
  void anExitByAnotherWayNamesThePluginAndFails() throws Exception {
    Path jar =
        PluginSources.build(
            folder, "sly", Map.of("Sly", stepping("Runtime.getRuntime().exit(0);")));
    run("check-plugin", jar).expect(1, "error: the plug-in sly ended EcoPlatoon, in trial.Sly");
  }

  @Test
  void anyQuestionThatHangsEndsWithTheTimeout() throws Exception {
    String hang = "{ while (true) { java.util.concurrent.locks.LockSupport.parkNanos(1000000); } }";
    Path jar =
        PluginSources.build(
            folder,
            "stuck",
            Map.of(
                "Checking", "public void check(Settings settings)" + hang + stepping(""),
                "Sizing",
                    "public long requiredMemory(Settings settings, PlatoonLayout layout, int samples)"
                        + hang
                        + stepping("")));
    study(jar, "ovm1,checking").expect(2, "trial.Checking.check() did not return within 2 s");
    run("check-plugin", jar, "--timeout", "1")
        .expect(1, "FAILED  finite output: trial.Checking.check() did not return within 1 s")
        .expect(
            1, "FAILED  finite output: trial.Sizing.requiredMemory() did not return within 1 s");
  }
}
