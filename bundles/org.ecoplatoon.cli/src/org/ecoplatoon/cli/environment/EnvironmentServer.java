package org.ecoplatoon.cli.environment;

import com.google.gson.Gson;
import com.google.gson.JsonParser;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.model.Sweep;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.ResultFile;
import org.ecoplatoon.results.ResultTable;
import org.ecoplatoon.results.StudySnapshot;
import org.ecoplatoon.results.files.CsvCells;
import org.ecoplatoon.simulation.Configured;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.simulation.RunUnit;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.ScopedMethod;
import org.ecoplatoon.simulation.Simulation;
import org.ecoplatoon.simulation.StepObserver;
import org.ecoplatoon.study.Case;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.CaseResult;
import org.ecoplatoon.study.warnings.CaseCheck;
import org.ecoplatoon.study.warnings.RunCheck;

/** Runs the cases that Python asks for, one after the other, until it closes its end. */
final class EnvironmentServer {
  private static final int PROTOCOL = 1;
  private static final char HELLO = 'H';
  private static final char RESET = 'R';
  private static final char RESET_TRIP = 'T';
  private static final char NO_TRIP = 'N';
  private static final char FIGURES = 'F';
  private static final List<String> LABELS = List.of("policy");

  private final StudyPlan plan;
  private final Manifest manifest;
  private final Frames frames;
  private final boolean previewed;

  EnvironmentServer(StudyPlan plan, Frames frames, boolean previewed) {
    plan.traffic()
        .require(
            Need.OWN_SIMULATOR,
            "the environment",
            "Train on our own road, and run the policy in SUMO as a controller.");
    this.plan = plan;
    this.frames = frames;
    this.previewed = previewed;
    manifest = StudySnapshot.of(plan).manifest();
  }

  void serve() {
    try {
      frames.write(
          HELLO,
          new Gson().toJson(Map.of("protocol", PROTOCOL, "cases", plan.cases(), "axes", axes())));
      Optional<Frames.Request> waiting = Optional.empty();
      while (true) {
        waiting = answer(waiting.orElseGet(frames::read));
      }
    } catch (UncheckedIOException closed) {
      return;
    }
  }

  /** The cells of each swept column, so that Python can give it one type in all cases. */
  private Map<String, List<String>> axes() {
    Map<String, List<String>> cells = new HashMap<>();
    for (Sweep.Dimension axis : plan.sweep().dimensions()) {
      cells.put(CsvCells.text(axis.name()), axis.values().stream().map(CsvCells::value).toList());
    }
    return cells;
  }

  /** Returns the request that cut the run short or followed it, if there is one. */
  private Optional<Frames.Request> answer(Frames.Request request) {
    var trainer = new Trainer(frames);
    try {
      if (request.kind() != RESET && request.kind() != RESET_TRIP) {
        throw new InputException("No run is under way. Reset the environment first.");
      }
      ByteBuffer content = request.content();
      int number = content.getInt();
      Case given = caseAt(number, content.getInt());
      if (request.kind() == RESET) {
        drivePlatoon(trainer, number, given);
      } else {
        String order = StandardCharsets.UTF_8.decode(content).toString();
        driveTrip(
            trainer,
            number,
            given,
            TripEpisode.Order.of(JsonParser.parseString(order).getAsJsonObject()));
      }
      return Optional.of(trainer.nextRequest());
    } catch (CancellationException cutShort) {
      return trainer.interruption();
    } catch (InputException | SetupException fault) {
      frames.writeError(fault);
      return Optional.empty();
    }
  }

  /** A seed of -1 keeps the study's. */
  private Case caseAt(int number, int seed) {
    return plan.caseAt(
        number,
        study -> {
          if (seed >= 0) {
            study.setSeed(seed);
          }
        });
  }

  private void drivePlatoon(Trainer trainer, int number, Case given) {
    Scenario scenario = given.scenario();
    if (!scenario.hasFixedPlatoon()) {
      plan.traffic()
          .require(Need.FIXED_PLATOON, "PlatoonEnv", "Use TripEnv, which drives one CAV's trip.");
    }
    if (scenario.platoon().layout().cavs() == 0) {
      throw new InputException(
          "Case " + number + " has no CAV to drive. Leave it out with cases=.");
    }
    var episode = new Episode(trainer, scenario, previewed);
    report(run(number, given, Configured.of(ScopedMethod.of(episode), Map.of()), episode));
  }

  /** If the agent's CAV never drives, Python hears how many did. */
  private void driveTrip(Trainer trainer, int number, Case given, TripEpisode.Order order) {
    var episode = new TripEpisode(trainer, given.scenario(), order);
    var period = Map.of(ControlContext.PERIOD.name(), Double.toString(order.controlPeriod()));
    CaseResult result =
        run(number, given, Configured.of(ScopedMethod.of(episode), period), episode);
    if (episode.close()) {
      report(result);
    } else {
      frames.write(NO_TRIP, Integer.toString(episode.trips()));
    }
  }

  private CaseResult run(
      int number, Case given, Configured<ControlMethod> method, StepObserver episode) {
    Scenario scenario = given.scenario();
    var names =
        new Case.Names(LABELS, Set.of(), given.names().drivers(), given.names().listsDrivers());
    RunCheck check = new CaseCheck(new Case(scenario, List.of(method), names)).forRun(0);
    RunResult result = Simulation.run(scenario, method, check.andThen(episode));
    if (result.status() == RunResult.Status.FAILED) {
      throw new InputException(result.message());
    }
    return new CaseResult(
        number,
        scenario.seed(),
        RunUnit.of(scenario),
        plan.sweep().values(number - 1),
        List.of(result),
        List.of(check.warnings(result)));
  }

  /** As its row of runs.csv. */
  private void report(CaseResult result) {
    List<String> row = ResultTable.RUNS.rows(manifest, LABELS, result).getFirst();
    frames.write(
        FIGURES, new Gson().toJson(ResultFile.byColumn(ResultTable.RUNS.header(manifest), row)));
  }
}
