package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ecoplatoon.results.ResultFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs of a program are not joined once a file that it loads has changed. */
class ChangedProgramTest {
  private static final String STEADY = "<controller type='external' program='sh steady.sh'/>";
  private static final String ERRATIC =
      "<controller label='erratic' type='external' program='sh erratic.sh'/>";

  @TempDir Path folder;

  @BeforeEach
  void writePrograms() throws IOException {
    String answer = "read -r start; echo ready; while read -r step; do echo \"$command\"; done\n";
    Files.writeString(
        folder.resolve("steady.sh"), "read -r command < \"${0%/*}/weights\" || exit 3\n" + answer);
    Files.writeString(folder.resolve("erratic.sh"), "command=-0.$$\n" + answer);
    weights("-0.1");
  }

  private void weights(String command) throws IOException {
    Files.writeString(folder.resolve("weights"), command + "\n");
  }

  private Product run(String command) throws Exception {
    return Commands.run(folder, (Object[]) command.split(" "));
  }

  private void study(String controllers) throws IOException {
    Files.writeString(
        folder.resolve("a.study"),
        "<study format='1'><leader duration='2'/><platoon><cav/></platoon>"
            + controllers
            + "<sweep parameter='seed' values='1 2'/></study>");
  }

  private void runShard(int index) throws Exception {
    run("run a.study --allow-programs --jobs 1 --shard " + index + "/2 --out s/" + index);
  }

  @Test
  void mergeRefusesTheShardThatRanOtherWeightsEvenBesideAnErraticProgram() throws Exception {
    study(ERRATIC + STEADY);
    runShard(1);
    weights("-0.2");
    runShard(2);
    run("merge s --out m --allow-programs")
        .expect(2, "1 of 2 shards now give other results")
        .expect(2, "ecoplatoon run s/1 --overwrite --allow-programs");
    assertFalse(Files.exists(folder.resolve("m")));

    run("run s/1 --overwrite --allow-programs");
    run("merge s --out m --allow-programs").expect(0, "erratic is run, so it was NOT checked");
  }

  @Test
  void aCheckThatCannotBeMadeIsSaid() throws Exception {
    study(STEADY);
    runShard(1);
    runShard(2);
    assertFalse(
        run("merge s --out a --allow-programs").expect(0, "a sample").err().contains("UNCHECKED"));
    run("merge s --out b").expect(0, "UNCHECKED").expect(0, "--allow-programs");
    Files.delete(folder.resolve("weights"));
    run("merge s --out c --allow-programs").expect(0, "external cannot be run here");
  }

  @Test
  void aTuningIsNotResumedWithOtherWeights() throws Exception {
    study(STEADY);
    run("tune a.study --allow-programs --evaluations 2 --training-cases 1 --out t");
    Results.edit(folder.resolve("t/tuning.json"), "\"complete\": true", "\"complete\": false");
    String trials = Files.readString(folder.resolve("t/trials.csv"));
    weights("-0.2");
    run("tune t --resume --allow-programs").expect(2, "now give other results");
    assertEquals(trials, Files.readString(folder.resolve("t/trials.csv")));
  }

  /** The program tells the version in its file, and gives the commands in another. */
  private void toolOfVersion(String version) throws IOException {
    Files.writeString(folder.resolve("version"), version + "\n");
    Files.writeString(
        folder.resolve("told.sh"),
        "read -r version < \"${0%/*}/version\"; read -r command < \"${0%/*}/weights\"\n"
            + "read -r start; echo \"ready; My Tool $version\"; while read -r step; do echo \"$command\"; done\n");
    study("<controller type='external' program='sh told.sh'/>");
  }

  private List<String> software(String result) {
    return ResultFolder.open(folder.resolve(result)).manifest().software();
  }

  @Test
  void shardsKeepTheVersionsThatTheirProgramsToldAndAChangeIsNamed() throws Exception {
    toolOfVersion("1.0");
    runShard(1);
    toolOfVersion("2.0");
    runShard(2);
    run("merge s --out m --allow-programs")
        .expect(0, "did not all use one version: My Tool 1.0 and 2.0");
    assertEquals(List.of("My Tool 1.0", "My Tool 2.0"), software("m"));

    run("reproduce s/1 --allow-programs").expect(0, "My Tool: was 1.0, is now 2.0");
    assertFalse(
        run("reproduce s/2 --allow-programs").expect(0, "identical").out().contains("My Tool"));
    weights("-0.2");
    run("merge s --out n --allow-programs").expect(2, "My Tool: was 1.0, is now 2.0");
    run("run s/1 --overwrite --allow-programs");
    assertEquals(List.of("My Tool 2.0"), software("s/1"));
  }

  @Test
  void resumingWithAnotherVersionWarnsAndRecordsBoth() throws Exception {
    toolOfVersion("1.0");
    run("run a.study --allow-programs --out r");
    Results.edit(folder.resolve("r/result.json"), "\"complete\": true", "\"complete\": false");
    Path runs = folder.resolve("r/runs.csv");
    Files.write(runs, Files.readAllLines(runs).subList(0, 2));
    toolOfVersion("2.0");
    run("run r --resume --allow-programs").expect(0, "My Tool: was 1.0, is now 2.0");
    assertEquals(List.of("My Tool 1.0", "My Tool 2.0"), software("r"));
  }
}
