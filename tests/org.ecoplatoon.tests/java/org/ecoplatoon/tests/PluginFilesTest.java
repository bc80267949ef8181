package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ecoplatoon.input.InputFiles;
import org.ecoplatoon.results.ResultFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a plug-in takes and gives beside numbers: text, files, signals and printed lines. */
class PluginFilesTest {
  /** It accelerates by the number in its file, and records its measured speed and that number. */
  private static final String NET =
      """
      static final FileParameter WEIGHTS = new FileParameter("weights", "A number.");
      static final TextParameter NOTE = new TextParameter("note", "none", "Is printed.");
      static final Signal SEEN = new Signal("seen", "m/s");
      static final Signal WEIGHT = new Signal("weight", "");
      public List<Parameter> parameters() { return List.of(WEIGHTS, NOTE); }
      public List<Signal> signals() { return List.of(SEEN, WEIGHT); }
      public void check(Settings settings) { System.out.println("checked"); read(settings); }
      static double read(Settings settings) {
        try { return Double.parseDouble(Files.readString(settings.get(WEIGHTS))); }
        catch (java.io.IOException fault) { throw new java.io.UncheckedIOException(fault); }
      }
      public Controller create(Settings settings, ControlContext context) {
        double weight = read(settings);
        System.out.println(settings.get(NOTE) + " " + weight);
        Thread helper = new Thread(() -> System.err.println("from a thread"));
        helper.start();
        try {
          helper.join();
          if (settings.get(NOTE).equals("retrain") && !settings.get(WEIGHTS).toString().contains("used-files")) {
            Files.writeString(settings.get(WEIGHTS), "0.12345");
          }
        } catch (Exception fault) { throw new IllegalStateException(fault); }
        return (now, commands) -> {
          for (int cav = 0; cav < commands.length; cav++) {
            commands[cav] = weight;
            context.record(SEEN, cav, now.speed(context.layout().followerOf(cav)));
          }
          if (now.time() < 0.05) { context.record(WEIGHT, weight); }
          if (settings.get(NOTE).equals("chatty")) { System.out.print("x".repeat(100_000)); }
          return Controller.Outcome.COMMANDED;
        };
      }
      """;

  @TempDir static Path plugins;
  @TempDir Path folder;

  @BeforeAll
  static void build() throws Exception {
    PluginSources.build(plugins, "net", Map.of("Net", NET));
  }

  @BeforeEach
  void writeWeights() throws Exception {
    Files.writeString(
        Files.createDirectories(folder.resolve("studies/run 1")).resolve("w.txt"), "-0.5");
    Files.writeString(Files.createDirectories(folder.resolve("other")).resolve("w.txt"), "-0.25");
  }

  private Product run(Object... arguments) throws Exception {
    return Commands.run(
        folder, Stream.concat(Stream.of(arguments), Stream.of("--plugins", plugins)).toArray());
  }

  private String study(String content) throws Exception {
    Files.writeString(
        folder.resolve("studies/a.study"),
        "<study format='1' noise='0'><leader profile='constant' duration='2' speed='10'/>\n<platoon><cav/><human/><cav/></platoon>\n"
            + content
            + "</study>");
    return "studies/a.study";
  }

  private List<String> column(String file, String name) {
    List<String> cells = new ArrayList<>();
    ResultFile.forEachRow(folder.resolve(file), row -> cells.add(row.text(name)));
    return cells;
  }

  private String read(String file) throws Exception {
    return Files.readString(folder.resolve(file));
  }

  @Test
  void sweptFilesAreKeptAndServeOnceTheOriginalsAreGone() throws Exception {
    String study =
        study(
            "<controller type='net'/><sweep parameter='net.weights' values='\"run 1/w.txt\" ../other/w.txt'/>");
    run("run", study, "--shard", "1/2", "--out", "shards/1").expect(0, "");
    run("run", study, "--shard", "2/2", "--out", "shards/2").expect(0, "");
    String hash = InputFiles.sha256(folder.resolve("other/w.txt"));
    Files.delete(folder.resolve("other/w.txt"));
    Files.delete(folder.resolve("studies/run 1/w.txt"));
    run("merge", "shards", "--out", "whole").expect(0, "What 2 runs printed is in whole/run-logs");
    assertEquals(List.of("run_1/w.txt", "other/w.txt"), column("whole/runs.csv", "net.weights"));
    assertEquals("-0.25", read("whole/used-files/other/w.txt"));
    assertTrue(read("whole/result.json").contains(hash));
    assertFalse(read("whole/resolved.study").contains(folder.toString()));
    assertEquals("none -0.25\nfrom a thread\n", read("whole/run-logs/case-2-controller-1.log"));
    run("reproduce", "whole").expect(0, "dentical");
    Files.writeString(folder.resolve("whole/used-files/other/w.txt"), "-1");
    run("run", "whole", "--out", "again").expect(2, "used-files/other/w.txt has changed");
  }

