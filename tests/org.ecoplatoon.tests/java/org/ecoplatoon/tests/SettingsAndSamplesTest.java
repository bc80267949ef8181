package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ecoplatoon.api.EnergyUnit;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.charts.study.SettingChart;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.report.Comparison;
import org.ecoplatoon.report.page.Report;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.statistics.CaseGroup;
import org.ecoplatoon.results.statistics.Estimate;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.Quantity;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.results.writing.ResultWriter;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.warnings.Finding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a study samples is averaged with an interval, and what it varies on purpose is not. */
class SettingsAndSamplesTest {
  private static final String CRUISE =
      "<leader profile='stop-and-go' duration='40'/><platoon><cav/><human/></platoon><controller type='ovm-cruise'/><controller type='all-human'/>";

  @TempDir Path folder;

  private Summary run(StudyPlan plan) {
    return Summary.of(ResultWriter.run(plan, folder, 2, Progress.NONE));
  }

  private Report report() {
    var report = new Report(ResultFolder.open(folder));
    report.write(
        () -> {
          throw new InputException("not needed");
        },
        Progress.NONE,
        warning -> {});
    return report;
  }

  private double[] energies(String controller, Predicate<List<String>> values) {
    return LoadedResult.read(folder).where(values).finished(controller).stream()
        .mapToDouble(run -> run.get(BuiltInMetric.ADJUSTED))
        .toArray();
  }

  @Test
  void eachSettingHasItsOwnMeanAndIntervalOverTheSeeds() throws IOException {
    Summary summary =
        run(
            Studies.parse(
                CRUISE
                    + "<sweep parameter='ovm-cruise.alpha' values='0.2 2'/><sweep parameter='seed' values='1 2 3'/>"));
    double[] own = energies("ovm-cruise", values -> values.getFirst().equals("2"));
    double mean = Arrays.stream(own).average().orElseThrow();
    double deviation =
        Math.sqrt(Arrays.stream(own).map(each -> (each - mean) * (each - mean)).sum() / 2);
    Estimate estimate =
        summary
            .groups()
            .getLast()
            .controllers()
            .getFirst()
            .average(BuiltInMetric.ADJUSTED)
            .estimate();
    assertEquals(mean, estimate.value(), 1e-9);
    assertEquals(4.303 * deviation / Math.sqrt(3), estimate.margin(), 1e-3 * deviation);

    String text = new Comparison(summary).toText();
    assertTrue(
        text.contains(Rounded.number(mean, 2))
            && text.contains("the 3 seeds as a sample")
            && text.contains("nothing about other leaders or drivers"),
        text);
    String overAll =
        Rounded.number(
            Arrays.stream(energies("ovm-cruise", values -> true)).average().orElseThrow(), 2);
    report();
    assertFalse(
        text.contains(overAll)
            || Files.readString(folder.resolve("report.html")).contains(">" + overAll + "<"));
    assertEquals(5, Files.readAllLines(folder.resolve("report-files/settings.csv")).size());
    Series upper =
        new SettingChart(summary, 0, Quantity.of(BuiltInMetric.ADJUSTED, EnergyUnit.KILOJOULE))
            .plot("").series().stream()
                .filter(each -> each.fullName().equals("ovm-cruise, 95% to"))
                .findFirst()
                .orElseThrow();
    assertArrayEquals(new double[] {0.2, 2}, upper.x());
    assertEquals(estimate.upper(), upper.y()[1]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<sweep parameter='hdv1.headway' from='1' to='2' bins='2' draws='2'/>|4 drivers|1",
        "<sweep parameter='hdv1.headway' values='1 2 3' role='sample'/>|3 drivers|1",
        "<sweep parameter='hdv1.headway' values='1 2 3'/>||3",
        "<sweep parameter='seed' values='1 2' role='setting'/>||2"
      })
  void theRoleOfASweepDecidesWhatIsAveraged(String sweep, String population, int groups) {
    Summary summary = run(Studies.parse(CRUISE + sweep));
    assertEquals(Stream.ofNullable(population).toList(), summary.populations().sampled());
    assertEquals(groups, summary.groups().size());
  }

  @Test
  void tooManySettingsToListGiveTheirRangeAndNoMean() {
    String text =
        new Comparison(
                run(
                    Studies.parse(
                        CRUISE
                            + "<sweep parameter='ovm-cruise.alpha' from='0.2' to='2' steps='41'/>")))
            .toText();
    DoubleSummaryStatistics range =
        Arrays.stream(energies("ovm-cruise", values -> true)).summaryStatistics();
    assertTrue(
        text.contains(Rounded.number(range.getMin(), 2))
            && text.contains(Rounded.number(range.getMax(), 2))
            && text.contains("role=\"sample\""),
        text);
    assertFalse(text.contains(Rounded.number(range.getAverage(), 2)), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"ovm-cruise.alpha|speedgain|speed_gain", "seed|speed_gain|role=\"setting\""})
  void aChartThatCannotBeMadeIsRefusedBeforeTheRun(String parameter, String chart, String cure) {
    StudyPlan plan =
        Studies.parse(
            CRUISE + "<sweep parameter='" + parameter + "' values='1 2' chart='" + chart + "'/>");
    assertTrue(assertThrows(InputException.class, () -> run(plan)).getMessage().contains(cure));
    assertFalse(Files.exists(folder.resolve("runs.csv")));
  }

