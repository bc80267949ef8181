package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.analysis.tuning.CaseSet;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.file.Overrides;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.results.ResultFile;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.Shard;
import org.ecoplatoon.results.StudySnapshot;
import org.ecoplatoon.results.checking.Reproduction;
import org.ecoplatoon.results.writing.OverwritePolicy;
import org.ecoplatoon.results.writing.PreparedStudy;
import org.ecoplatoon.results.writing.ResultWriter;
import org.ecoplatoon.results.writing.ShardMerger;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.run.ReplayCache;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Folders and lists of leaders as an axis. */
class ManyLeadersTest {
  private static final String PARTS =
      """
    <platoon><cav/><human accelerationNoise='0.2'/></platoon>
    <controller type='acc'/><controller type='all-human'/>
    <sweep name='condition'>
      <variant label='plain'/>
      <variant label='other' set='platoon.actuatorLag=0.5 hdv1.model=ovm hdv1.alpha=0.7'/>
    </sweep>
    """;

  @TempDir Path folder;

  /** Rises by 2 m/s and falls again, within 10 s. */
  private Path drive(String name, int speed) throws IOException {
    return write(
        name, "time_s,speed_mps\n0," + speed + "\n5," + (speed + 2) + "\n10," + speed + "\n");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).resolveSibling(""));
    return Files.writeString(folder.resolve(name), text);
  }

  @BeforeEach
  void writeDrives() throws IOException {
    drive("a/x.csv", 8);
    drive("b/x.csv", 12);
    drive("b/=1, \"2\".csv", 14);
    write("a/y.txt", "time_s;speed_kmh\n0;36,0\n5;54,0\n8;36,0\n");
    write("a/README.md", "Two drives.");
  }

  private StudyPlan plan(String leaders, Consumer<Overrides> change) {
    StudyDocument document =
        StudyReader.parse(
            "<study format='1'>" + leaders + PARTS + "</study>", folder.resolve("s.study"));
    change.accept(new Overrides(document, Studies.CATALOG));
    return new StudyPlan(document, Studies.CATALOG);
  }

  private StudyPlan behind(String... places) {
    return plan(
        "",
        overrides ->
            overrides.leadFrom(Stream.of(places).map(folder::resolve).toArray(Path[]::new)));
  }

  private ResultFolder run(StudyPlan plan, String name, Shard shard) {
    return ResultWriter.run(
        new ReplayCache(plan),
        StudySnapshot.of(plan).only(shard),
        folder.resolve(name),
        OverwritePolicy.CONTINUE,
        1,
        Progress.NONE);
  }

  private List<String> cells(String results, String... columns) {
    List<String> rows = new ArrayList<>();
    ResultFile.forEachRow(
        folder.resolve(results).resolve("runs.csv"),
        row -> rows.add(Stream.of(columns).map(row::text).collect(Collectors.joining(" "))));
    return rows;
  }

  private static List<String> names(StudyPlan plan) {
    return plan.sweep().dimensions().getFirst().values();
  }

  private static void assertRefused(
      org.junit.jupiter.api.function.Executable action, String... parts) {
    String message = assertThrows(InputException.class, action).getMessage();
    Stream.of(parts).forEach(part -> assertTrue(message.contains(part), message));
  }

  @Test
  void eachLeadersRowsAreThoseOfARunBehindItAlone() {
    StudyPlan plan = behind("a", "b");
    run(plan, "all", Shard.WHOLE);
    assertEquals(
        List.of("a/x.csv", "y.txt", "=1, \"2\".csv", "b/x.csv"),
        cells("all", "leader").stream().distinct().toList());
    assertTrue(plan.inputs().getFirst().warnings().getFirst().toString().endsWith("README.md"));
    String[] figures = {
      "controller", "condition", "status", "energy_kj", "min_gap_m", "mean_speed_mps", "steps"
    };
    List<String> alone = new ArrayList<>();
    for (String file : List.of("a/x.csv", "a/y.txt", "b/=1, \"2\".csv", "b/x.csv")) {
      String out = "alone" + alone.size();
      run(behind(file), out, Shard.WHOLE);
      alone.addAll(cells(out, figures));
    }
    assertEquals(16, Set.copyOf(alone).size());
    assertEquals(alone, cells("all", figures));
  }

  @Test
  void shardsResumeAndReproductionGiveTheSameRows() throws IOException {
    String leaders =
        "<leader file='a'/><leader label='wave' profile='sine' duration='10'/><leader duration='10'/>";
    StudyPlan plan = plan(leaders, overrides -> {});
    assertEquals(List.of("x.csv", "y.txt", "wave", "stop-and-go"), names(plan));
    run(plan, "whole", Shard.WHOLE);
    IntStream.rangeClosed(1, 3).forEach(i -> run(plan, "shards/" + i, new Shard(i, 3)));
    ShardMerger.merge(
        List.of(folder.resolve("shards")),
        folder.resolve("merged"),
        OverwritePolicy.REFUSE,
        shard -> {
          throw new AssertionError("shards of one version need no check");
        });
    Path expected = folder.resolve("whole/runs.csv");
    assertEquals(-1, Files.mismatch(expected, folder.resolve("merged/runs.csv")));

    Files.move(folder.resolve("a"), folder.resolve("gone"));
    Results.stopAfter(3, folder.resolve("merged"));
    PreparedStudy stored =
        PreparedStudy.of(ResultFolder.open(folder.resolve("merged")), Studies.CATALOG);
    ResultFolder resumed =
        ResultWriter.run(
            new ReplayCache(stored.plan()),
            stored.snapshot(),
            folder.resolve("merged"),
            OverwritePolicy.CONTINUE,
            1,
            Progress.NONE);
    assertEquals(-1, Files.mismatch(expected, folder.resolve("merged/runs.csv")));
    String outcome =
        Reproduction.of(resumed, resumed.plan(Studies.CATALOG), 1, Progress.NONE).toText();
    assertTrue(outcome.contains("8 cases are identical"), outcome);
  }

  @Test
  void aResumeNamesWhatChangedInTheFolder() throws IOException {
    run(behind("a", "b"), "out", Shard.WHOLE);
    Results.stopAfter(3, folder.resolve("out"));
    assertRefused(
        () -> run(behind("b", "a"), "out", Shard.WHOLE), "the leaders: was a/x.csv, y.txt");
    drive("b/x.csv", 11);
    drive("b/z.csv", 5);
    Files.delete(folder.resolve("a/y.txt"));
    assertRefused(
        () -> run(behind("a", "b"), "out", Shard.WHOLE),
        "b/x.csv has changed",
        "y.txt is missing",
        "z.csv is new");
    assertEquals(6, cells("out", "case").size());
  }

  @Test
  void aFolderOfOneFileIsStillAnAxis() throws IOException {
    drive("one/z.csv", 9);
    assertEquals(List.of("z.csv"), names(behind("one")));
  }

  @Test
  void setPicksALeaderOrAFileOfAFolder() {
    String leaders =
        "<leader file='a' label='real'/><leader profile='sine'/><leader label='town'/><sweep parameter='leader.town.speed' values='8 9 10'/>";
    Function<String, StudyPlan> pick =
        name -> plan(leaders, overrides -> overrides.set("--set", "leader", name));
    assertEquals(List.of("real/x.csv", "real/y.txt"), names(pick.apply("real")));
    assertEquals(List.of("sine"), names(pick.apply("sine")));
    assertEquals(2, pick.apply("sine").cases());
    assertEquals(6, pick.apply("town").cases());
    assertEquals(15, pick.apply("real/y.txt").caseAt(1).scenario().leader().speed(1), 1e-9);
    assertRefused(() -> pick.apply("real/y.csv"), "no leader", "real/");
  }

  @Test
  void oneDriveUnderTwoNamesGetsAWarning() throws IOException {
    drive("b/copy.csv", 12);
    List<String> warnings =
        plan(
                "<leader file='b'/><leader label='one'/><leader label='two'/><leader label='slow' speed='5'/>",
                overrides -> {})
            .inputs()
            .getFirst()
            .warnings()
            .stream()
            .map(Object::toString)
            .toList();
    assertEquals(
        List.of("the leaders copy.csv, x.csv", "the leaders one, two"),
        warnings.stream().map(each -> each.replaceFirst(" are one and the same.*", "")).toList());
  }

  @Test
  void faultsNameEveryFile() throws IOException {
    write("b/notes.txt", "hello\n");
    write("b/unitless.csv", "time,speed\n0,1\n5,2\n");
    assertRefused(
        () -> behind("b"),
        "notes.txt:1: ",
        "Of the 4 leaders, 2 cannot be read: notes.txt, unitless.csv");
    write("empty/README.md", "");
    assertRefused(() -> behind("empty"), "holds no file of speeds");
    assertRefused(() -> behind("a", "a/../a"), "twice");
    assertRefused(() -> behind("a", "a/x.csv"), "two leaders are called \"x.csv\"");
    assertRefused(
        () -> plan("<leader/><leader/>", overrides -> {}), "s.study:1: two leaders are called");
  }

  @Test
  void tuneTrainsOnOtherDrivesAndKnowsASharedOne() throws Exception {
    for (int i = 0; i < 21; i++) {
      drive("many/" + i + ".csv", 3 + i);
    }
    write("s.study", "<study format='1'>" + PARTS + "</study>");
    Product tuned =
        Commands.run(
            folder,
            (Object[])
                "tune s.study --lead many --controllers acc --search acc.headway=1:2 --training-cases 1 --evaluations 2 --jobs 1 --out tuned"
                    .split(" "));
    tuned
        .expect(0, "42 test cases. Test leader: 21 files")
        .expect(0, "0.csv and 20 more files: time from");
    assertFalse(tuned.err().contains("same leader"), tuned.err());
    assertTrue(
        CaseSet.forTraining(behind("a"), 4, true)
            .sharesLeaderWith(CaseSet.forTesting(behind("b", "a/y.txt"), 99)));
    assertFalse(
        CaseSet.forTraining(behind("a"), 4, true)
            .sharesLeaderWith(CaseSet.forTesting(behind("b"), 99)));
  }
}
