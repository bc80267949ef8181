package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.ecoplatoon.results.ResultFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Repeating, splitting and losing runs in a real SUMO. */
@SecondLane
class SumoRunsOutsideCheck {
  private static final String TRAFFIC =
      "<vType id='car'/><route id='r' edges='road'/><flow id='f' type='car' route='r' end='9999' probability='0.6' departLane='random' departSpeed='max'/>";

  private SumoFolder sumo;

  @BeforeEach
  void build(@TempDir Path folder) throws Exception {
    sumo = new SumoFolder(Files.createDirectory(folder.resolve("my$road")));
    sumo.straightRoad(2, 800);
    sumo.scenario(
        40, TRAFFIC, "", "<tripinfo-output value='out/trips.xml'/><random value='true'/>");
  }

  private List<ProcessHandle> sumos() {
    return ProcessHandle.allProcesses()
        .filter(each -> each.info().commandLine().orElse("").contains(sumo.path() + "/tmp/"))
        .toList();
  }

  @Test
  void theSameSeedGivesTheSameBytesHoweverItIsRun() throws Exception {
    String study =
        sumo.study(
            "cavShare='0.3'",
            "<controller type='d3pc' groupSize='2'/><controller type='all-human'/><sweep parameter='seed' values='1 2'/>");
    sumo.run("run", study, "--noise", "0.1", "--jobs", "2", "--out", "whole").expect(0, "");
    assertNotEquals(
        sumo.numbers("whole/runs.csv", "energy_kj").get(0),
        sumo.numbers("whole/runs.csv", "energy_kj").get(2));
    for (String shard : List.of("1", "2")) {
      sumo.run(
              "run",
              study,
              "--noise",
              "0.1",
              "--jobs",
              "1",
              "--shard",
              shard + "/2",
              "--out",
              "shards/" + shard)
          .expect(0, "");
    }
    assertFalse(Files.exists(sumo.path().resolve("out")));
    Files.delete(sumo.path().resolve("a.net.xml"));
    sumo.run("merge", "shards", "--out", "merged").expect(0, "");
    Results.assertSameBytes(sumo.path().resolve("whole"), sumo.path().resolve("merged"));
    sumo.run("reproduce", "merged").expect(0, "dentical");
    String printed = new ProcessBuilder("sumo", "--version").start().inputReader().readLine();
    assertEquals(
        List.of("SUMO " + printed.replaceFirst(".* ", "")),
        ResultFolder.open(sumo.path().resolve("merged")).manifest().software());
    assertEquals(0, sumo.path().resolve("tmp").toFile().list().length);
  }

  @Test
  void runsThatStartTogetherNeverShareAPort() throws Exception {
    sumo.scenario(2, TRAFFIC, "", "");
    String study =
        sumo.study("", "<controller type='all-human'/><sweep parameter='seed' values='1:32'/>");
    sumo.runWithFewPorts("run", study, "--jobs", "16", "--out", "results").expect(0, "");
    assertEquals(Collections.nCopies(32, "ok"), sumo.texts("results/runs.csv", "status"));
  }

  @Test
  void theReportAfterARunStartsNoSumoAndALaterOneKeepsToItsJobs() throws Exception {
    sumo.write(
        "noted",
        "#!/bin/sh\necho start >>"
            + "'"
            + sumo.path()
            + "/log'\nsumo \"$@\"\necho end >>'"
            + sumo.path()
            + "/log'\n");
    assertTrue(sumo.path().resolve("noted").toFile().setExecutable(true));
    String study =
        sumo.study(
            "cavShare='0.3' program='" + sumo.path() + "/noted'",
            "<controller type='all-human'/><controller type='acc'/><sweep parameter='seed' values='1 2 3'/>");
    Path log = sumo.path().resolve("log");
    Path report = sumo.path().resolve("results/report.html");
    sumo.run("run", study, "--out", "results").expect(0, "");
    assertEquals(6, Collections.frequency(Files.readAllLines(log), "start"));
    String fromKeptRuns = Files.readString(report);
    Files.delete(log);
    Files.delete(report);
    sumo.run("report", "results", "--jobs", "1").expect(0, "");
    assertTrue(String.join(" ", Files.readAllLines(log)).matches("start end( start end)+"));
    assertEquals(fromKeptRuns, Files.readString(report));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "program='absent-sumo'|was not found. Install SUMO",
        "program='sumo --no-such-option'|No option with the name 'no-such-option'",
        "cavTypes='cars'|Did you mean \"car\"?",
        "openLanes='rod'|no edge or lane"
      },
      quoteCharacter = '`')
  void aFaultyStartIsNamed(String attributes, String cause) throws Exception {
    sumo.run("run", sumo.study(attributes, "<controller type='acc'/>"), "--out", "results")
        .expect(1, cause);
    assertEquals(List.of(), sumos());
  }

  @Test
  void aBadScenarioGivesSumosMessageWithoutItsTemporaryPlace() throws Exception {
    sumo.scenario(40, TRAFFIC.replace("edges='road'", "edges='nowhere'"), "", "");
    sumo.run("run", sumo.study("", "<controller type='acc'/>"), "--out", "results")
        .expect(1, "The edge 'nowhere' within the route 'r' is not known");
    Files.delete(sumo.path().resolve("a.net.xml"));
    sumo.run("run", "a.study", "--out", "other").expect(1, "File 'a.net.xml' is not accessible");
  }

  private ProcessHandle awaitSumo() throws Exception {
    List<ProcessHandle> found = new ArrayList<>();
    Results.await(
        "SUMO to drive",
        () ->
            found.addAll(
                sumos().stream()
                    .filter(each -> each.info().command().orElse("").endsWith("/sumo"))
                    .filter(each -> each.info().totalCpuDuration().orElseThrow().toMillis() > 300)
                    .toList()));
    return found.getFirst();
  }

  private void signal(String name, long process) throws Exception {
    Product.start(sumo.path(), Map.of(), "bash", "-c", "kill -" + name + " " + process)
        .finish()
        .expect(0, "");
  }

  @ParameterizedTest
  @CsvSource({"SEGV, SUMO ended with exit code 139", "STOP, SUMO stopped answering"})
  void aCrashOrAHangFailsOnlyItsRun(String signal, String message) throws Exception {
    String study =
        sumo.study(
            "", "<controller type='acc'/><sweep parameter='sumo.duration' values='9000 5'/>");
    Product.Running running =
        sumo.start("run", study, "--jobs", "1", "--timeout", "5", "--out", "results");
    signal(signal, awaitSumo().pid());
    running.finish().expect(1, "");
    assertEquals(List.of("failed", "ok"), sumo.texts("results/runs.csv", "status"));
    assertTrue(sumo.texts("results/runs.csv", "message").getFirst().startsWith(message));
    assertEquals(List.of(), sumos());
  }

  @Test
  void aKillLeavesNoSumoEvenIfItHangsAndTheStudyResumes() throws Exception {
    String study =
        sumo.study(
            "cavShare='0.2'",
            "<controller type='acc'/><sweep parameter='sumo.duration' values='5 900'/>");
    Product.Running running = sumo.start("run", study, "--jobs", "1", "--out", "results");
    signal("STOP", awaitSumo().pid());
    running.process().children().forEach(ProcessHandle::destroyForcibly);
    running.finish();
    Results.await(
        "SUMO and its files to go",
        () -> sumos().isEmpty() && sumo.path().resolve("tmp").toFile().list().length == 0);
    sumo.run("run", "results", "--resume").expect(0, "1 run in");
  }
}
