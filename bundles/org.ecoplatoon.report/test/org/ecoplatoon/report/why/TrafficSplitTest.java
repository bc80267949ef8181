package org.ecoplatoon.report.why;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.function.IntFunction;
import org.ecoplatoon.charts.why.EnergyPart;
import org.ecoplatoon.charts.why.EnergySplit;
import org.ecoplatoon.charts.why.SavingSplit;
import org.ecoplatoon.charts.why.VehicleSplit;
import org.ecoplatoon.fixtures.FakeWorld;
import org.ecoplatoon.report.MadeUpRuns;
import org.ecoplatoon.simulation.RunMetrics;
import org.junit.jupiter.api.Test;

/** The split where vehicles come and go. */
class TrafficSplitTest {
  /** In joules per metre at a constant speed, under the default polynomial. */
  private static double steady(double speed) {
    return 110.3 / speed + 422.9 - 0.0279 * speed + 0.3557 * speed * speed;
  }

  private static EnergySplit split(String label, double command, FakeWorld.Script script) {
    return EnergySplit.of(MadeUpRuns.inTraffic(label, 40, command, script));
  }

  /** With a hill, a slowing, a teleport, a parked car, an arrival and a late entry. */
  static void eventful(FakeWorld world, int instant) {
    switch (instant) {
      case 0 ->
          world.enter("a", "e_0", 120, 20).enter("cav", "e_0", 0, 15).enter("b", "e_1", 800, 25);
      case 50 -> world.slope(0.03);
      case 93 -> world.limit("a", 19.7);
      case 150 -> world.teleport("cav", "", 0);
      case 170 -> world.teleport("cav", "e_0", 400);
      case 200 -> world.slope(-0.01);
      case 255 -> world.enter("c", "e_1", 0, 8);
      default -> {}
    }
  }

  /** Each keeps its speed, in a lane of its own. */
  private static FakeWorld.Script steadyCars(String... ids) {
    return (world, instant) -> {
      for (String id : instant == 0 ? ids : new String[0]) {
        world.enter(id, id + "_0", 0, id.startsWith("cav") ? 10 : 20);
      }
    };
  }

  @Test
  void thePartsAddUpToEachClassAndToTheRun() {
    EnergySplit split = split("run", 0.1, TrafficSplitTest::eventful);

    RunMetrics stored = split.result().metrics();
    assertEquals(
        List.of("CAVs", "Humans"), split.vehicles().stream().map(VehicleSplit::name).toList());
    for (int i = 0; i < 2; i++) {
      VehicleSplit own = split.vehicles().get(i);
      assertEquals(stored.vehicles().get(i).energyJoules(), own.totalJoules(), 1e-5);
      assertEquals(stored.vehicles().get(i).storedJoules(), own.inSpeed() + own.inHeight(), 1e-5);
      assertEquals(stored.vehicles().get(i).distance(), own.distance(), 1e-8);
    }
    assertEquals(stored.adjustedJoulesPerMetre(), split.adjusted(), 1e-8);
    assertEquals(List.copyOf(EnumSet.range(EnergyPart.STEADY, EnergyPart.GRADE)), split.parts());
  }

  @Test
  void aSavingAddsUpOverPartsClassesAndTime() {
    var saving =
        new SavingSplit(
            split("eager", 0.2, TrafficSplitTest::eventful),
            split("calm", 0, TrafficSplitTest::eventful));

    RunMetrics own = saving.subject().result().metrics();
    RunMetrics other = saving.baseline().result().metrics();
    double adjusted = 100 * (1 - own.adjustedJoulesPerMetre() / other.adjustedJoulesPerMetre());
    double[] accrued = saving.accrued(saving.parts());
    assertTrue(adjusted < -0.5, "" + adjusted);
    assertEquals(adjusted, saving.parts().stream().mapToDouble(saving::percent).sum(), 1e-9);
    assertEquals(adjusted, Arrays.stream(saving.percentByVehicle()).sum(), 1e-9);
    assertEquals(adjusted, accrued[accrued.length - 1], 1e-9);
    assertEquals(
        100 * (1 - own.energyJoules() / other.energyJoules()),
        Arrays.stream(SavingSplit.Term.values()).mapToDouble(saving::percentOfTotal).sum(),
        1e-9);
  }

  @Test
  void aControllerSavesNothingOnItself() {
    var saving =
        new SavingSplit(
            split("one", 0.1, TrafficSplitTest::eventful),
            split("twin", 0.1, TrafficSplitTest::eventful));

    for (EnergyPart part : EnergyPart.values()) {
      assertArrayEquals(new double[2], saving.percentByVehicle(part), 0);
      assertEquals(0, Arrays.stream(saving.accrued(List.of(part))).map(Math::abs).sum());
    }
  }

  @Test
  void moreOfTheSameTrafficIsNoLossPerKilometre() {
    var saving =
        new SavingSplit(
            split("double", 0, steadyCars("cav1", "a", "cav2", "b")),
            split("single", 0, steadyCars("cav1", "a")));

    assertEquals((400 * steady(10) + 800 * steady(20)) / 1200, saving.baseline().adjusted(), 1e-9);
    assertArrayEquals(new double[2], saving.percentByVehicle(), 1e-9);
    assertEquals(-100, saving.percentOfTotal(SavingSplit.Term.OTHER_DISTANCE), 1e-9);
    assertTrue(new SavingWords(saving).details().contains("cover 2.4 km against 1.2 km"));
  }

  /** The frugal class drives half of the distance instead of a third, and each drives as before. */
  @Test
  void aClassThatDrivesMoreIsNotBlamedForItsEnergy() {
    var saving =
        new SavingSplit(
            split("more", 0, steadyCars("cav1", "cav2", "a")),
            split("fewer", 0, steadyCars("cav1", "a")));

    double before = (steady(10) + 2 * steady(20)) / 3;
    double saved = 100 * (1 - (steady(10) + steady(20)) / 2 / before);
    assertArrayEquals(
        new double[] {saved * 7 / 12, saved * 5 / 12}, saving.percentByVehicle(), 1e-9);
  }

  @Test
  void theSameTripAtAnotherTimeShowsNoPassingSaving() {
    IntFunction<FakeWorld.Script> enteringAt =
        start ->
            (world, instant) -> {
              if (instant == start) {
                world.enter("a", "e_0", 801, 20);
              }
            };
    var saving =
        new SavingSplit(
            split("early", 0, enteringAt.apply(0)), split("late", 0, enteringAt.apply(200)));

    assertArrayEquals(new double[361], saving.accrued(saving.parts()), 1e-9);
    assertArrayEquals(new double[2], saving.percentByVehicle(), 1e-9);
  }

  @Test
  void anEmptyRoadHasNoSaving() {
    var saving = new SavingSplit(split("empty", 0, steadyCars()), split("one", 0, steadyCars("a")));

    assertTrue(new SavingWords(saving).cause().contains("no vehicle moved with empty"));
  }
}
