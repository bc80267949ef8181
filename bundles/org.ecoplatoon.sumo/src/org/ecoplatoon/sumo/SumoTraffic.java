package org.ecoplatoon.sumo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.ProgramParameter;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.simulation.ConfiguredType;
import org.ecoplatoon.simulation.RoadMap;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.TrafficSimulator;
import org.ecoplatoon.simulation.TripReport;
import org.ecoplatoon.simulation.World;

/**
 * A case's traffic in SUMO. Each run starts a SUMO of its own.
 *
 * @param program the command that starts it
 * @param namedTypes all that the choice can name
 * @param openLanes if there are any, SUMO's driver supervises a CAV on all other edges and lanes
 * @param range how far a CAV sees, in m
 * @param dawdling whether drivers keep the sigma of their types
 * @param timeoutSeconds the longest that a run may stand still
 */
public record SumoTraffic(
    SumoConfiguration configuration,
    String program,
    CavChoice cavs,
    TypeChoice choice,
    Map<String, ConfiguredType> namedTypes,
    List<String> openLanes,
    double range,
    boolean dawdling,
    double timeoutSeconds)
    implements TrafficSimulator {

  /** So that a silent SUMO is found before the run's own limit would blame the controller. */
  private static final double SHARE_OF_TIMEOUT = 0.6;

  /** What the user is asked to allow. */
  public static String commandLine(String program, SumoConfiguration configuration) {
    return program + " -c " + configuration.file();
  }

  @Override
  public RunResult lend(Scenario scenario, Consumer<String> log, Function<World, RunResult> loop) {
    return lend(
        scenario, log, loop, ProgramParameter.words(program), timeoutSeconds * SHARE_OF_TIMEOUT);
  }

  @Override
  public List<ConfiguredType> types(Scenario scenario) {
    List<String> names = choice.inUse(configuration.types(), cavs);
    return (names.isEmpty() ? List.of(choice.ofCars()) : names)
        .stream().map(name -> named(name, scenario)).toList();
  }

  @Override
  public Optional<RoadMap> map() {
    return Optional.of(configuration.map());
  }

  private Optional<ConfiguredType> typeOf(Driver driver, boolean automated, Scenario scenario) {
    return choice
        .typeOf(driver.type(), driver.vehicleClass(), automated, configuration.types())
        .map(name -> named(name, scenario));
  }

  private ConfiguredType named(String name, Scenario scenario) {
    return name.isEmpty() ? scenario.usualType() : Objects.requireNonNull(namedTypes.get(name));
  }

  /** The same run in SUMO's window, which the user may pause for any time. */
  public TrafficSimulator inWindow() {
    List<String> words = new ArrayList<>(ProgramParameter.words(program));
    words.set(0, words.getFirst().replaceFirst("sumo(?=(\\.exe)?$)", "sumo-gui"));
    words.addAll(List.of("--start", "--quit-on-end", "--delay", "200"));
    return new TrafficSimulator() {
      @Override
      public RunResult lend(
          Scenario scenario, Consumer<String> log, Function<World, RunResult> loop) {
        return SumoTraffic.this.lend(scenario, log, loop, words, Double.POSITIVE_INFINITY);
      }

      @Override
      public List<ConfiguredType> types(Scenario scenario) {
        return SumoTraffic.this.types(scenario);
      }
    };
  }

  private RunResult lend(
      Scenario scenario,
      Consumer<String> log,
      Function<World, RunResult> loop,
      List<String> words,
      double timeout) {
    if (!scenario.programs().contains(commandLine(program, configuration))) {
      throw new SetupException("It starts SUMO, which you have not allowed.");
    }
    List<String> kept = Collisions.withoutOwnOptions(words);
    if (!kept.equals(words)
        || Collisions.OPTIONS.keySet().stream()
            .anyMatch(name -> configuration.option(name).isPresent())) {
      log.accept(
          "Your collision options are not used. A collision means contact, and SUMO only reports it.\n");
    }
    var settings =
        new SumoWorld.Settings(
            cavs,
            openLanes,
            range,
            dawdling,
            configuration.types(),
            (driver, automated) -> typeOf(driver, automated, scenario));
    try (var copy = new ScenarioCopy(configuration, Collisions.OPTIONS);
        var port = new ReservedPort();
        var sumo = new SumoProcess(withOptions(kept, scenario), copy, port.number())) {
      try {
        var world = new SumoWorld(sumo.connect(timeout), scenario, settings, sumo::explain);
        world.takeTripsFrom(() -> end(world, sumo, scenario.timeStep(), timeout));
        return loop.apply(world);
      } catch (IOException fault) {
        throw sumo.explain(fault);
      } finally {
        log.accept(sumo.messages());
      }
    } catch (IOException fault) {
      throw new SetupException("SUMO could not be started: " + fault.getMessage() + ".");
    }
  }

  private static List<TripReport> end(
      SumoWorld world, SumoProcess sumo, double timeStep, double timeout) {
    try {
      world.requireCavTypes();
      // SUMO's first step leads to our first instant.
      return sumo.finish(world.time() + timeStep, timeout);
    } catch (IOException fault) {
      throw sumo.explain(fault);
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
}
