package org.ecoplatoon.results.checking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.fixtures.StudyDocuments;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.results.FrozenFolders;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.checking.CheckedReplay.CheckedCase;
import org.ecoplatoon.results.checking.CheckedReplay.IfDifferent;
import org.ecoplatoon.simulation.ScopedMethod;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.run.ReplayCache;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On folders that the releases wrote, with the controllers d3pc and ovm1 in three cases. */
@ParameterizedClass
@ValueSource(strings = {"0.1.0", "0.2.0"})
class CheckedReplayTest {
  private static final List<String> CRUISE = List.of("ovm1");

  /** With the parameters of local control, which the product adds to every controller. */
  private static final Catalog CATALOG =
      new Catalog(
          StudyDocuments.CATALOG.entries().stream()
              .map(
                  each ->
                      each.contribution() instanceof ControlMethod method
                          ? new Catalog.Entry(
                              each.kind(),
                              each.id(),
                              each.id(),
                              each.bundle(),
                              each.version(),
                              ScopedMethod.of(method))
                          : each)
              .toList(),
          List.of());

  @Parameter String version;
  @TempDir Path folder;

  @BeforeEach
  void copy() throws IOException {
    FrozenFolders.copy(version, "enough-memory", folder);
  }

  private CheckedReplay replay(IfDifferent policy) {
    ResultFolder stored = ResultFolder.open(folder);
    return new CheckedReplay(stored, stored.plan(CATALOG), policy);
  }

  private CheckedCase cruise(IfDifferent policy) {
    return replay(policy).ofCase(1, CRUISE, ReplayCache.Room.ANY, () -> false);
  }

  @Test
  void anUntouchedFolderGivesItsRunsInTheOrderAskedFor() {
    List<String> seen = new ArrayList<>();

    Verdict verdict =
        replay(IfDifferent.REFUSE)
            .forEach(
                List.of(3, 1),
                CRUISE,
                2,
                Progress.NONE,
                run -> seen.add(run.caseNumber() + " " + run.label()));

    assertEquals(List.of("3 ovm1", "1 ovm1"), seen);
    assertTrue(verdict.isSound());
    assertEquals(List.of(), verdict.troubles());
    assertFalse(verdict.isAlarming());
  }

  /** Another figure of the run, another of one vehicle, and another end. */
  @ParameterizedTest
  @CsvSource({
    "runs.csv, '1,ovm1,ok,', '1,ovm1,ok,9'",
    "vehicles.csv, '1,ovm1,2,HDV1,', '1,ovm1,2,HDV1,9'",
    "runs.csv, '1,ovm1,ok,', '1,ovm1,collision,'"
  })
  void anotherRunIsRefusedOrNamed(String table, String stored, String edited) throws IOException {
    FrozenFolders.edit(folder.resolve(table), stored, edited);

    OtherRunException refusal =
        assertThrows(
            OtherRunException.class,
            () ->
                replay(IfDifferent.REFUSE)
                    .forEach(List.of(1), CRUISE, 1, Progress.NONE, run -> fail("handed on")));
    CheckedCase taken = cruise(IfDifferent.WARN);

    assertTrue(refusal.getMessage().contains(table + ", case 1, ovm1"), refusal.getMessage());
    assertThrows(OtherRunException.class, () -> cruise(IfDifferent.REFUSE));
    assertEquals(1, taken.runs().size());
    assertFalse(taken.verdict().isSound());
    assertTrue(taken.verdict().isAlarming());
    assertEquals(
        List.of("case 1, ovm1 is NOT the stored run: it gives other results now."),
        taken.verdict().troubles());
  }

  @Test
  void aChangedStudyGivesAnotherRunAndIsNamedAsTheCause() throws IOException {
    FrozenFolders.edit(folder.resolve("resolved.study"), "alpha=\"[^\"]*\"", "alpha=\"0.31\"");

    String message =
        assertThrows(OtherRunException.class, () -> cruise(IfDifferent.REFUSE)).getMessage();

    assertTrue(message.contains("resolved.study has changed"), message);
  }

  @Test
  void aRunWithoutRowsIsHandedOnWithAWarning() throws IOException {
    FrozenFolders.edit(folder.resolve("result.json"), "\"complete\": true", "\"complete\": false");
    FrozenFolders.edit(folder.resolve("runs.csv"), "(?s)\n1,.*", "\n");

    Verdict verdict = cruise(IfDifferent.REFUSE).verdict();

    assertTrue(verdict.isSound());
    assertTrue(verdict.warnings().getLast().toString().startsWith("1 run could not be compared"));
  }

  @Test
  void aReplayCanBeStopped() {
    assertThrows(
        CancellationException.class,
        () -> replay(IfDifferent.WARN).ofCase(1, CRUISE, ReplayCache.Room.ANY, () -> true));
  }
}
