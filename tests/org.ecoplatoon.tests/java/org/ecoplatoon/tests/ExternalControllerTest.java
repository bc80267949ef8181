package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.ecoplatoon.analysis.tuning.SearchRange;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Replay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExternalControllerTest {
  private static final String READY =
      "import sys,os,time\nsys.stdin.readline()\nprint('ready',flush=True)\nsys.stdin.readline()\n";

  @TempDir Path folder;

  private StudyPlan plan(String script, String attributes) throws IOException {
    Path file = Files.writeString(folder.resolve("my script.py"), script);
    return Studies.parse(
        "<leader duration='2'/><platoon><cav/></platoon><controller type='external' program='python3 \""
            + file
            + "\"' "
            + attributes
            + "/>");
  }

  private static RunResult allowAndRun(StudyPlan plan) {
    return Studies.run(plan.allowingPrograms(), "external", (state, fellBack) -> {});
  }

  @Test
  void thePythonExampleNeedsTheFlagAndDrivesLikeItsJavaTwin() throws Exception {
    Path study = Studies.example("python/python");
    Product refused = Commands.run(folder, "run", study, "--out", "a");
    assertEquals(2, refused.exitCode());
    assertTrue(
        refused.err().contains("ovm.py") && refused.err().contains("--allow-programs"),
        refused.err());
    Product allowed = Commands.run(folder, "run", study, "--out", "a", "--allow-programs");
    assertEquals(0, allowed.exitCode(), allowed.out() + allowed.err());
    assertEquals(
        0,
        Summary.of(ResultFolder.open(folder.resolve("a")))
            .controllers()
            .getLast()
            .rawSaving()
            .percent(),
        1e-6);
  }

  @Test
  void nothingStartsWithoutPermission() throws IOException {
    StudyPlan plan = plan("open(r'" + folder.resolve("started") + "','w')", "");
    assertTrue(
        Studies.run(plan, "external", (state, fellBack) -> {}).message().contains("not allowed"));
    assertFalse(Files.exists(folder.resolve("started")));
    allowAndRun(plan);
    assertTrue(Files.exists(folder.resolve("started")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1/0|ZeroDivisionError",
        "print('nan',flush=True)|answered \"nan\"",
        "print(True,flush=True)|answered \"True\"",
        "print(repr('1.5'),flush=True)|answered \"'1.5'\"",
        "print(1,2,flush=True)|not 1 numbers",
        "os._exit(3)|exit code 3"
      })
  void aChildsFaultIsShown(String line, String expected) throws IOException {
    RunResult result = allowAndRun(plan(READY + line, ""));
    assertEquals(RunResult.Status.FAILED, result.status());
    assertTrue(result.message().contains(expected), result.message());
  }

  @Test
  void aSilentChildTimesOutAndIsKilled() throws Exception {
    RunResult result =
        allowAndRun(
            plan(
                READY + "print(os.getpid(),file=sys.stderr,flush=True)\ntime.sleep(600)",
                "stepTimeout='1'"));
    assertTrue(result.message().contains("no answer within 1 s"), result.message());
    Optional<ProcessHandle> child =
        ProcessHandle.of(Long.parseLong(result.message().replaceFirst(".* ", "")));
    if (child.isPresent()) {
      child.get().onExit().get(30, TimeUnit.SECONDS);
    }
  }

  @Test
  void whatItWritesToStandardErrorIsTheRunsLog() throws IOException {
    StudyPlan plan =
        plan(
            READY
                + "print('fallback',flush=True)\nfor _ in sys.stdin: print('fallback',flush=True)\nprint('the end',file=sys.stderr)",
            "");
    assertEquals(
        "the end\n",
        Replay.ofCase(plan.allowingPrograms(), 1, () -> false).getFirst().result().log());
  }

  @Test
  void tuningLeavesTheTimeOutsAlone() throws IOException {
    assertEquals(
        List.of("p1", "p2", "p3", "p4"),
        SearchRange.of(plan("", ""), List.of()).get("external").stream()
            .map(range -> range.parameter().name())
            .toList());
  }

  @Test
  void trainingDataAndFallbackPass() throws IOException {
    String script =
        "import sys\nn=int(sys.stdin.readline().split('samples=')[1])\nrows=[sys.stdin.readline().split() for _ in range(n)]\n"
            + "assert n==1000 and all(r[0]=='sample' and len(r)==6 for r in rows)\nprint('ready',flush=True)\nfor _ in sys.stdin: print('fallback',flush=True)";
    RunResult result = allowAndRun(plan(script, "data='true'"));
    assertEquals(20, result.metrics().fallbackSteps(), result.message());
  }
}
