package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoplatoon.api.RoadAhead.Colour;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.RoadScene;
import org.ecoplatoon.charts.run.MapColour;
import org.ecoplatoon.charts.run.RoadScenes;
import org.ecoplatoon.charts.run.RunPlots;
import org.ecoplatoon.charts.run.TimeAxes;
import org.ecoplatoon.charts.run.TrajectoryChart;
import org.ecoplatoon.results.writing.ResultWriter;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.run.Replay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoadScenesTest {
  private static final String ROAD =
      """
      <road length='300' speedLimit='14' flow='900' arrivalsUntil='20' duration='70'>
        <light position='200' cycle='40' green='10' yellow='3'/>
      </road>
      <platoon cavShare='SHARE' vehicleType='truck'><human model='idm'/></platoon>
      <controller type='all-human'/><controller type='acc'/>
      """;

  private static List<Replay> runs(double share) {
    return Replay.ofCase(
        Studies.parse(ROAD.replace("SHARE", Double.toString(share))), 1, () -> false);
  }

  private static RoadScene scene(RoadScenes scenes, double time) {
    return scenes.at("all-human", time, MapColour.SPEED, "v2");
  }

  /**
   * A CAV is located in every step, and a human once a second. Under all-human both drive alike.
   */
  @Test
  void aHumanIsDrawnBetweenItsSecondsWhereItTrulyWas() {
    RoadScenes humans = RoadScenes.of(runs(0)).orElseThrow();
    Replay exact = runs(1).getFirst();
    int compared = 0;
    for (int instant = 0; instant < 700; instant += 3) {
      for (RoadScene.Car car : scene(humans, instant * 0.1).cars()) {
        var track = exact.record().track(car.id()).orElseThrow();
        assertEquals(track.position(instant), car.frontX(), 0.01);
        assertEquals(track.length(), car.frontX() - car.rearX(), 1e-9);
        assertTrue(car.look().isTruck() && !car.look().automated());
        assertEquals(car.id().equals("v2"), car.chosen());
        compared++;
      }
    }
    assertTrue(compared > 300);
  }

  @Test
  void aLightShowsItsProgramme() {
    RoadScenes scenes = RoadScenes.of(runs(0)).orElseThrow();
    assertEquals(
        List.of(Colour.GREEN, Colour.GREEN, Colour.YELLOW, Colour.RED, Colour.RED, Colour.GREEN),
        Stream.of(0.0, 9.9, 10.0, 13.0, 39.9, 40.0)
            .map(time -> scene(scenes, time).lamps().getFirst().colour())
            .toList());
  }

  @Test
  void theVehiclesPowersAndEnergiesAddUpToThoseOfTheRun() {
    List<Replay> runs = runs(0.5);
    RoadScenes scenes = RoadScenes.of(runs).orElseThrow();
    Replay run = runs.getLast();
    double[] energy = run.energySoFar();
    double kilowatts =
        scenes.at("acc", 42, MapColour.CONSUMPTION, "").cars().stream()
            .mapToDouble(RoadScene.Car::value)
            .sum();
    assertEquals(energy[420] - energy[419], run.unit().fromKilojoules(0.1 * kilowatts), 1e-4);
    double told =
        run.record().tracks().stream()
            .map(track -> scenes.progress("acc", 70, track.id()))
            .mapToDouble(
                text -> Double.parseDouble(text.replaceFirst(".* ([0-9.]+) \\w+( so far)?$", "$1")))
            .sum();
    assertEquals(energy[700], told, 0.002 * told);
  }

  private static List<AxisRange> sharedSpans(List<Replay> runs, String vehicle) {
    var plots = new RunPlots(runs, runs.stream().map(Replay::label).toList(), vehicle);
    Map<TrajectoryChart, Plot> own =
        Stream.of(TrajectoryChart.SPEED, TrajectoryChart.ENERGY, TrajectoryChart.TIME_SPACE)
            .collect(Collectors.toMap(each -> each, each -> each.plot(plots, "acc", "acc")));
    assertNotEquals(1, own.values().stream().map(Plot::xSpan).distinct().count());
    return TimeAxes.shared(own, runs).values().stream().map(Plot::xSpan).distinct().toList();
  }

  @Test
  void theChartsOfACaseShareOneTimeAxis() {
    assertEquals(List.of(new AxisRange(0, 70)), sharedSpans(runs(0.5), "v2"));
  }

  @Test
  void aCursorThatLeavesTheViewTurnsItsPageWithinTheRun() {
    var all = new AxisRange(0, 100);
    assertEquals(new AxisRange(30, 50), TimeAxes.turnedTo(new AxisRange(10, 30), 31, all));
    assertEquals(new AxisRange(80, 100), TimeAxes.turnedTo(new AxisRange(70, 90), 91, all));
    assertEquals(new AxisRange(0, 20), TimeAxes.turnedTo(new AxisRange(10, 30), 9, all));
  }

  @Test
  void figuresOfTwoControllersHaveOneScaleThoughOnlyOneStops(@TempDir Path folder)
      throws Exception {
    String body =
        ROAD.replace("SHARE", "1")
            .replace("'acc'", "'glosa'")
            .replace("vehicleType='truck'", "")
            .replaceFirst("flow.*Until='20'", "arrivals='10'");
    StudyPlan plan = Studies.parse(body, "signalRange='300'");
    List<Replay> runs = Replay.ofCase(plan, 1, () -> false);
    assertNotEquals(
        RunPlots.speedScale(runs.subList(0, 1)), RunPlots.speedScale(runs.subList(1, 2)));
    ResultWriter.run(plan, folder.resolve("a"), 1, Progress.NONE);
    for (String chart : List.of("time-space", "map")) {
      List<List<String>> numbers = new ArrayList<>();
      for (String label : List.of("all-human", "glosa")) {
        Commands.run(
                folder,
                "figure",
                "a",
                "--chart",
                chart,
                "--subject",
                label,
                "--out",
                "a.svg",
                "--overwrite")
            .expect(0, "Wrote");
        numbers.add(
            Pattern.compile(">[0-9.]+</text>")
                .matcher(Files.readString(folder.resolve("a.svg")))
                .results()
                .map(MatchResult::group)
                .toList());
      }
      assertTrue(numbers.getFirst().size() > 6);
      assertEquals(numbers.getFirst(), numbers.getLast());
    }
    Commands.run(folder, "figure", "a", "--chart", "map", "--time", "71", "--out", "b.svg")
        .expect(2, "--time is 71, but must be from 0 to 70.0 s.");
  }
}
