package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.results.ResultFile;
import org.ecoplatoon.results.files.AtomicFiles;
import org.ecoplatoon.results.files.FolderLock;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.plugins.Contributions;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Host;
import org.ecoplatoon.tasks.analysis.TuneTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A tuning is a result: it can be stopped, resumed, replaced, reproduced and run. */
class TuningFolderTest {
  private static final String TUNE = "tune my.study --training-cases 1 --evaluations 6 --jobs 1 ";
  private static final String BODY =
      "<platoon><cav/><human/></platoon><controller type='acc'/><controller type='ovm-cruise'/>"
          + "<sweep parameter='hdv1.headway' values='1 1.5 2'/><sweep parameter='noise' values='0 0.1'/></study>";

  @TempDir Path folder;

  private record Trusting(Catalog catalog) implements Host {
    @Override
    public StudyPlan trusted(StudyPlan plan) {
      return plan;
    }

    @Override
    public void warn(Object... pieces) {}
  }

  @BeforeEach
  void writeStudy() throws IOException {
    Files.writeString(folder.resolve("a.csv"), "time_s,speed_mps\n0,10\n10,14\n20,9\n");
    Files.writeString(
        folder.resolve("my.study"), "<study format='1'><leader duration='20'/>" + BODY);
  }

  private Product run(String command) throws Exception {
    return Commands.run(folder, (Object[]) command.split(" "));
  }

  /** Stops the same tuning as {@link #TUNE} before that trial of its 12, as a window does. */
  private void stopAt(int trial, String out) {
    var answers =
        new Answers(
            Map.of(
                "--study", List.of(folder.resolve("my.study").toString()),
                "--out", List.of(folder.resolve(out).toString()),
                "--training-cases", List.of("1"),
                "--evaluations", List.of("6")),
            ReadOptions.NONE);
    var work = new TuneTask().prepare(answers, new Trusting(Contributions.builtIn()));
    assertThrows(
        CancellationException.class,
        () ->
            work.run(
                (done, all) -> {
                  if (done >= trial) {
                    throw new CancellationException();
                  }
                }));
  }

