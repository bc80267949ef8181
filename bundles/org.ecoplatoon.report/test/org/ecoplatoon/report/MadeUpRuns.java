package org.ecoplatoon.report;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.fixtures.FakeWorld;
import org.ecoplatoon.fixtures.ScenarioBuilder;
import org.ecoplatoon.simulation.Configured;
import org.ecoplatoon.simulation.RunRecord;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.Simulation;
import org.ecoplatoon.study.Timeout;
import org.ecoplatoon.study.run.PredictionCheck;
import org.ecoplatoon.study.run.Replay;

/** Runs with their states, without a study. */
public final class MadeUpRuns {
  private MadeUpRuns() {}

  public static Replay of(String label, Scenario scenario, Configured<ControlMethod> method) {
    var record = new RunRecord(scenario);
    RunResult result = Simulation.run(scenario, method, record);
    return new Replay(
        1,
        List.of(),
        label,
        scenario,
        method,
        record,
        result,
        List.of(),
        new PredictionCheck(Timeout.USUAL));
  }

  /** In traffic that comes and goes as the script says, in steps of 0.1 s. */
  public static Replay inTraffic(
      String label, double seconds, double command, FakeWorld.Script script) {
    Scenario own =
        new ScenarioBuilder()
            .leader(SpeedProfile.of(seconds, seconds, time -> 10))
            .cav()
            .human("")
            .build();
    return of(label, FakeWorld.in(own, script), commanding(now -> command));
  }

  /** A controller of one CAV. */
  public static Configured<ControlMethod> commanding(ToDoubleFunction<Measurement> law) {
    return Configured.of(
        new ControlMethod() {
          @Override
          public List<Parameter> parameters() {
            return List.of();
          }

          @Override
          public Controller create(Settings settings, ControlContext context) {
            return (now, commands) -> {
              commands[0] = law.applyAsDouble(now);
              return Controller.Outcome.COMMANDED;
            };
          }
        },
        Map.of());
  }
}
