package org.ecoplatoon.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.ParameterFacts;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.api.Signal;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.fixtures.FinishedRun;
import org.ecoplatoon.fixtures.ScenarioBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ControlPeriodTest {
  private static final Signal TIME = new Signal("time", "s");

  private record Method(List<Parameter> parameters, Function<ControlContext, Controller> maker)
      implements ControlMethod {
    @Override
    public Controller create(Settings settings, ControlContext context) {
      return maker.apply(context);
    }

    @Override
    public boolean usesPreview(Settings settings) {
      return true;
    }

    @Override
    public List<Signal> signals() {
      return List.of(TIME);
    }
  }

  private static Configured<ControlMethod> method(
      String settings, Function<ControlContext, Controller> maker) {
    return ScenarioBuilder.configure(ScopedMethod.of(new Method(List.of(), maker)), settings);
  }

  private static Controller following(ControlContext context) {
    return (now, commands) -> {
      for (int cav = 0; cav < commands.length; cav++) {
        commands[cav] = GapLaw.FALLBACK.command(now, context.layout().followerOf(cav));
      }
      return Controller.Outcome.COMMANDED;
    };
  }

  private static ScenarioBuilder behindSteadyLeader(double step) {
    return new ScenarioBuilder().leader(SpeedProfile.of(12, 1, time -> 10)).timeStep(step).cav();
  }

  /** The gap and the opening speed move as a double integrator under a zero-order hold. */
  @ParameterizedTest
  @CsvSource({"0.1, 0.5, false", "0.02, 0.3, false", "0.05, 1, false", "0.1, 0.4, true"})
  void aHeldLinearLawFollowsItsSampledClosedForm(double step, double period, boolean fallsBack) {
    FinishedRun run =
        FinishedRun.of(
            behindSteadyLeader(step).build(),
            method(
                "controlPeriod=" + period,
                context ->
                    fallsBack
                        ? (now, commands) -> Controller.Outcome.FALL_BACK
                        : following(context)));
    int steps = (int) Math.round(period / step);
    double gap = run.at(0, 0).gap();
    double speed = 10;
    assertTrue(Math.abs(gap - 19) > 1, "It must start away from its equilibrium.");
    for (int instant = 0; instant + steps < run.record().instants(); instant += steps) {
      double command = 0.2 * (gap - 2 - 1.7 * speed) + 0.6 * (10 - speed);
      for (int held = 1; held <= steps; held++) {
        assertEquals(command, run.at(instant + held, 0).acceleration(), 1e-10);
        assertEquals(fallsBack, run.record().tracks().getFirst().fellBack(instant + held));
      }
      gap += (10 - speed) * period - command * period * period / 2;
      speed += command * period;
      assertEquals(gap, run.at(instant + steps, 0).gap(), 1e-10);
    }
  }

  @Test
  void aPeriodOfOneStepChangesNoNumber() {
    Scenario scenario = ScenarioBuilder.quickStart().stopAndGo(20).actuatorLag(0.3).build();
    assertEquals(
        FinishedRun.of(scenario, method("", ControlPeriodTest::following)).frames(),
        FinishedRun.of(scenario, method("controlPeriod=0.1", ControlPeriodTest::following))
            .frames());
  }

  @Test
  void theActuatorAndTheGuardGoOnBetweenCommands() {
    Scenario scenario = behindSteadyLeader(0.1).actuatorLag(0.5).build();
    FinishedRun run =
        FinishedRun.of(scenario, method("controlPeriod=5", context -> OpenRoad.commanding(2)));
    assertEquals(2 * (1 - Math.exp(-0.3 / 0.5)), run.at(3, 0).acceleration(), 1e-12);
    assertTrue(run.at(49, 0).guarded());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.25})
  void theAppliedAccelerationExplainsTheChangeOfSpeedOverAPeriod(double delay) {
    List<double[]> seen = new ArrayList<>();
    Scenario scenario =
        behindSteadyLeader(0.05).conditions(new DrivingConditions(0, 0.5, delay, 0, 0)).build();
    FinishedRun.of(
        scenario,
        method(
            "controlPeriod=0.2",
            context ->
                (now, commands) -> {
                  assertEquals(0.2, context.timeStep());
                  seen.add(new double[] {now.time(), now.speed(0), now.appliedAcceleration(0)});
                  return following(context).step(now, commands);
                }));
    assertEquals(60, seen.size());
    for (int i = 1; i < seen.size(); i++) {
      assertEquals(0.2 * i, seen.get(i)[0], 1e-12);
      assertEquals((seen.get(i)[1] - seen.get(i - 1)[1]) / 0.2, seen.get(i)[2], 1e-12);
    }
  }

  /** A CAV alone, since a human's motion depends a little on the step. */
  @ParameterizedTest
  @ValueSource(strings = {"central", "local"})
  void theTrainingDriveIsThatOfAStepAsLongAsThePeriod(String scope) {
    ScenarioBuilder road =
        behindSteadyLeader(0.1).noise(0.2).conditions(new DrivingConditions(0, 0, 0.25, 0.1, 0));
    List<Measurement> coarse = training(road.build(), "scope=" + scope);
    List<Measurement> fine =
        training(road.timeStep(0.025).build(), "controlPeriod=0.1 scope=" + scope);
    assertEquals(1000, fine.size());
    for (int i = 0; i < fine.size(); i++) {
      assertEquals(coarse.get(i).time(), fine.get(i).time(), 1e-9);
      assertEquals(coarse.get(i).leaderSpeed(), fine.get(i).leaderSpeed(), 1e-9);
      assertEquals(coarse.get(i).gap(0), fine.get(i).gap(0), 1e-9);
      assertEquals(coarse.get(i).appliedAcceleration(0), fine.get(i).appliedAcceleration(0), 1e-9);
    }
  }

  private static List<Measurement> training(Scenario scenario, String settings) {
    List<Measurement> data = new ArrayList<>();
    FinishedRun.of(
        scenario,
        method(
            settings,
            context -> {
              data.addAll(context.collectedData());
              return following(context);
            }));
    return data;
  }

  @Test
  void aPeriodAtWhichTheTrainingDriveIsUnstableIsRefused() {
    Scenario scenario = behindSteadyLeader(0.1).build();
    String message =
        assertThrows(
                SetupException.class,
                () -> scenario.collection().record(scenario, new ControlPeriod(22, 2.2)))
            .getMessage();
    assertTrue(message.contains("well below 2.13 s"), message);
  }

  @Test
  void aRecordedTrainingDriveIsResampled() {
    SpeedProfile rising = SpeedProfile.of(10, 0.04, time -> 10 + 0.5 * time);
    var log = new PlatoonLog(List.of(rising, rising), List.of(rising));
    List<Measurement> data =
        log.record(behindSteadyLeader(0.05).build(), new ControlPeriod(5, 0.25));
    assertEquals(40, data.size());
    assertEquals(10.125, data.getFirst().speed(0), 1e-9);
    assertEquals(0.5, data.getLast().appliedAcceleration(0), 1e-9);
  }

  /** A delay of 0.25 s is read after 0.4 s, so that 1.6 s of the preview's 2 s are left. */
  @Test
  void aPreviewIsOfThePresentAndIsReadAfterItHasArrived() {
    List<Double> reaches = new ArrayList<>();
    Scenario scenario =
        behindSteadyLeader(0.05)
            .leader(SpeedProfile.of(12, 1, time -> 10 + 0.1 * time))
            .lookAhead(new LookAhead(2, 0, LookAhead.Sharing.NONE, 0.25, 0))
            .build();
    FinishedRun.of(
        scenario,
        method(
            "controlPeriod=0.2",
            context ->
                (now, commands) -> {
                  reaches.add(now.preview().seconds());
                  if (now.preview().seconds() > 0 && now.time() < 10) {
                    assertEquals(10 + 0.1 * (now.time() + 1.5), now.preview().speed(1.5), 1e-9);
                  }
                  return following(context).step(now, commands);
                }));
    assertEquals(0, reaches.get(1));
    assertEquals(1.6, reaches.get(2), 1e-9);
    assertEquals(1.6, reaches.getLast(), 1e-9);
  }

  @Test
  void aSignalIsHeldThroughItsPeriodAndNoLonger() {
    FinishedRun run =
        FinishedRun.of(
            behindSteadyLeader(0.1).build(),
            method(
                "controlPeriod=0.5",
                context ->
                    (now, commands) -> {
                      if (now.time() < 0.9) {
                        context.record(TIME, now.time());
                      }
                      return following(context).step(now, commands);
                    }));
    Track cav = run.record().tracks().getFirst();
    assertEquals(0, cav.signal("time", 4));
    assertEquals(0.5, cav.signal("time", 9));
    assertEquals(Double.NaN, cav.signal("time", 11));
  }

  @Test
  void inOpenTrafficAPeriodStartsWithItsGroup() {
    var road = new OpenRoad();
    List<Double> times = new ArrayList<>();
    road.settings = "controlPeriod=0.5";
    road.controller =
        (now, commands) -> {
          times.add(now.time());
          return OpenRoad.commanding(times.size()).step(now, commands);
        };
    road.run(1.5, OpenRoad.at(2, OpenRoad::pair));
    assertEquals(List.of(0.0, 0.5, 1.0), times);
    assertEquals(1, road.track("cav").acceleration(7), 1e-9);
    assertEquals(2, road.track("cav").acceleration(8), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.25", "0.01", "1e-9"})
  void aPeriodBetweenStepsIsNeverRounded(String period) {
    RunResult result =
        Simulation.run(
            behindSteadyLeader(0.1).build(),
            method("controlPeriod=" + period, ControlPeriodTest::following),
            (world, fellBack) -> {});
    assertEquals("controlPeriod must be a whole number of steps of 0.1 s.", result.message());
  }

  @Test
  void aPluginKeepsItsOwnParameterOfThatNameAndIsAskedInEveryStep() {
    var own = new NumberParameter("controlPeriod", "s", 0.25, 0, 9, "Its own.");
    Configured<ControlMethod> method =
        ScenarioBuilder.configure(
            ScopedMethod.of(new Method(List.of(own), ControlPeriodTest::following)), "scope=local");
    assertEquals(0.25, ScopedMethod.ofOneGroup(method).settings().get(own));
    assertEquals(1, ControlPeriod.of(method, behindSteadyLeader(0.1).build()).steps());
    assertFalse(
        ParameterFacts.of(method.contribution(), "controlPeriod").orElseThrow().isUntuned());
  }

  @Test
  void tuningLeavesThePeriodAloneUnlessAsked() {
    ControlMethod method = method("", ControlPeriodTest::following).contribution();
    assertTrue(ParameterFacts.of(method, "controlPeriod").orElseThrow().isUntuned());
  }
}
