package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.report.Headline;
import org.ecoplatoon.report.page.Report;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.RunRow;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.writing.ResultWriter;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.run.ReplayCache;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WhyTest {
  private static final String ROAD =
      "<leader profile='sine' duration='40'/><platoon><cav/><human/></platoon>";
  private static final String TWO =
      "<controller label='soft' type='ovm-cruise' alpha='0.3' beta='0.9'/><controller label='hard' type='ovm-cruise' alpha='0.9' beta='0.2'/>";

  @TempDir Path folder;

  private LoadedResult run(String attributes, String body) {
    StudyPlan plan = Studies.parse(body, attributes);
    return LoadedResult.read(ResultWriter.run(plan, folder.resolve("a"), 1, Progress.NONE).path());
  }

  private static String headline(LoadedResult result) {
    return new Headline(result.summary()).text();
  }

  private static double saving(List<RunRow> runs) {
    return saving(runs, BuiltInMetric.EQUAL_SPEED);
  }

  private static double saving(List<RunRow> runs, BuiltInMetric energy) {
    return 100 * (1 - runs.getFirst().get(energy) / runs.get(1).get(energy));
  }

  private static double sum(String[] row, int from, int to) {
    return Arrays.stream(row, from, to)
        .filter(cell -> !cell.isEmpty())
        .mapToDouble(Double::parseDouble)
        .sum();
  }

  private static void assertHas(String part, String text) {
    assertTrue(text.contains(part), text);
  }

  @Test
  void theCommandExplainsTheMedianCaseAndItsFileAddsUpToTheStoredRows() throws Exception {
    LoadedResult result =
        run(
            "",
            ROAD
                + TWO
                + "<energy model='arrb'/><measure from='5' followers='2'/><sweep parameter='leader.amplitude' values='3 1 2'/>");
    Commands.run(folder, "why", "a")
        .expect(0, "Case 3: leader.amplitude = 2.\nIt is the typical case")
        .expect(0, "soft uses " + Decimals.format(saving(result.cases().get(2)), 2) + "% less");
    Commands.run(folder, "why", "a", "--all", "--out", "why.csv").expect(0, "Case 2, soft");
    List<String[]> rows =
        Files.readAllLines(folder.resolve("why.csv")).stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .toList();
    assertEquals(12, rows.size());
    for (String[] row : rows) {
      List<RunRow> runs = result.cases().get(Integer.parseInt(row[0]) - 1);
      double stored =
          runs.get(result.labels().indexOf(row[1])).vehicleEnergies()[Integer.parseInt(row[4]) - 1];
      assertEquals(stored, sum(row, 9, 15), 1e-5);
      boolean saves = row[1].equals("soft") && row[6].equals("true");
      assertEquals(saves ? saving(runs, BuiltInMetric.ADJUSTED) : 0, sum(row, 17, 21), 1e-4);
      assertEquals(saves ? saving(runs) : 0, sum(row, 22, 26), 1e-4);
    }
  }

  @Test
  void theReportOpensWithTheFindingAndKeepsItsCaptionedFigures() throws IOException {
    LoadedResult result = run("", ROAD + TWO);
    StudyPlan plan = result.folder().plan(Studies.CATALOG);
    new Report(result.folder()).write(() -> new ReplayCache(plan), Progress.NONE, warning -> {});
    Path report = folder.resolve("a/report.html");
    String page = Files.readString(report);
    List<RunRow> runs = result.cases().getFirst();
    assertHas(
        "</h1>\n<p class=\"finding\">soft uses "
            + Decimals.format(saving(runs), 2)
            + "% less energy at equal speed than hard (1 case, no interval), at a mean time gap of "
            + Decimals.format(runs.getFirst().get(BuiltInMetric.TIME_GAP), 2)
            + " s against",
        page);
    assertHas(">Trajectories</h2>", page);
    assertEquals(
        page.split("<figure ").length,
        page.split("<figcaption><strong>Figure \\d+\\.</strong> \\w").length);

    Path figure = folder.resolve("a/report-files/case-1-why-parts.svg");
    String drawn = Files.readString(figure);
    Files.delete(figure);
    new Report(result.folder())
        .write(
            () -> {
              throw new InputException("no plug-in");
            },
            Progress.NONE,
            warning -> {});
    assertHas(drawn, Files.readString(report));
  }

  @Test
  void theFindingCountsSettingsAndCrownsNoBound() {
    LoadedResult result =
        run(
            "reference='hard'",
            ROAD
                + TWO
                + "<controller type='offline-optimum'/><sweep parameter='leader.amplitude' values='1 3'/>");
    DoubleSummaryStatistics savings =
        result.cases().stream().mapToDouble(WhyTest::saving).summaryStatistics();
    assertTrue(
        headline(result)
            .startsWith(
                "soft uses less energy at equal speed than hard in 2 of 2 settings (no intervals), saving from "
                    + Decimals.format(savings.getMin(), 2)
                    + "% to "
                    + Decimals.format(savings.getMax(), 2)
                    + "%, at a mean time gap that is "),
        headline(result));
  }

  @Test
  void aBoundWithoutRivalsIsNamedAsOne() {
    assertHas(
        "best (a bound, not a controller) uses",
        headline(
            run(
                "reference='acc'",
                ROAD
                    + "<controller type='acc'/><controller label='best' type='offline-optimum'/>")));
  }

  @Test
  void theFindingSaysWhenTheIntervalIncludesZero() {
    assertHas(
        "which includes zero",
        headline(
            run(
                "",
                ROAD
                    + "<controller label='a' type='acc'/><controller label='b' type='acc'/><sweep parameter='seed' values='1 2 3'/>")));
  }

  @Test
  void aWinnerWithWarningsIsFollowedByTheBestWithout() {
    String text =
        headline(
            run(
                "reference='hard'",
                ROAD.replace("40", "120")
                    + TWO
                    + "<controller label='slow' type='follower-stopper' desiredSpeed='7'/>"));
    assertTrue(
        text.matches(
            "soft, the best controller whose runs are all sound, uses .* slow seems better, but has warnings in 1 run \\(detached.*"),
        text);
  }
}