  @Test
  void theBenchmarkScoresAnAddedControllerAndSkipsTheOptimumWhereItDoesNotApply() throws Exception {
    Product product =
        Commands.run(
                folder,
                "run",
                Studies.example("benchmark"),
                "--out",
                "out",
                "--set",
                "seed=1",
                "--set",
                "leader=congested",
                "--set",
                "leader.duration=40",
                "--set",
                "lightsTest=false",
                "--set",
                "cutInTest=0",
                "--set",
                "hardStop=0",
                "--add-controllers",
                "acc")
            .expect(0, "optimum does not apply to 2 cases");
    LoadedResult result = LoadedResult.read(folder.resolve("out"));
    assertEquals(
        List.of("ok", "skipped", "ok", "ok", "skipped"),
        result.cases().stream().map(runs -> runs.get(5).status()).toList());
    double[] ideal =
        result.cases().getFirst().stream()
            .mapToDouble(run -> run.get(BuiltInMetric.EQUAL_SPEED))
            .toArray();
    String page = Files.readString(folder.resolve("out/report-files/scorecard-7-acc.html"));
    assertTrue(
        page.contains(Rounded.number(100 * (1 - ideal[6] / ideal[0]), 2) + "%")
            && page.contains(
                Rounded.number(100 * (ideal[0] - ideal[6]) / (ideal[0] - ideal[5]), 0) + "%"),
        page);
    assertTrue(product.err().contains("scorecard-7-acc.html"), product.err());
    Commands.run(folder, "reproduce", "out").expect(0, "identical");
    Commands.run(folder, "report", "out", "--chart", "max_gap_m").expect(0, "");
    assertTrue(Files.exists(folder.resolve("out/report-files/by-setting-max_gap_m.svg")));
  }

  /**
   * The values are those of a prototype and of release 0.1.0, run on one drive at a time, from that
   * release's start.
   */
  @Test
  void onMotorwayDrivesTheAdaptiveControllerGetsAThirdOfThePossibleSaving() throws Exception {
    Commands.run(
            folder,
            "run",
            Studies.example("benchmark"),
            "--out",
            "out",
            "--full",
            "--lead",
            Studies.shared("i24"),
            "--set",
            "seed=1",
            "--set",
            "condition=ideal",
            "--set",
            "platoon.start=curve",
            "--set",
            "optimum.objective=adjusted",
            "--controllers",
            "all-human,d3pc,d3pc-adaptive,optimum",
            "--set",
            "lightsTest=false",
            "--set",
            "cutInTest=0",
            "--set",
            "hardStop=0")
        .expect(0, "the 12 leaders as a sample");
    Summary summary = Summary.of(ResultFolder.open(folder.resolve("out")));
    assertEquals(0.95, summary.controllers().get(2).saving(LeadingEnergy.ADJUSTED).percent(), 0.05);
    assertEquals(0.38, summary.controllers().get(1).saving().percent(), 0.02);
    assertEquals(0.63, summary.controllers().get(2).saving().percent(), 0.02);
    assertEquals(1.99, summary.controllers().get(3).saving().percent(), 0.02);
    assertEquals(32, summary.all().possibleSaving().orElseThrow().shareOf(2).value(), 1.5);
    assertEquals(List.of("unfair-start"), summary.findings().stream().map(Finding::code).toList());
  }

  @Test
  void onlyTheFiguresOfRunsWithWarningsAreMarked() {
    Summary summary =
        run(
            Studies.parse(
                "<leader profile='constant' speed='32' duration='200'/><platoon maxSpeed='40' start='human'><cav/><human/></platoon><controller type='ovm-cruise' maxSpeed='40'/><controller type='all-human'/><sweep parameter='hdv1.desiredSpeed' values='25 40'/>"));
    List<List<String>> rows = new Comparison(summary).rows();
    assertTrue(rows.get(2).stream().skip(1).allMatch(cell -> cell.endsWith("!")), rows.toString());
    assertTrue(rows.get(3).stream().noneMatch(cell -> cell.endsWith("!")), rows.toString());
    assertTrue(new Comparison(summary).toText().contains("desiredSpeed"));
  }

  /** A linear cruise control passes a wave on by (k2 s + k1) / (s² + (k2 + k1 h) s + k1). */
  @Test
  void theSpeedGainIsThatOfTheTransferFunction() {
    Summary summary =
        run(
            Studies.parse(
                "<leader profile='sine' speed='15' amplitude='0.5' duration='700'/><platoon><cav/></platoon><measure from='200'/><controller type='acc'/><sweep parameter='leader.frequency' from='0.01' to='0.16' steps='5' spacing='log' chart='speed_gain'/>",
                "noise='0' step='0.02'"));
    for (CaseGroup group : summary.groups()) {
      double omega = 2 * Math.PI * Double.parseDouble(group.setting().getFirst());
      double gain =
          Math.hypot(0.23, 0.07 * omega)
              / Math.hypot(0.23 - omega * omega, (0.07 + 0.23 * 1.1) * omega);
      assertEquals(
          gain, group.controllers().getFirst().mean(BuiltInMetric.SPEED_GAIN), 0.02 * gain);
    }
    assertEquals(5, summary.groups().size());
  }
}
