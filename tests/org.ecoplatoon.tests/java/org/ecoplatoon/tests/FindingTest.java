package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ecoplatoon.charts.catalogue.Choices;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.charts.study.FindingChart;
import org.ecoplatoon.report.Comparison;
import org.ecoplatoon.report.Headline;
import org.ecoplatoon.report.KeyFigures;
import org.ecoplatoon.report.Signs;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.results.writing.ResultWriter;
import org.ecoplatoon.study.run.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What a result opens with. The runs get made-up energies and warnings, so each answer is known.
 */
class FindingTest {
  private static final String PLATOON =
      "<leader profile='constant' speed='10' duration='2'/><platoon start='human'><cav/></platoon>";
  private static final String THREE =
      "<controller label='a' type='acc'/><controller label='b' type='acc'/><controller label='c' type='acc'/>";
  private static final String SETTINGS = "<sweep parameter='leader.speed' values='10 11'/>";

  /** Each study is run once, since every test writes all the cells that it reads. */
  @TempDir static Path studies;

  /** Each word of {@code runs} is the energy of one run, and ends with ! if it has a warning. */
  private Summary made(String reference, String body, String runs) throws IOException {
    String attributes = reference.equals("-") ? "" : "reference='" + reference + "'";
    Path folder = studies.resolve(Integer.toHexString((attributes + body).hashCode()));
    if (!Files.exists(folder)) {
      ResultWriter.run(Studies.parse(PLATOON + body, attributes), folder, 1, Progress.NONE);
    }
    int line = 2;
    for (String run : runs.split(" +")) {
      Path file = folder.resolve("runs.csv");
      for (String column : List.of("energy_equal_speed_kj_per_km", "energy_equal_speed_per_km")) {
        Results.editCell(file, line, column, old -> run.replace("!", ""));
      }
      Results.editCell(file, line++, "warnings", old -> run.endsWith("!") ? "detached" : "");
    }
    return Summary.of(ResultFolder.open(folder));
  }

  private static void assertFinding(Summary summary, String sentence, String remark) {
    var headline = new Headline(summary);
    assertTrue(headline.sentence().startsWith(sentence), headline.sentence());
    assertFalse(headline.sentence().contains(". "), headline.sentence());
    assertTrue(headline.remarks().contains(remark), headline.remarks());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a | 100 90 80    | c, the best of 2 controllers, uses 20.00% less energy at equal speed than a | ''
          a | 100 90 80!   | b, the best controller whose runs are all sound, uses 10.00% less | c seems better, but has warnings
          a | 100 90! 80!  | No comparison is sound, since each of c, b has a warning | ''
          a | 100! 90 80   | No comparison is sound, since the reference a has warnings in 1 run (detached). | ''
          - | 90 100 120   | a uses 10.00% less energy at equal speed than b, the strongest of 2 baselines | 25.00% less
          - | 90 80! 120   | a uses 25.00% less energy at equal speed than c, the strongest baseline whose | b seems stronger, but has
          - | 90! 100 120  | No comparison is sound, since a has warnings | ''
          - | 90! 100! 80! | No comparison is sound, since a has warnings | ''
          """)
  void itNeverLeadsWithARunThatHasAWarning(
      String reference, String runs, String sentence, String remark) throws IOException {
    assertFinding(made(reference, THREE, runs), sentence, remark);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          100! 50 40  100 90 95  | b uses less energy at equal speed than a in 1 of 1 sound setting (no intervals), saving from 10.00% to 10.00% | leaves out 1 setting, since a has warnings
          100 50! 40! 100 90 95  | b uses less energy at equal speed than a in 1 of 1 sound setting | leaves out 1 setting, since b has warnings
          100 50! 99  100 90 95  | c, the best controller whose runs are all sound, uses less energy at equal speed than a in 2 of 2 settings | b seems better
          100! 50 40  100 90! 95! | No comparison is sound | ''
          """)
  void aSettingWithAWarningIsLeftOutAndCounted(String runs, String sentence, String remark)
      throws IOException {
    assertFinding(made("a", THREE + SETTINGS, runs), sentence, remark);
  }

  @Test
  void noSeedIsLeftOutForItsWarning() throws IOException {
    Summary summary =
        made("a", THREE + "<sweep parameter='seed' values='1 2'/>", "100! 90 80 100 90 80");
    assertFinding(summary, "No comparison is sound", "");
  }

  @Test
  void aLoneControllerWithAWarningGetsNoFigure() throws IOException {
    assertFinding(
        made("-", "<controller type='acc'/>", "100!"),
        "acc has warnings in 1 run (detached), so",
        "");
  }

  @ParameterizedTest
  @CsvSource({
    "a, b saves on a, Its saving on a, 20.00%",
    "-, a saves on b, Saving of a on it, -25.00%"
  })
  void headingsNameBothSides(String reference, String ofPair, String ofEach, String saving)
      throws IOException {
    Summary summary = made(reference, THREE, "100 80 50");
    assertEquals(ofPair, new Comparison(summary).rows().getFirst().get(3));
    List<List<String>> rows = new KeyFigures(summary, Signs.PLAIN).rows();
    assertEquals(ofEach, rows.getFirst().get(2));
    assertEquals(List.of("b", "80.00", saving), rows.get(2).subList(0, 3));
  }

  @Test
  void theChartHasABarForEachSavingAndGreysADoubtfulOne() throws IOException {
    Plot plot = FindingChart.of(made("a", THREE, "100 110 80!")).orElseThrow().plot(Choices.none());
    List<Series> bars = plot.series().subList(0, 2);
    assertArrayEquals(
        new double[] {-10, 20}, bars.stream().mapToDouble(bar -> bar.x()[0]).toArray(), 1e-9);
    assertEquals(
        List.of("b", "c"),
        bars.stream().map(bar -> plot.y().categories().get((int) bar.y()[0])).toList());
    assertEquals(
        List.of(false, true), bars.stream().map(bar -> bar.colour() == Palette.GREY).toList());
  }

  @Test
  void aLoneRunIsChartedByFollower() throws IOException {
    Summary summary = made("-", "<controller type='acc'/>", "100");
    Plot plot = FindingChart.of(summary).orElseThrow().plot(Choices.none());
    assertEquals(List.of("CAV1"), plot.y().categories());
    assertEquals(
        summary.controllers().getFirst().mean(BuiltInMetric.ENERGY),
        plot.series().getFirst().x()[0],
        1e-5);
  }

  @Test
  void theTerminalGivesEachWarningOneLineAndTheReportItsCure(@TempDir Path folder)
      throws Exception {
    Files.writeString(
        folder.resolve("a.study"),
        "<study format='1'><leader profile='constant' speed='35' duration='60'/><platoon><cav/><human/></platoon><controller type='acc'/></study>");
    String brief = Commands.run(folder, "run", "a.study", "--out", "a").expect(0, "").out();
    assertEquals(
        Stream.of("leader-too-fast", "detached").map(code -> "! " + code + " (acc)").toList(),
        brief
            .lines()
            .filter(line -> line.startsWith("!"))
            .map(line -> line.split(":")[0])
            .toList());
    assertTrue(brief.lines().allMatch(line -> line.length() <= 100), brief);
    assertFalse(brief.contains("--set"), brief);
    Commands.run(folder, "report", "a").expect(0, "--set ");
  }
}
