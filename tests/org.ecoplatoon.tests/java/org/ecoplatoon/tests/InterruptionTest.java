package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.files.FolderLock;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real processes that are stopped, killed, starved of disk or started twice. */
class InterruptionTest {
  @TempDir static Path folder;
  private static Path study;

  @BeforeAll
  static void runWithoutInterruption() throws Exception {
    study = Results.writeHeldStudy(folder);
    run("run", study, "--out", "whole", "--allow-programs").expect(0, "");
  }

  private static Product run(Object... arguments) throws Exception {
    return Commands.run(folder, arguments);
  }

  /** In a process group of its own, as under a terminal. Returns once five cases are written. */
  private static Product.Running startHeld(String out) throws Exception {
    Files.writeString(folder.resolve("hold"), "");
    Product.Running running =
        Product.start(
            folder,
            Map.of(),
            "setsid",
            "env",
            "--default-signal=INT",
            Product.SCRIPT,
            "run",
            study,
            "--out",
            out,
            "--allow-programs");
    Path runs = folder.resolve(out).resolve("runs.csv");
    Results.await("five cases", () -> Files.exists(runs) && Files.readAllLines(runs).size() == 11);
    return running;
  }

  @AfterEach
  void release() throws IOException {
    Files.deleteIfExists(folder.resolve("hold"));
  }

  @ParameterizedTest
  @CsvSource({"INT, -, 130", "TERM, -, 143", "KILL, -, 137", "KILL, '', 137"})
  void aSignalToTheGroupOrTheScriptLosesNothing(String signal, String group, int exitCode)
      throws Exception {
    String out = signal + group;
    Product.Running running = startHeld(out);
    List<ProcessHandle> family = running.process().descendants().toList();
    Product.start(
            folder,
            Map.of(),
            "bash",
            "-c",
            "kill -" + signal + " -- " + group + running.process().pid())
        .finish()
        .expect(0, "");
    running
        .finish()
        .expect(
            exitCode, signal.equals("KILL") ? "" : "To go on: ecoplatoon run " + out + " --resume");
    Results.await(
        "Java to end",
        () -> family.stream().noneMatch(each -> each.info().command().orElse("").endsWith("java")));
    // A killed process loses its name a moment before its last thread drops the lock.
    Results.await("the lock to go", () -> !FolderLock.isBusy(folder.resolve(out)));
    release();
    ResultFolder stopped = ResultFolder.open(folder.resolve(out));
    assertFalse(stopped.manifest().complete());
    assertEquals(5, stopped.wholeCases());
    run("run", study, "--out", out, "--resume", "--allow-programs").expect(0, "6 runs in");
    Results.assertSameBytes(folder.resolve("whole"), folder.resolve(out));
  }

  @Test
  void aSecondProcessCanReadButNotWrite() throws Exception {
    Product.Running first = startHeld("busy");
    run("run", study, "--out", "busy", "--overwrite", "--allow-programs")
        .expect(2, "another run is writing");
    run("report", "busy").expect(1, "INCOMPLETE: the study stopped after 5 of 8");
    assertFalse(Files.exists(folder.resolve("busy/report.html")));
    release();
    first.finish().expect(0, "");
    Results.assertSameBytes(folder.resolve("whole"), folder.resolve("busy"));
  }

  /** A limit on file size fails a write in mid-row as a full disk does, and needs no mount. */
  @Test
  void aFailedWriteLosesNothing() throws Exception {
    Path large =
        Files.writeString(
            folder.resolve("large.study"),
            Results.STUDY
                .replace("\"12\"", "\"60\"")
                .replace("\"150\"", "\"10\"")
                .replace("<human/>", "<human/>".repeat(40)));
    Product.start(
            folder,
            Map.of(),
            "prlimit",
            "--fsize=400000",
            Product.SCRIPT,
            "run",
            large,
            "--out",
            "full")
        .finish()
        .expect(2, "The finished cases are kept");
    assertEquals(400_000, Files.size(folder.resolve("full/vehicles.csv")));
    run("report", "full").expect(1, "INCOMPLETE");
    run("run", "full", "--resume").expect(0, "");
    run("run", large, "--out", "roomy").expect(0, "");
    Results.assertSameBytes(folder.resolve("roomy"), folder.resolve("full"));
  }

  @Test
  void aChangedPluginIsRefusedAndTheFoldersCopyServes() throws Exception {
    Path source = folder.resolve("plugin");
    Product.start(folder, Map.of(), "cp", "-r", Studies.ROOT.resolve("examples/plugin"), source)
        .finish()
        .expect(0, "");
    Callable<Product> build =
        () ->
            Product.start(
                    folder,
                    Map.of("JAVA_HOME", "no JDK"),
                    source.resolve("build"),
                    Product.HOME,
                    "jars")
                .finish()
                .expect(0, "");
    Callable<Product> resume =
        () ->
            run(
                "run",
                Results.writeStudy(folder),
                "--controllers",
                "time-gap",
                "--plugins",
                "jars",
                "--out",
                "mine",
                "--resume");
    build.call();
    resume.call().expect(0, "12 runs");
    Results.edit(folder.resolve("mine/result.json"), "\"complete\": true", "\"complete\": false");
    Results.edit(source.resolve("src/org/example/TimeGap.java"), "import ", "\nimport ");
    build.call();
    resume.call().expect(2, "the plug-in org.example.timegap has changed");
    Product.run(folder, "", "reproduce", "mine").expect(2, "add --plugins mine/used-plugins");
    run("run", "mine", "--resume", "--plugins", "mine/used-plugins").expect(0, "");
  }
}
