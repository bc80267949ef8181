package org.ecoplatoon.report.why;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.ecoplatoon.charts.run.Corridor;
import org.ecoplatoon.charts.why.Activity;
import org.ecoplatoon.charts.why.EnergyPart;
import org.ecoplatoon.charts.why.EnergySplit;
import org.ecoplatoon.charts.why.SavingSplit;
import org.ecoplatoon.charts.why.TripSaving;
import org.ecoplatoon.charts.why.TripSplit;
import org.ecoplatoon.control.classic.AllHuman;
import org.ecoplatoon.fixtures.FakeWorld;
import org.ecoplatoon.fixtures.ScenarioBuilder;
import org.ecoplatoon.fixtures.StreetRun;
import org.ecoplatoon.report.MadeUpRuns;
import org.ecoplatoon.simulation.Arrivals;
import org.ecoplatoon.simulation.Course;
import org.ecoplatoon.simulation.RoadFigure;
import org.ecoplatoon.simulation.TrafficLight;
import org.ecoplatoon.study.run.Replay;
import org.junit.jupiter.api.Test;

class TripSavingTest {
  private static TripSaving saving(Replay subject, Replay baseline) {
    return new TripSaving(
        new SavingSplit(EnergySplit.of(subject), EnergySplit.of(baseline)),
        TripSplit.of(subject),
        TripSplit.of(baseline));
  }

  /** A car that is never disturbed, and beside it a truck that may have to slow down at 300 m. */
  private static Replay withTruck(String label, boolean slows) {
    FakeWorld.Script script =
        (world, instant) -> {
          if (instant == 0) {
            world
                .enter("car", "e_0", 0, 20)
                .enter("lorry", "e_1", 0, 20, ScenarioBuilder.circles("truck"));
          } else if (slows && instant >= 150 && instant < 200) {
            world.limit("lorry", 20 - 0.1 * (instant - 149));
          }
        };
    return MadeUpRuns.inTraffic(label, 70, 0, script);
  }

  @Test
  void theActivitiesTypesAndPlacesEachAddUpToTheStoredSaving() {
    Replay own = MadeUpRuns.inTraffic("eager", 40, 0.2, TrafficSplitTest::eventful);
    Replay other = MadeUpRuns.inTraffic("calm", 40, 0, TrafficSplitTest::eventful);
    TripSaving saving = saving(own, other);
    double stored =
        100
            * (1
                - own.result().metrics().adjustedJoulesPerMetre()
                    / other.result().metrics().adjustedJoulesPerMetre());

    assertTrue(stored < -0.5 && saving.activities().contains(Activity.GRADE));
    assertEquals(stored, Arrays.stream(saving.pointsByType(saving.activities())).sum(), 1e-9);
    assertEquals(
        stored,
        saving.along(Corridor.roadsOf(other).getFirst(), saving.activities()).total(),
        1e-9);
    assertEquals(
        saving.whole().percent(EnergyPart.ACCELERATION),
        saving.pointsByType(List.of(Activity.ACCELERATION))[0],
        1e-9);
  }

  @Test
  void aBrakingShowsInItsVehiclesTypeAndAtItsPlace() {
    Replay slowed = withTruck("slowed", true);
    TripSaving saving = saving(withTruck("free", false), slowed);
    List<TripSaving.Road> roads = Corridor.roadsOf(slowed);
    List<Activity> braking = List.of(Activity.ACCELERATION);
    TripSaving.Profile profile = saving.along(roads.getFirst(), braking);
    double whole = saving.whole().percent(EnergyPart.ACCELERATION);

    assertEquals(1, roads.size(), "lanes side by side are one road");
    var table = new TripTable(saving);
    String holding = table.rows().get(2).getLast();
    assertEquals("free saves on slowed, %", table.rows().getFirst().getLast());
    assertTrue(
        table.cause().endsWith("more on holding its speeds (" + holding.substring(1) + " points)."),
        table.cause());
    assertEquals(List.of("", "truck"), saving.types());
    assertTrue(whole > 1, "" + whole);
    assertArrayEquals(new double[] {0, whole}, saving.pointsByType(braking), 0.01);
    // It brakes from 300 m on, over 5 s at a mean of 17.5 m/s.
    assertEquals(0, profile.saved()[Arrays.binarySearch(profile.places(), 300)], 1e-6);
    assertEquals(whole, profile.saved()[Arrays.binarySearch(profile.places(), 390)], 1e-6);
  }

  @Test
  void aTwinSavesNothingAnywhere() {
    Replay one = withTruck("one", true);
    TripSaving saving = saving(one, withTruck("twin", true));
    TripSaving.Road road = Corridor.roadsOf(one).getFirst();

    assertArrayEquals(new double[2], saving.pointsByType(saving.activities()), 0);
    assertEquals(
        0,
        Arrays.stream(saving.along(road, saving.activities()).saved()).map(Math::abs).sum(),
        1e-9);
    assertEquals("", new TripTable(saving).finding(road));
  }

  @Test
  void standingCostsTheConstantLoad() {
    Replay run =
        MadeUpRuns.inTraffic(
            "waits",
            30,
            0,
            (world, instant) -> {
              if (instant == 0) {
                world.enter("a", "e_0", 0, 10);
              } else if (instant == 99) {
                world.limit("a", 0);
              }
            });
    TripSplit.Sums sums = TripSplit.of(run).all();

    assertEquals(1, sums.stops());
    assertEquals(20, sums.standing(), 1e-9);
    // The default polynomial's constant term is 110.3 W.
    assertEquals(110.3 * 20, sums.joules()[Activity.STANDING.ordinal()], 1e-6);
  }

  @Test
  void theStopsAndLightsAreThoseOfTheRun() {
    var street =
        new Course.Street(
            400,
            14,
            List.of(),
            List.of(new TrafficLight(250, 40, 15, 3, 0)),
            new Arrivals(500, 60, List.of(), 0.08),
            false);
    Replay run =
        MadeUpRuns.of(
            "law",
            StreetRun.scenario(new ScenarioBuilder().timeStep(0.5), street, 150),
            ScenarioBuilder.configure(new AllHuman(), ""));
    double stops = RoadFigure.STOPS.of(run.result().metrics());

    assertTrue(stops > 0.2, "" + stops);
    assertEquals(stops, TripSplit.of(run).all().stopsOfOne(), 1e-6);
    assertArrayEquals(
        new double[] {250}, saving(run, run).lights(Corridor.roadsOf(run).getFirst()));
  }
}
