package org.ecoplatoon.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ecoplatoon.charts.catalogue.Choice;
import org.ecoplatoon.charts.catalogue.Choices;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.study.StudyCharts;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.results.statistics.HeadToHead;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.PairedFigure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a frozen result of d3pc and ovm1, with 4 seeds for each of 7 drivers' models. */
class PairTableTest {
  private static final Path FROZEN = Path.of("../../tests/releases/0.2.0/results/complete");

  @TempDir Path folder;

  private static HeadToHead pair(Path result) {
    return HeadToHead.of(LoadedResult.read(result), "ovm1", "d3pc");
  }

  /** A copy in which one pattern of runs.csv is replaced. */
  private Path changed(String pattern, String replacement) throws IOException {
    try (Stream<Path> files = Files.list(FROZEN)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    Path runs = folder.resolve("runs.csv");
    Files.writeString(runs, Files.readString(runs).replaceAll(pattern, replacement));
    return folder;
  }

  /** SciPy gave these from runs.csv: the first with ttest_rel, the second by a jackknife. */
  @Test
  void theIntervalsAreThoseOfSciPy() {
    HeadToHead.Setting setting = pair(FROZEN).settings().get(1);
    PairedFigure energy = setting.energy();

    assertEquals(List.of("idm-plus"), setting.cases().setting());
    assertEquals(47.92199564, energy.difference().lower(), 1e-5);
    assertEquals(556.75555236, energy.difference().upper(), 1e-5);
    assertEquals(-18.69562754, energy.saving().value(), 1e-7);
    assertEquals(16.52523182, energy.saving().margin(), 1e-6);
    assertEquals(List.of(4, 0, 4), List.of(energy.pairs(), energy.lower(), energy.higher()));
  }

  @Test
  void theStudysOwnPairHasTheSavingsOfItsSummary() {
    LoadedResult result = LoadedResult.read(FROZEN);

    assertEquals(
        result.summary().groups().stream()
            .map(group -> group.controllers().get(1).saving().estimate())
            .toList(),
        HeadToHead.of(result, "d3pc", "ovm1").settings().stream()
            .map(each -> each.energy().saving())
            .toList());
  }

  @Test
  void theTableNamesBothSidesAndTheFileHasEverySetting() {
    HeadToHead pair = pair(FROZEN);
    List<List<String>> rows = new PairTable(pair, Signs.PLAIN).rows();
    List<String> lines = new PairCsv(pair, pair.figures()).text().lines().toList();
    String[] cells = lines.get(2).split(",");

    assertEquals(List.of("ovm1 minus d3pc", "ovm1 saves on d3pc"), rows.getFirst().subList(3, 5));
    assertEquals(
        List.of("  idm-plus", "1919.50", "1617.16", "302.34 +-254.42", "-18.70% +-16.53", "0 of 4"),
        rows.get(3));
    assertEquals(1 + 7 * pair.figures().size(), lines.size());
    assertTrue(lines.getFirst().endsWith(",saving_percent_to,at.hdv1.model"));
    assertEquals(47.92199564, Double.parseDouble(cells[12]), 1e-5);
    assertEquals("idm-plus", cells[17]);
  }

  @Test
  void aCaseThatOneSideDidNotFinishIsLeftOutOnBothAndNamed() throws IOException {
    HeadToHead pair = pair(changed("(?m)^([567]),ovm1,ok,", "$1,ovm1,collision,"));
    var table = new PairTable(pair, Signs.PLAIN);

    // Case 8 is all that is left of its setting, and one case has no interval.
    assertEquals(
        List.of("  idm-plus (1 case)", "1829.07", "1428.34", "400.74!", "-28.06%!"),
        table.narrowRows().get(3));
    assertFalse(table.rows().get(2).get(4).endsWith(Cells.MARK));
    assertTrue(
        table.toText().contains("3 of 28 cases. ovm1 collided in cases 5, 6, 7."), table.toText());
  }

  @Test
  void theChartHasEachCaseAroundTheMean() {
    Plot plot =
        StudyCharts.of(LoadedResult.read(FROZEN))
            .paired()
            .plot(
                Choices.required(
                    Map.of(
                        Choices.Key.of(Choice.SUBJECT),
                        List.of("ovm1"),
                        new Choices.Key(Choice.AT, "hdv1.model"),
                        List.of("idm-plus"))));

    assertEquals(List.of("5", "6", "7", "8"), plot.x().categories());
    assertEquals(100 * (1 - 1829.074142 / 1428.337371), plot.series().getFirst().y()[3], 1e-9);
    assertEquals(-18.69562754 - 16.52523182, plot.series().get(2).y()[0], 1e-6);
  }

  @Test
  void bothSidesMustBeControllersOfTheResult() {
    LoadedResult result = LoadedResult.read(FROZEN);

    assertThrows(InputException.class, () -> HeadToHead.of(result, "d3pc", "d3pc"));
    assertThrows(InputException.class, () -> HeadToHead.of(result, "d3pc", "ovm"));
  }
}
