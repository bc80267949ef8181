package org.ecoplatoon.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.StudyDesign;
import org.ecoplatoon.results.statistics.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MigrationTest {
  private static final String FIRST = "0.1.0";
  private static final String SECOND = "0.2.0";

  @TempDir Path scratch;

  private static RunRow firstRun(Path folder) {
    return LoadedResult.read(folder).cases().getFirst().getFirst();
  }

  @Test
  void laterColumnsAreDerivedOrUnknown() {
    RunRow run = firstRun(FrozenFolders.open(FIRST, "complete").path());

    assertEquals(449.893326, run.get(BuiltInMetric.ENERGY));
    assertEquals(1 - 0.549420, run.get(BuiltInMetric.SPEED_GAIN));
    assertEquals(Double.NaN, run.get(BuiltInMetric.MEAN_SPEED));
    assertEquals(Double.NaN, run.get(BuiltInMetric.MAX_GAP));
    assertEquals(List.of(), run.warnings());
  }

  @Test
  void aColumnThatTheReleaseWroteMustStillBeThere() throws IOException {
    Path folder = FrozenFolders.copy(FIRST, "complete", scratch);
    FrozenFolders.edit(folder.resolve("runs.csv"), "min_gap_m", "gap");

    String message = assertThrows(InputException.class, () -> firstRun(folder)).getMessage();

    assertTrue(message.contains("there is no column \"min_gap_m\""), message);
  }

  @Test
  void theSummarySaysThatNobodyLookedForWarnings() {
    Summary summary = Summary.of(FrozenFolders.open(FIRST, "complete"));

    assertEquals(List.of(), summary.findings());
    assertTrue(summary.uncheckedRuns().orElseThrow().contains("looked for no warnings"));
  }

  /** Resuming writes today's version into the manifest, and leaves the study as it was. */
  @ParameterizedTest
  @ValueSource(strings = {FIRST, SECOND})
  void drawnDriversAreASampleWhoeverFinishedTheFolder(String finisher) throws IOException {
    Path folder = FrozenFolders.copy(FIRST, "every-element", scratch);
    Path manifest = folder.resolve("result.json");
    Files.writeString(manifest, Files.readString(manifest).replace(FIRST, finisher));

    assertEquals(
        List.of("drivers", "", ""),
        StudyDesign.of(ResultFolder.open(folder)).axes().stream()
            .map(StudyDesign.Axis::population)
            .toList());
  }

  @Test
  void runsThatRanOutOfMemoryAreNoResult() {
    ResultFolder folder = FrozenFolders.open(FIRST, "out-of-memory");

    assertEquals(List.of(2), folder.casesOutOfMemory());
    assertFalse(folder.isFinished());
    assertTrue(FrozenFolders.open(FIRST, "enough-memory").isFinished());
  }

  @Test
  void aCorrectionIsNamedOnlyForAStudyThatItConcerns() {
    ResultFolder with = FrozenFolders.open(FIRST, "every-model");
    ResultFolder without = FrozenFolders.open(FIRST, "complete");

    assertTrue(
        Migrations.corrections(with.study().study(), with.manifest()).getFirst().contains("cacc"));
    assertEquals(List.of(), Migrations.corrections(without.study().study(), without.manifest()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "It lags. To cure it, use --set step=0.05.|[{step=0.05}]",
        "Try --set a.b=-1 --set a.c=x, or else --set noise=0.|[{a.b=-1, a.c=x}, {noise=0}]",
        "Try --set 'my law.gain'=2.5. It may help.|[{my law.gain=2.5}]",
        "Nothing helps.|[]"
      })
  void curesAreReadFromTheWordsOfAnOldWarning(String explanation, String cures) throws IOException {
    Path folder = FrozenFolders.copy(FIRST, "complete", scratch);
    Files.writeString(
        folder.resolve("warnings.csv"),
        "case,controller,code,severity,explanation\n1,d3pc,detached,1,\"" + explanation + "\"\n");

    Message message = Findings.of(ResultFolder.open(folder)).getFirst().message();

    assertEquals(cures, message.cures().stream().map(Cure::settings).toList().toString());
    assertEquals(explanation, message.toString());
  }

  @Test
  void aReleasedWarningKeepsItsWordsAndGetsItsCure() {
    Summary summary = Summary.of(FrozenFolders.open(SECOND, "every-model"));

    Message message =
        summary.findings().stream()
            .filter(
                each -> each.controller().equals("deepc") && each.code().equals("too-little-data"))
            .findFirst()
            .orElseThrow()
            .message();

    assertEquals(Map.of("collection.samples", "500"), message.cures().getFirst().settings());
    assertTrue(message.toString().endsWith("To cure it, use --set collection.samples=500."));
    assertEquals(Optional.empty(), summary.uncheckedRuns());
  }

  @Test
  void aStoredFigureIsFoundByItsId() {
    ResultFolder folder = FrozenFolders.open(SECOND, "sumo-merge");
    RunRow run = firstRun(folder.path());

    assertEquals(TrafficChoice.SUMO, folder.manifest().traffic());
    assertEquals(57.068421, run.metric("travel-time"));
    assertEquals(1710.0, run.metric("throughput"));
    assertEquals(Double.NaN, run.metric("absent"));
    assertEquals(Double.NaN, Summary.of(folder).controllers().getFirst().meanOfMetric("absent"));
  }

  @Test
  void openingChangesNoFile() throws IOException {
    Path folder = FrozenFolders.copy(FIRST, "every-element", scratch);
    Path original = FrozenFolders.open(FIRST, "every-element").path();

    LoadedResult.read(folder);

    for (String name : folder.toFile().list()) {
      assertEquals(-1, Files.mismatch(original.resolve(name), folder.resolve(name)), name);
    }
  }
}
