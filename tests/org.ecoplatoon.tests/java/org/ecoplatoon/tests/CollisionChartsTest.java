package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ecoplatoon.charts.catalogue.Choice;
import org.ecoplatoon.charts.catalogue.Choices;
import org.ecoplatoon.charts.figure.ScreenFigures;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.charts.study.StudyCharts;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.ResultTable;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.writing.ResultWriter;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One law loses v of its gap of 30 m in a stop from v, and so collides from 35 m/s alone. */
class CollisionChartsTest {
  private static LoadedResult result;

  @BeforeAll
  static void run(@TempDir Path folder) {
    StudyPlan plan =
        Studies.parse(
            """
            <leader profile="emergency-brake" start="2" hold="20" duration="30"/>
            <platoon stopGap="29.999999" freeGap="30" minCommand="-15"><cav/></platoon>
            <guard enabled="false"/>
            <controller label="slow" type="ovm-cruise" alpha="0" beta="1"/>
            <controller label="quick" type="ovm-cruise" alpha="0" beta="2"/>
            <sweep parameter="leader.speed" values="10 20 35"/>
            <sweep parameter="leader.braking" values="4 8"/>
            """,
            "noise='0'");
    result =
        LoadedResult.read(ResultWriter.run(plan, folder.resolve("a"), 1, Progress.NONE).path());
  }

  private static Choices choices(Map<Choice, String> answers) {
    Map<Choices.Key, List<String>> all = new HashMap<>();
    answers.forEach((choice, value) -> all.put(Choices.Key.of(choice), List.of(value)));
    return Choices.required(all);
  }

  private static Plot map(Map<Choice, String> answers) {
    return StudyCharts.of(result).heatMap().plot(choices(answers));
  }

  private static double cell(String column, int speed) {
    return map(Map.of(Choice.QUANTITY, column, Choice.SHOW, "value"))
        .heat()
        .orElseThrow()
        .value(speed, 1);
  }

  private static List<Series> stars(Plot plot) {
    return plot.collisions().toList();
  }

  @Test
  void aSettingWithoutAFinishedRunHasAStarButNoValue() {
    Plot plot =
        StudyCharts.of(result).bySetting().plot(choices(Map.of(Choice.QUANTITY, "mean_speed_mps")));
    assertEquals(List.of("slow"), stars(plot).stream().map(Series::part).toList());
    assertArrayEquals(new double[] {35}, stars(plot).getFirst().x());
    assertArrayEquals(new double[] {Double.NaN}, stars(plot).getFirst().y());
    var figures = new ScreenFigures();
    assertFalse(figures.colours(plot, plot.xSpan(), plot.ySpan(plot.xSpan()), 400, 300).isEmpty());
    assertFalse(figures.svg(plot, "a").contains("NaN"));
  }

  @Test
  void aHeatMapShowsAControllersOwnColumnsAndMarksItsCollisions() {
    Plot gaps = map(Map.of(Choice.QUANTITY, "min_gap_m"));
    assertEquals(30 - 20, gaps.heat().orElseThrow().value(1, 1), 0.01);
    assertArrayEquals(new double[] {2, 2}, stars(gaps).getFirst().x());
    Plot quick = map(Map.of(Choice.QUANTITY, "min_gap_m", Choice.SUBJECT, "quick"));
    assertEquals(30 - 35 / 2.0, quick.heat().orElseThrow().value(2, 0), 0.01);
    assertEquals(List.of(), stars(quick));
    assertEquals(2, stars(map(Map.of())).getFirst().x().length);

    assertThrows(
        InputException.class,
        () -> map(Map.of(Choice.QUANTITY, "min_gap_m", Choice.BASELINE, "quick")));

    assertEquals(300, cell("steps", 0));
    assertEquals(1, cell("collisions", 2));
    // The gap is 30 m less the speed that the CAV has lost, so it hits the standing leader at 5
    // m/s.
    assertEquals(5, cell("impact_speed_mps", 2), 1.5);
    assertEquals(Double.NaN, cell("energy_kj", 2));
    assertEquals(result.cases().get(1).getFirst().get(BuiltInMetric.ENERGY), cell("energy_kj", 0));
  }

  @Test
  void everyColumnOfFiguresCanBeMapped() {
    List<String> refused =
        ResultTable.RUNS.header(result.folder().manifest()).stream()
            .filter(
                column -> {
                  try {
                    cell(column, 0);
                    return false;
                  } catch (InputException unknown) {
                    return true;
                  }
                })
            .toList();
    assertEquals(
        List.of(
            "case",
            "controller",
            "status",
            "case_seed",
            "energy_unit",
            "leader.speed",
            "leader.braking",
            "message",
            "warnings"),
        refused);
  }
}