  private Map<String, String> contents(String name) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder.resolve(name))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        texts.put(folder.resolve(name).relativize(file).toString(), Files.readString(file));
      }
    }
    return texts;
  }

  private void replace(String file, String pattern, String text) throws IOException {
    Path path = folder.resolve(file);
    Files.writeString(path, Files.readString(path).replaceFirst(pattern, text));
  }

  @ParameterizedTest
  @CsvSource({"3, tune cut --resume", "9, " + TUNE + "--out cut --resume"})
  void aStoppedTuningSaysSoAndGoesOnToTheSameBytes(int trial, String resume) throws Exception {
    run(TUNE + "--out whole");
    stopAt(trial, "cut");
    Files.writeString(folder.resolve("cut/trials.csv"), "99,acc,trai", StandardOpenOption.APPEND);

    run("report cut").expect(1, "UNFINISHED").expect(1, "ecoplatoon tune cut --resume");
    assertTrue(contents("cut").get("frontier.csv").contains("ovm-cruise,,unfinished,"));
    assertTrue(contents("cut").get("energy-against-time-gap.svg").contains("UNFINISHED"));
    assertFalse(Files.exists(folder.resolve("cut/tuned.study")));
    run("reproduce cut").expect(0, "UNFINISHED");
    run(TUNE + "--out cut").expect(2, "unfinished");

    assertTrue(run(resume).err().contains("Going on from"));
    assertEquals(contents("whole"), contents("cut"));
    assertFalse(run("report cut").out().contains("UNFINISHED"));
  }

  @Test
  void resumingRefusesOtherOptionsStudiesCodeAndFigures() throws Exception {
    stopAt(4, "cut");
    Map<String, String> before = contents("cut");
    run(TUNE + "--out cut --resume --max-time-gap 2")
        .expect(2, "--max-time-gap: was not given, is now 2");
    run(TUNE + "--out cut --resume --objective adjusted").expect(2, "was equal-speed");
    run(TUNE + "--out cut --resume --seed 2").expect(2, "seed: was 1, is now 2");
    run(TUNE + "--out cut --resume --train my.study").expect(2, "the training study is new");
    run("tune cut --resume --evaluations 9").expect(2, "no option that changes it");
    try (FolderLock held = FolderLock.acquire(folder.resolve("cut"))) {
      run("tune cut --resume").expect(2, "another run is writing");
    }
    assertEquals(before, contents("cut"));

    replace("cut/trials.csv", "(\n1,acc,training,[^,]*,)", "$11");
    run("tune cut --resume").expect(2, "now give other results");
    replace("cut/tuning.json", "(\"fingerprint\": \")", "$1x");
    run("tune cut --resume").expect(2, "has changed");
  }

  @Test
  void theOldTuningStaysUntilTheNewOneIsWhole() throws Exception {
    run(TUNE + "--out whole");
    run(TUNE + "--out both --max-time-gap 2,3 --objective adjusted");
    Map<String, String> old = contents("both");
    stopAt(9, "both");
    assertTrue(contents("both").entrySet().containsAll(old.entrySet()));
    run("report both").expect(1, "This is the earlier tuning").expect(1, "tuned for 3 s");

    run("tune both --resume");
    assertEquals(contents("whole"), contents("both"));
  }

  @Test
  void aReplacementThatDiedWhileCopyingIsFinished() throws Exception {
    run(TUNE + "--out whole");
    AtomicFiles.copy(folder.resolve("whole"), folder.resolve("half/tuning.part"));
    Files.copy(folder.resolve("whole/tuning.json"), folder.resolve("half/tuning.json"));
    replace("half/tuning.json", "\"complete\": true", "\"complete\": false");
    run("report half").expect(1, "UNFINISHED");
    run("tune half --resume");
    assertEquals(contents("whole"), contents("half"));
  }

  @Test
  void aFileOfTheUsersIsNotReplaced() throws Exception {
    Files.writeString(Files.createDirectory(folder.resolve("own")).resolve("tuned.study"), "mine");
    run(TUNE + "--out own --overwrite").expect(2, "would replace this file");
    assertEquals(Map.of("tuned.study", "mine"), contents("own"));
  }

  @Test
  void reproduceFindsAChangedTrialOrFrontier() throws Exception {
    run(TUNE + "--out a");
    AtomicFiles.copy(folder.resolve("a"), folder.resolve("b"));
    Files.delete(folder.resolve("my.study"));
    run("reproduce a").expect(0, "trials are identical");
    replace("a/trials.csv", "(\n3,acc,training,[^,]*,)", "$11");
    run("reproduce a").expect(1, "trial 3, acc, energy_equal_speed_kj_per_km");
    replace("b/frontier.csv", "(\nacc,,none,)", "$11");
    run("reproduce b").expect(1, "frontier.csv, acc, training_energy_adjusted_kj_per_km");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--test-cases 2 ", "--lead a.csv --test-cases 4 "})
  void theTunedStudyRunsWhereItLiesAndGivesTheTestFigures(String options) throws Exception {
    run(TUNE + options + "--out first");
    Files.move(folder.resolve("first"), folder.resolve("moved"));
    Files.delete(folder.resolve("a.csv"));
    run("run moved/tuned.study --jobs 1 --out again").expect(0, "");
    for (String label : List.of("acc", "ovm-cruise")) {
      assertEquals(
          column("moved/frontier.csv", label, "test_energy_equal_speed_kj_per_km").getLast(),
          column("again/runs.csv", label, "energy_equal_speed_kj_per_km").stream()
              .mapToDouble(each -> each)
              .average()
              .orElseThrow(),
          2e-6);
    }
  }

  private List<Double> column(String file, String label, String column) {
    List<Double> values = new ArrayList<>();
    ResultFile.forEachRow(
        folder.resolve(file),
        row -> {
          if (row.text("controller").equals(label)) {
            values.add(row.number(column));
          }
        });
    return values;
  }

  @Test
  void aReleasedTuningIsShownAndReplacedButNotResumed() throws Exception {
    AtomicFiles.copy(new Release("0.2.0").path("outputs/tuning"), folder.resolve("old"));
    run("report old").expect(1, "101.31").expect(1, "adjusted energy");
    run(TUNE + "--out old --resume").expect(2, "kept none");
    run("reproduce old").expect(2, "kept none");
    String frontier = contents("old").get("frontier.csv");
    stopAt(9, "old");
    assertEquals(frontier, contents("old").get("frontier.csv"));
    run("tune old --resume");
    run("reproduce old").expect(0, "identical");
  }

  @Test
  void aSettingThatMissesTheTrainingStudyIsSaid() throws Exception {
    String err = run(TUNE + "--train my.study --set acc.headway=2.5 --out a").err();
    assertTrue(err.contains("--set changes only the test"), err);
    assertTrue(err.matches("(?s).*acc.headway is [\\d.]+, not 2.5.*"), err);
    run("reproduce a").expect(0, "identical");
  }
}
