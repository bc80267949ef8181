package org.ecoplatoon.sumo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.PlatoonState;
import org.ecoplatoon.api.ProgramParameter;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.simulation.Configured;
import org.ecoplatoon.simulation.GroupDrives;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.StepObserver;
import org.ecoplatoon.simulation.TrafficSimulator;

/**
 * A case's traffic in SUMO. Each run starts a SUMO of its own.
 *
 * @param program the command that starts it
 * @param openLanes the edges and lanes on which SUMO does not hold a CAV back
 * @param range how far a CAV sees, in m
 * @param timeoutSeconds the longest that a run may stand still
 */
public record SumoTraffic(
    SumoConfiguration configuration,
    String program,
    CavChoice cavs,
    List<String> openLanes,
    double range,
    double timeoutSeconds)
    implements TrafficSimulator {

  /** What the results have in place of single followers. */
  public static final List<String> CLASSES = List.of("CAVs", "Humans");

  /** So that a silent SUMO is found before the run's own limit would blame the controller. */
  private static final double SHARE_OF_TIMEOUT = 0.6;

  /** What the user is asked to allow. */
  public static String commandLine(String program, SumoConfiguration configuration) {
    return program + " -c " + configuration.file();
  }

  @Override
  public RunResult run(Scenario scenario, Configured<ControlMethod> method, StepObserver observer) {
    return run(
        scenario,
        method,
        observer,
        ProgramParameter.words(program),
        timeoutSeconds * SHARE_OF_TIMEOUT);
  }

  /** The same run in SUMO's window, which the user may pause for any time. */
  public TrafficSimulator inWindow() {
    List<String> words = new ArrayList<>(ProgramParameter.words(program));
    words.set(0, words.getFirst().replaceFirst("sumo(?=(\\.exe)?$)", "sumo-gui"));
    words.addAll(List.of("--start", "--quit-on-end", "--delay", "200"));
    return (scenario, method, observer) ->
        run(scenario, method, observer, words, Double.POSITIVE_INFINITY);
  }

  private RunResult run(
      Scenario scenario,
      Configured<ControlMethod> method,
      StepObserver observer,
      List<String> words,
      double timeout) {
    if (!scenario.programs().contains(commandLine(program, configuration))) {
      throw new SetupException("It starts SUMO, which you have not allowed.");
    }
    try (var copy = new ScenarioCopy(configuration);
        var sumo = new SumoProcess(withOptions(words, scenario), copy)) {
      try {
        RunResult result =
            drive(
                new SumoRoad(sumo.connect(timeout), cavs, range, scenario.timeStep()),
                scenario,
                method,
                observer);
        sumo.finish();
        return result;
      } catch (IOException fault) {
        throw sumo.explain(fault);
      } finally {
        observer.logged(sumo.messages());
      }
    } catch (IOException fault) {
      throw new SetupException("SUMO could not be started: " + fault.getMessage() + ".");
    }
  }

  private List<String> withOptions(List<String> words, Scenario scenario) {
    List<String> command = new ArrayList<>(words);
    command.addAll(
        List.of(
            "--step-length",
            Decimals.format(scenario.timeStep()),
            "--seed",
            Integer.toString(cavs.seed()),
            "--random",
            "false",
            "--num-clients",
            "1",
            "--no-step-log",
            "true"));
    // Validation may fetch schemas from the network.
    for (String files : List.of("", ".net", ".routes")) {
      command.addAll(List.of("--xml-validation" + files, "never"));
    }
    return command;
  }

  private RunResult drive(
      SumoRoad road, Scenario scenario, Configured<ControlMethod> method, StepObserver observer)
      throws IOException {
    road.open(openLanes);
    var drives = new GroupDrives(scenario, method, observer);
    var meter = new RoadMeter(scenario);
    try (var fleet = new CavFleet(scenario, drives)) {
      road.beginStep();
      for (int instant = 0; instant <= scenario.steps(); instant++) {
        SumoRoad.Events events = road.endStep();
        events.arrived().forEach(fleet::release);
        observer.observe(new Clock(instant, instant * scenario.timeStep()), false);
        fleet.decide(instant, road.vehicles());
        if (instant < scenario.steps()) {
          road.beginStep();
        }
        meter.add(instant, road.vehicles(), events);
        observer.observeRoad(instant, road.vehicles());
      }
    }
    List<String> known = road.knownTypes();
    for (String type : cavs.types()) {
      if (!known.contains(type)) {
        throw new SetupException(
            "sumo.cavTypes names "
                + Wording.quote(type)
                + ", which is no vehicle type of the scenario. "
                + Wording.suggest(type, known));
      }
    }
    return meter.finish(drives.timing());
  }

  /** For observers that follow a run's progress. The road has no fixed followers. */
  private record Clock(int step, double time) implements PlatoonState {
    @Override
    public double leaderSpeed() {
      return 0;
    }

    @Override
    public double speed(int follower) {
      throw new IndexOutOfBoundsException(follower);
    }

    @Override
    public double gap(int follower) {
      throw new IndexOutOfBoundsException(follower);
    }

    @Override
    public double acceleration(int follower) {
      throw new IndexOutOfBoundsException(follower);
    }

    @Override
    public boolean wasGuarded(int follower) {
      throw new IndexOutOfBoundsException(follower);
    }
  }
}
