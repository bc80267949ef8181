package org.ecoplatoon.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.Signal;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.charts.run.OverlaidSignal;
import org.ecoplatoon.charts.run.Overlay;
import org.ecoplatoon.fixtures.ScenarioBuilder;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.study.run.Replay;
import org.junit.jupiter.api.Test;

class OverlayTest {
  private static Scenario platoon(double step, double seconds) {
    return new ScenarioBuilder()
        .leader(SpeedProfile.of(seconds, seconds, time -> 10))
        .timeStep(step)
        .cav()
        .build();
  }

  private static Overlay.Side side(String result, TrafficChoice traffic, Replay run, String id) {
    return new Overlay.Side(Path.of(result), traffic, run.label(), run, id);
  }

  /** One CAV, which starts at 10 m/s, with a command for each time. */
  private static Overlay.Side driven(
      String result, double step, double seconds, DoubleUnaryOperator command) {
    Replay run =
        MadeUpRuns.of(
            "law",
            platoon(step, seconds),
            MadeUpRuns.commanding(now -> command.applyAsDouble(now.time())));
    return side(result, TrafficChoice.OWN_ROAD, run, run.record().tracks().getFirst().id());
  }

  private static Overlay.Side recording(String result, Signal signal, double value) {
    ControlMethod method =
        new ControlMethod() {
          @Override
          public List<Parameter> parameters() {
            return List.of();
          }

          @Override
          public List<Signal> signals() {
            return List.of(signal);
          }

          @Override
          public Controller create(Settings settings, ControlContext context) {
            return (now, commands) -> {
              context.record(signal, value * now.time());
              commands[0] = 0;
              return Controller.Outcome.COMMANDED;
            };
          }
        };
    Replay run = MadeUpRuns.of("law", platoon(0.5, 5), ScenarioBuilder.configure(method, ""));
    return side(result, TrafficChoice.OWN_ROAD, run, run.record().tracks().getFirst().id());
  }

  private static OverlaidSignal signal(Overlay overlay, String id) {
    return overlay.signals().stream()
        .filter(each -> each.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  private static void assertLargest(double value, double time, OverlaidSignal signal) {
    assertEquals(value, signal.largest().orElseThrow().value(), 1e-9, signal.id());
    assertEquals(time, signal.largest().orElseThrow().time(), 1e-9, signal.id());
  }

  @Test
  void aRunDiffersFromItsTwinInNothing() {
    var overlay =
        new Overlay(driven("a", 0.1, 5, time -> -0.2), driven("b", 0.1, 5, time -> -0.2), false);

    overlay.signals().forEach(signal -> assertLargest(0, 0, signal));
    assertEquals(5, overlay.signals().size());
    assertEquals(List.of(), overlay.remarks());
    assertEquals(
        "Speed of CAV1, law in a minus law in b; no difference.",
        signal(overlay, "speed").finding());
  }

  @Test
  void otherStepsAndDurationsAreComparedWhileBothLastAndThatIsSaid() {
    var overlay =
        new Overlay(driven("a", 0.1, 10, time -> -0.3), driven("b", 0.25, 6, time -> -0.1), false);
    Series difference = signal(overlay, "speed").difference().series().getFirst();

    assertLargest(-0.2 * 6, 6, signal(overlay, "speed"));
    assertLargest(0.2 * 6 * 6 / 2, 6, signal(overlay, "gap"));
    // Each half second is an instant of both.
    assertEquals(61 + 25 - 13, difference.x().length);
    for (int i = 0; i < difference.x().length; i++) {
      assertEquals(-0.2 * difference.x()[i], difference.y()[i], 1e-9);
    }
    assertEquals("law in a minus law in b, interpolated", difference.name());
    assertEquals(
        signal(overlay, "speed").both().xSpan(), signal(overlay, "speed").difference().xSpan());
    assertTrue(overlay.remarks().getFirst().startsWith("The time steps are 0.1 and 0.25 s"));
    assertTrue(overlay.remarks().get(1).contains("from 0 to 10 s and from 0 to 6 s"));
  }

  @Test
  void theSameBrakingInOtherStepsIsNoDifference() {
    DoubleUnaryOperator braking = time -> time > 1.99 && time < 2.99 ? -1 : 0;
    var overlay = new Overlay(driven("a", 0.1, 5, braking), driven("b", 0.5, 5, braking), false);

    assertEquals(0, signal(overlay, "acceleration").largest().orElseThrow().value(), 1e-9);
    assertEquals(0, signal(overlay, "speed").largest().orElseThrow().value(), 1e-9);
  }

  @Test
  void vehiclesThatNeverMeetAreComparedOnlyFromTheirEntries() {
    Replay traffic =
        MadeUpRuns.inTraffic(
            "road",
            30,
            0,
            (world, instant) -> {
              if (instant == 200) {
                world.enter("late", "e_0", 0, 14);
              }
            });
    Overlay.Side early = driven("a", 0.1, 5, time -> -0.2);
    Overlay.Side late = side("b", TrafficChoice.SUMO, traffic, "late");
    var byClock = new Overlay(early, late, false);

    assertEquals(Optional.empty(), signal(byClock, "speed").largest());
    assertTrue(signal(byClock, "speed").obstacle().contains("never"));
    assertTrue(
        String.join(" ", byClock.remarks())
            .matches("One side is .* in SUMO.*CAV1 and late.*never at the same time.*"));
    assertLargest(9 - 14, 5, signal(new Overlay(early, late, true), "speed"));
  }

  @Test
  void aControllersSignalNeedsBothSidesAndOneUnit() {
    Overlay.Side own = recording("a", new Signal("gap", "m"), 3);
    Overlay.Side alike = recording("b", new Signal("gap", "m"), 1);
    OverlaidSignal inFeet =
        signal(new Overlay(own, recording("b", new Signal("gap", "ft"), 1), false), "signal.gap");
    OverlaidSignal alone =
        signal(new Overlay(own, driven("b", 0.5, 5, time -> 0), false), "signal.gap");

    assertLargest(2 * 4.5, 4.5, signal(new Overlay(own, alike, false), "signal.gap"));
    assertEquals("One side has this signal in m, and the other in ft.", inFeet.obstacle());
    assertEquals(List.of(), inFeet.difference().series());
    assertEquals("law in b never has a value of this signal.", alone.obstacle());
    assertArrayEquals(new double[0], alone.both().series().getLast().x());
  }
}