  @Test
  void signalsAreExportedAndChartedAndPrintsStayOutOfTheTable() throws Exception {
    String study = study("<controller type='ovm-cruise'/><controller type='net' scope='local'/>");
    Product ran =
        run(
                "run",
                study,
                "--set",
                "net.weights=other/w.txt",
                "--set",
                "net.note==a, b=\u00e9",
                "--out",
                "results")
            .expect(0, "");
    assertFalse(ran.out().contains("checked") || ran.out().contains("-0.25\n"), ran.out());
    assertEquals(
        "=a, b=\u00e9 -0.25\nfrom a thread\n".repeat(2),
        read("results/run-logs/case-1-controller-2.log"));
    assertFalse(Files.exists(folder.resolve("results/run-logs/case-1-controller-1.log")));
    assertTrue(read("results/report.html").contains("seen of CAV1"));

    Files.writeString(
        folder.resolve("all.csv"), run("trajectory", "results", "--all").expect(0, "").out());
    List<String> seen = column("all.csv", "cav2_signal_seen");
    assertEquals(42, seen.size());
    assertTrue(seen.subList(0, 21).stream().allMatch(String::isEmpty));
    assertEquals(10 - 0.25 * 1.9, Double.parseDouble(seen.get(40)), 1e-12);
    assertEquals("", seen.get(41));
    assertEquals(List.of("-0.25", ""), column("all.csv", "cav1_signal_weight").subList(21, 23));

    run(
            "figure",
            "results",
            "--chart",
            "signal",
            "--signal",
            "weight",
            "--vehicle",
            "CAV2",
            "--out",
            "a.svg")
        .expect(0, "");
    assertTrue(read("a.svg").contains("weight"));

    Files.writeString(folder.resolve("results/run-logs/mine.txt"), "a note");
    run("run", study("<controller type='ovm-cruise'/>"), "--out", "results", "--overwrite")
        .expect(0, "");
    assertEquals(List.of("mine.txt"), List.of(folder.resolve("results/run-logs").toFile().list()));
    assertFalse(Files.exists(folder.resolve("results/used-files")));
  }

  @Test
  void aMissingFileIsNamedWithItsLine() throws Exception {
    run(
            "validate",
            study(
                "<controller type='net' weights='absent.txt'/><controller label='b' type='net'/>"))
        .expect(2, "a.study:3: net: weights cannot be used")
        .expect(2, "absent.txt")
        .expect(2, "a.study:3: b: weights names no file");
    Commands.run(folder, "check-plugin", plugins.resolve("net.jar"), "--set", "weights=other/w.txt")
        .expect(0, "ok      determinism");
  }

  @Test
  void aFileThatChangesDuringTheStudyStopsItAndItsCopyGoesOn() throws Exception {
    String study =
        study(
            "<controller type='net' note='retrain'/><sweep name='net'><variant label='a' set='net.weights=../other/w.txt'/></sweep>");
    run("run", study, "--out", "results").expect(2, "changed while the study ran");
    run("run", "results", "--resume").expect(0, "");
    assertTrue(read("results/run-logs/case-1-controller-1.log").startsWith("retrain -0.25"));
  }

  @Test
  void aLongLogKeepsItsEndsAndSaysWhatItLacks() throws Exception {
    run(
            "run",
            study("<controller type='net' note='chatty' weights='run 1/w.txt'/>"),
            "--out",
            "results")
        .expect(0, "");
    String log = read("results/run-logs/case-1-controller-1.log");
    int before = "chatty -0.5\nfrom a thread\n".length();
    assertTrue(
        log.startsWith("chatty")
            && log.contains("[" + (1_000_000 + before) + " characters are left out here.]"));
  }
}
