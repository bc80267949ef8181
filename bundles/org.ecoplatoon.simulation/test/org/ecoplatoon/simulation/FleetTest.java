package org.ecoplatoon.simulation;

import static org.ecoplatoon.simulation.OpenRoad.at;
import static org.ecoplatoon.simulation.OpenRoad.commanding;
import static org.ecoplatoon.simulation.OpenRoad.pair;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.fixtures.FakeWorld;
import org.junit.jupiter.api.Test;

/** Who drives a CAV where vehicles come and go. */
class FleetTest {
  private final OpenRoad road = new OpenRoad();

  @Test
  void aGroupEndsAtItsLargestSizeOrAtTheNextCav() {
    road.run(
        1,
        at(
            0,
            world -> {
              pair(world).enter("first", "a", 80, 10).enter("cav2", "a", 60, 10);
              IntStream.range(0, 3).forEach(i -> world.enter("h" + i, "a", 45 - 15 * i, 10));
            }));
    assertEquals(List.of("start 2 at 0", "start 3 at 0", "end 2 at 10", "end 3 at 10"), road.lives);
  }

  @Test
  void anotherVehicleAheadStartsTheControllerAnewFromASteadyPast() {
    List<String> firstSteps = new ArrayList<>();
    road.controller =
        (now, commands) -> {
          if (now.time() == 0) {
            firstSteps.add(Math.round(now.gap(0)) + " m, " + now.appliedAcceleration(0));
          }
          return commanding(-1).step(now, commands);
        };
    road.run(3, at(0, OpenRoad::pair, at(20, world -> world.enter("new", "a", 135, 10))));
    assertEquals(
        List.of("start 1 at 0", "end 1 at 20", "start 1 at 20", "end 1 at 30"), road.lives);
    assertEquals(List.of("25 m, 0.0", "12 m, 0.0"), firstSteps);
  }

  @Test
  void aGroupTakesInAHumanOnlyOnceItHasSettledButLosesOneAtOnce() {
    road.run(
        8,
        at(
            0,
            OpenRoad::pair,
            at(10, world -> world.enter("human", "a", 80, 10)),
            at(60, world -> world.teleport("human", "b", 0))));
    assertEquals(
        List.of(
            "start 1 at 0",
            "end 1 at 50",
            "start 2 at 50",
            "end 2 at 60",
            "start 1 at 60",
            "end 1 at 80"),
        road.lives);
  }

  @Test
  void itsOwnDriverHasItOnAFreeRoadAndWhileItIsParked() {
    road.controller = commanding(-1);
    RunResult result =
        road.run(
            5,
            at(
                0,
                world -> world.enter("cav", "a", 100, 10),
                at(10, world -> world.enter("ahead", "a", 140, 10)),
                at(30, world -> world.teleport("cav", "", 0))));
    assertEquals(List.of("start 1 at 10", "end 1 at 30"), road.lives);
    assertEquals(10, road.track("cav").speed(10));
    assertEquals(8.1, road.track("cav").speed(29), 1e-9);
    assertEquals(100.0 * 19 / 29, RoadFigure.CONTROLLED.of(result.metrics()), 1e-6);
  }

  @Test
  void aControllerEndsWhenItsLeaderOrItsCavArrives() {
    road.run(
        6,
        at(
            0,
            world ->
                world
                    .enter("ahead", "a", FakeWorld.LENGTH - 9.5, 10)
                    .enter("cav", "a", FakeWorld.LENGTH - 39.5, 10)));
    assertEquals(List.of("start 1 at 0", "end 1 at 10"), road.lives);
    assertEquals(39, road.track("cav").last());
  }

  @Test
  void noControllerStartsBeforeItsTime() {
    road.conditions = new DrivingConditions(0, 0, 0, 0, 2);
    road.run(3, at(0, OpenRoad::pair));
    assertEquals(List.of("start 1 at 20", "end 1 at 30"), road.lives);
  }

  @Test
  void aHandOverKeepsTheControllerAndAFallbackIsCountedForEachCav() {
    road.controller =
        (now, commands) ->
            now.time() < 0.95 ? Controller.Outcome.HAND_OVER : Controller.Outcome.FALL_BACK;
    RunMetrics metrics =
        road.run(3, at(0, world -> pair(world).enter("cav2", "a", 70, 10))).metrics();
    assertEquals(4, road.lives.size());
    assertFalse(road.track("cav").wasControlled(10));
    // 0.2 (25 - 2 - 1.7 * 10)
    assertEquals(1.2, road.track("cav").acceleration(11), 1e-9);
    assertTrue(road.track("cav").fellBack(11) && !road.track("ahead").fellBack(11));
    assertEquals(20, metrics.fallbackSteps());
    assertEquals(new RunMetrics.Tally(40, 40), metrics.fellBack());
  }

  @Test
  void guardStepsAreStepsOfTheRunAndItsShareIsOfEachCavsSteps() {
    road.guarded = true;
    road.controller = commanding(4);
    RunMetrics one = road.run(10, at(0, OpenRoad::pair)).metrics();
    RunMetrics two =
        road.run(
                10,
                at(0, world -> pair(world).enter("b", "b", 130, 10).enter("cav2", "b", 100, 10)))
            .metrics();
    assertTrue(one.guardSteps() > 50 && one.minGap() > 1);
    assertEquals(one.guardSteps(), two.guardSteps());
    assertEquals(new RunMetrics.Tally(2L * one.guardSteps(), 200), two.guarded());
  }

  @Test
  void aFaultNamesTheCavAndEndsEveryController() {
    road.controller =
        (now, commands) -> {
          if (now.time() > 0.45) {
            throw new SetupException("It gives up.");
          }
          return commanding(0).step(now, commands);
        };
    assertEquals(
        "It gives up. This is for cav at 0.50 s.", road.run(1, at(0, OpenRoad::pair)).message());
    assertEquals(List.of("start 1 at 0", "end 1 at 5"), road.lives);
    road.controller = commanding(Double.NaN);
    assertEquals(
        "The controller returned NaN for cav at 0.00 s.",
        road.run(1, at(0, OpenRoad::pair)).message());
  }
}
