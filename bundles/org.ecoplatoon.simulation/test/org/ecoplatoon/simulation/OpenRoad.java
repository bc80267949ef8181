package org.ecoplatoon.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.EnergyModel;
import org.ecoplatoon.api.GapBand;
import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.api.Metric;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.PowerMap;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.Signal;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.fixtures.FakeWorld;
import org.ecoplatoon.fixtures.ScenarioBuilder;

/** Runs in a {@link FakeWorld}, under a controller that notes when it starts and ends. */
final class OpenRoad {
  /** Such as "start 2 at 0", with the group's size and the instant, and "end 2 at 31". */
  final List<String> lives = new ArrayList<>();

  final List<String> log = new ArrayList<>();
  final List<Configured<Metric>> metrics = new ArrayList<>();
  MeasuredPart measured = MeasuredPart.EVERYTHING;
  DrivingConditions conditions = DrivingConditions.IDEAL;
  boolean guarded;
  String settings = "";
  Controller controller = commanding(0);
  Scenario scenario;
  RunRecord record;
  private int instant;

  static final Signal GAP = new Signal("gap", "m");

  /** P = 100 v + 1000 v a, so that G(v) = 500 v², and a metre of height is worth 9806.65 J. */
  private static final class Mass implements EnergyModel {
    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public PowerMap create(Settings settings) {
      return (speed, acceleration) -> 100 * speed + 1000 * speed * acceleration;
    }
  }

  private final class Noting implements ControlMethod {
    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public List<Signal> signals() {
      return List.of(GAP);
    }

    @Override
    public Controller create(Settings settings, ControlContext context) {
      int size = context.layout().followers();
      lives.add("start " + size + " at " + instant);
      context.whenEnded(() -> lives.add("end " + size + " at " + instant));
      return new Controller() {
        @Override
        public Outcome step(Measurement now, double[] commands) {
          context.record(GAP, now.gap(0));
          return controller.step(now, commands);
        }

        @Override
        public Optional<GapBand> gapBand() {
          return Optional.of(new GapBand(2, 0, 20, 0));
        }
      };
    }
  }

  static Controller commanding(double acceleration) {
    return (now, commands) -> {
      commands[0] = acceleration;
      return Controller.Outcome.COMMANDED;
    };
  }

  /** The script acts at instant 0 too. Steps are of 0.1 s. */
  RunResult run(double seconds, FakeWorld.Script script) {
    Scenario own =
        new ScenarioBuilder()
            .leader(SpeedProfile.of(seconds, 1, time -> 0))
            .conditions(conditions)
            .energy(new Mass())
            .cav()
            .human("")
            .build();
    scenario =
        FakeWorld.in(
            new Scenario(
                own.platoon(),
                own.leader(),
                own.timeStep(),
                0,
                own.energy(),
                new SafetyGuard(guarded, 9, 1, 0.2),
                own.collection(),
                1,
                Set.of(),
                metrics,
                measured,
                LookAhead.NONE,
                Optional.empty()),
            script);
    record = new RunRecord(scenario);
    var listener =
        new StepObserver() {
          @Override
          public void observe(World world, boolean fellBack) {
            instant = world.step();
          }

          @Override
          public void logged(String text) {
            log.add(text);
          }
        };
    return Simulation.run(
        scenario,
        ScenarioBuilder.configure(
            ScopedMethod.of(new Noting()), "scope=local groupSize=3 " + settings),
        listener.andThen(record));
  }

  /** A script with one event, and those of the others. */
  static FakeWorld.Script at(int when, Consumer<FakeWorld> event, FakeWorld.Script... more) {
    return (world, now) -> {
      if (now == when) {
        event.accept(world);
      }
      Stream.of(more).forEach(each -> each.act(world, now));
    };
  }

  /** At 10 m/s, a CAV at 100 m that is 25 m behind a human. */
  static FakeWorld pair(FakeWorld world) {
    return world.enter("ahead", "a", 130, 10).enter("cav", "a", 100, 10);
  }

  Track track(String id) {
    return record.track(id).orElseThrow();
  }
}
