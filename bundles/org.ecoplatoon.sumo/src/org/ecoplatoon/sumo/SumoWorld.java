package org.ecoplatoon.sumo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.RoadAhead;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.simulation.ConfiguredType;
import org.ecoplatoon.simulation.RoadView;
import org.ecoplatoon.simulation.RunType;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.Seeds;
import org.ecoplatoon.simulation.Vehicle;
import org.ecoplatoon.simulation.World;
import org.ecoplatoon.sumo.traci.Traci;
import org.ecoplatoon.sumo.traci.TraciConnection;
import org.ecoplatoon.sumo.traci.TraciMessage;
import org.ecoplatoon.sumo.traci.TraciReply;

/** The vehicles in one SUMO. One exchange makes a step, and brings their new states. */
final class SumoWorld extends World {
  private static final int CAV_COLOUR = 0x0072b2ff;

  /** In m/s². */
  private static final double TOLERANCE = 0.01;

  private final TraciConnection traci;
  private final Settings settings;
  private final CavChoice choice;
  private final String usualModel;
  private final Pilot.Rules rules;
  private final Surroundings surroundings;
  private final Lights lights;
  private final Lookout lookout;
  private final StopLines stopLines;
  private final Crossings crossings;
  private final Function<IOException, SetupException> explain;
  private final TraciMessage message = new TraciMessage();
  private final Map<String, Known> vehicles = new HashMap<>();

  /** All of those, and those with a pilot, in the order in which they entered. */
  private final List<Known> inOrder = new ArrayList<>();

  private final List<Known> cavs = new ArrayList<>();

  /** Those that were last told another than {@link SpeedMode#SUMO}, by their ids. */
  private final Map<String, SpeedMode> modes = new HashMap<>();

  /** They have entered, and the next exchange subscribes to them. */
  private List<String> newcomers;

  private boolean hasPedestrians;
  private boolean hasCavs;

  /** Our view of a vehicle, and SUMO's. Only a CAV has a pilot. */
  private record Known(Vehicle view, SumoVehicle said, Optional<Pilot> pilot, boolean isMeasured) {}

  /**
   * As in {@link SumoTraffic}.
   *
   * @param typeOf gives a vehicle its type, by whether it is to be automated, or none if it is left
   *     out
   */
  record Settings(
      CavChoice cavs,
      List<String> openLanes,
      double range,
      boolean dawdling,
      DeclaredTypes declared,
      BiFunction<Driver, Boolean, Optional<ConfiguredType>> typeOf) {}

  /** Drives to the first instant. {@code explain} words a fault in a later step. */
  SumoWorld(
      TraciConnection traci,
      Scenario scenario,
      Settings settings,
      Function<IOException, SetupException> explain)
      throws IOException {
    super(scenario, scenario.steps());
    this.traci = traci;
    this.explain = explain;
    this.settings = settings;
    usualModel = option("default.carfollowmodel");
    choice = settings.cavs().resolved(settings.declared());
    var network = new Network(traci);
    boolean hasSublanes = isSet("lateral-resolution") || isSet("lanechange.duration");
    rules =
        new Pilot.Rules(
            timeStep, settings.range(), network.lanesOf(settings.openLanes()), hasSublanes);
    surroundings =
        new Surroundings(
            new Surveyor(
                traci,
                network,
                settings.range(),
                settings.declared().hasArrivalSpeeds(),
                this::hasWholeTrips),
            timeStep);
    lights = new Lights(traci, timeStep);
    lookout = new Lookout(traci, network, lights, surroundings);
    stopLines = new StopLines(lights, network);
    crossings = new Crossings(network, lights);
    // A saved state has vehicles and persons from the start.
    message.command(Traci.GET_VEHICLE, Traci.ID_LIST, "");
    message.command(Traci.GET_PERSON, Traci.ID_LIST, "");
    message
        .subscribe(Traci.SUBSCRIBE_SIMULATION, "", 6)
        .ubyte(Traci.DEPARTED)
        .ubyte(Traci.ARRIVED)
        .ubyte(Traci.PENDING)
        .ubyte(Traci.TELEPORTED)
        .ubyte(Traci.PERSONS_DEPARTED)
        .ubyte(Traci.COLLIDING_NUMBER);
    TraciReply reply = traci.exchange(message);
    newcomers = reply.value().typedTexts();
    reply.value().typedTexts().forEach(this::addPerson);
    reply.status();
    step = -1;
    exchange();
  }

  private String option(String name) throws IOException {
    message.command(Traci.GET_SIMULATION, Traci.OPTION, name);
    return traci.exchange(message).value().typedText();
  }

  /** Whether the option is above 0. One that is no plain number is a time such as 0:0:3. */
  private boolean isSet(String name) throws IOException {
    return Decimals.parse(option(name)).orElse(1) > 0;
  }

  private void addPerson(String id) {
    hasPedestrians = true;
    note(Remark.LEFT_OUT, "person " + id);
  }

  @Override
  public void advance() {
    try {
      exchange();
    } catch (IOException fault) {
      throw explain.apply(fault);
    }
  }

  @Override
  public boolean lacksCavs() {
    return !hasCavs && (choice.share() > 0 || !choice.types().isEmpty());
  }

  @Override
  protected double sight() {
    return settings.range();
  }

  @Override
  protected void roadAhead(Vehicle cav, RoadView view) {
    try {
      lookout.describe(vehicles.get(cav.id()).said(), view);
    } catch (IOException fault) {
      throw explain.apply(fault);
    }
  }

  @Override
  public List<Light> lights() {
    try {
      return stopLines.all();
    } catch (IOException fault) {
      throw explain.apply(fault);
    }
  }

  @Override
  public RoadAhead.Colour colour(int light) {
    try {
      return stopLines.colour(light);
    } catch (IOException fault) {
      throw explain.apply(fault);
    }
  }

  @Override
  protected boolean needsDriver(Vehicle cav) {
    return vehicles.get(cav.id()).pilot().orElseThrow().needsDriver(hasWholeTrips());
  }

  /** It takes questions to SUMO, which no other controller's run needs. */
  @Override
  protected boolean countsOffences() {
    return hasWholeTrips();
  }

  @Override
  protected double hardestBraking(Vehicle cav) {
    return vehicles.get(cav.id()).said().hardestBraking(super.hardestBraking(cav));
  }

  @Override
  protected double strongestAcceleration(Vehicle cav) {
    return vehicles.get(cav.id()).said().strongestAcceleration(super.strongestAcceleration(cav));
  }

  @Override
  protected boolean heldBack(Vehicle cav) {
    return vehicles.get(cav.id()).pilot().orElseThrow().wasHeldBack();
  }

  private void exchange() throws IOException {
    int commands = 0;
    for (Known each : cavs) {
      commands += tell(each, each.pilot().orElseThrow());
    }
    if (!settings.dawdling()) {
      commands += calmNewcomers();
    }
    for (String id : newcomers) {
      Driver.ask(message, id);
      SumoVehicle.subscribe(message, id, choice.mayInclude(id), rules.range());
    }
    TraciReply reply = traci.exchange(message.command(Traci.STEP).number(0));
    for (int i = 0; i < commands; i++) {
      reply.status();
    }
    for (String id : newcomers) {
      admit(id, Driver.read(reply, settings.declared(), usualModel, timeStep));
      reply.status().command();
      reply.text();
      read(vehicles.get(id), reply, false);
    }
    step++;
    events = readStep(reply);
  }

  /** Before their first step. Returns how many commands it took. */
  private int calmNewcomers() {
    for (String id : newcomers) {
      message.command(Traci.SET_VEHICLE, Traci.IMPERFECTION, id).typedNumber(0);
    }
    return newcomers.size();
  }

  private void admit(String id, Driver driver) {
    boolean chosen = choice.includes(id, driver.type());
    Optional<RunType> type = settings.typeOf().apply(driver, chosen).map(types()::of);
    boolean automated = chosen && type.isPresent();
    var said = new SumoVehicle(id, driver, automated, timeStep);
    surroundings.add(said);
    Optional<Pilot> pilot =
        automated
            ? Optional.of(new Pilot(said, rules, Seeds.random(choice.seed(), "dawdling of " + id)))
            : Optional.empty();
    Vehicle view =
        add(id, driver.type(), driver.length(), automated, type.orElseGet(types()::usual));
    said.index = view.index();
    var known = new Known(view, said, pilot, type.isPresent());
    vehicles.put(id, known);
    inOrder.add(known);
    if (automated) {
      cavs.add(known);
    }
    hasCavs |= automated;
    if (type.isEmpty()) {
      note(Remark.LEFT_OUT, id);
    }
  }

  /** Returns how many commands it took. */
  private int tell(Known cav, Pilot pilot) {
    Vehicle view = cav.view();
    String id = view.id();
    int commands = 0;
    if (view.enteredAt() == step - 1) {
      message.command(Traci.SET_VEHICLE, Traci.COLOUR, id).typedColour(CAV_COLOUR);
      commands++;
    }
    Pilot.Order order =
        view.isControlled()
            ? pilot.follow(view.commandedSpeed(view.speed()), view.wasGuarded())
            : pilot.release();
    if (view.isControlled()) {
      noteRandomness(cav.said());
      if (cav.said().driversAcceleration > super.strongestAcceleration(view) + TOLERANCE) {
        note(Remark.WEAKER_THAN_DRIVER, id);
      }
    }
    SpeedMode before = modes.getOrDefault(id, SpeedMode.SUMO);
    if (order.mode() != before) {
      modes.put(id, order.mode());
      message.command(Traci.SET_VEHICLE, Traci.SPEED_MODE, id).typedInteger(order.mode().bits());
      commands++;
    }
    if (order.mode() != SpeedMode.SUMO || before != SpeedMode.SUMO) {
      message.command(Traci.SET_VEHICLE, Traci.SPEED, id).typedNumber(order.speed());
      commands++;
    }
    return commands;
  }

  private void noteRandomness(SumoVehicle cav) {
    Optional<Driver> ahead = cav.leader.map(leader -> leader.driver);
    if (cav.driver.isErratic() || ahead.filter(Driver::isErratic).isPresent()) {
      note(Remark.AMONG_ERRATIC_DRIVERS, cav.id);
    }
    if (ahead.isPresent() && ahead.get().dawdling() > 0) {
      note(Remark.BEHIND_DAWDLER, cav.id);
    }
  }

  /** Responses come in the order of their subscriptions, so that of the simulation is the first. */
  private Events readStep(TraciReply reply) throws IOException {
    int responses = reply.status().integer();
    if (reply.command() != Traci.SUBSCRIBE_SIMULATION + Traci.RESPONSE) {
      throw new IOException("sent its subscriptions in an unknown order");
    }
    reply.text();
    reply.ubyte();
    List<String> entered = reply.variable(Traci.DEPARTED).typedTexts();
    List<String> arrived = reply.variable(Traci.ARRIVED).typedTexts();
    List<String> waiting = reply.variable(Traci.PENDING).typedTexts();
    List<String> teleported = reply.variable(Traci.TELEPORTED).typedTexts();
    reply.variable(Traci.PERSONS_DEPARTED).typedTexts().forEach(this::addPerson);
    boolean collided = reply.variable(Traci.COLLIDING_NUMBER).typedInteger() > 0;
    List<Known> leaving =
        arrived.stream().filter(vehicles::containsKey).map(vehicles::get).toList();
    inOrder.removeAll(leaving);
    cavs.removeAll(leaving);
    readResponses(reply, responses - 1, teleported);
    lights.update();
    List<Collision> collisions =
        collided
            ? Collisions.ask(
                traci,
                id -> pilotSays(id, Pilot::isLiable),
                id -> pilotSays(id, Pilot::isLiableInJunction))
            : List.of();
    List<Vehicle> gone = leaving.stream().map(Known::view).toList();
    arrived.forEach(vehicles::remove);
    arrived.forEach(modes::remove);
    arrived.forEach(surroundings::remove);
    arrived.forEach(lookout::remove);
    newcomers = entered.stream().filter(id -> !arrived.contains(id)).toList();
    if (hasWholeTrips()) {
      followWholeTrips();
    }
    surroundings.update(step);
    return new Events(entered, gone, waiting, lineUp(), teleported.size(), collisions);
  }

  private void read(Known vehicle, TraciReply reply, boolean teleported) throws IOException {
    SumoVehicle said = vehicle.said();
    said.read(reply, rules.range(), teleported);
    place(vehicle.view(), said.lane, said.position, said.speed, said.grade, teleported);
    if (vehicle.view().acceleration() < -said.driver.hardestBraking() - TOLERANCE) {
      note(Remark.OVERBRAKED, said.id);
    }
  }

  private void readResponses(TraciReply reply, int responses, List<String> teleported)
      throws IOException {
    int next = 0;
    for (int i = 0; i < responses; i++) {
      if (reply.command() == Traci.SUBSCRIBE_LIGHT + Traci.RESPONSE) {
        lights.read(reply);
        continue;
      }
      String likely = next < inOrder.size() ? inOrder.get(next).said().id : "";
      String id = reply.text(likely);
      if (id.equals(likely)) {
        read(inOrder.get(next++), reply, teleported.contains(id));
      } else if (vehicles.containsKey(id)) {
        read(vehicles.get(id), reply, teleported.contains(id));
      }
    }
  }

  /** While each CAV still has the way on which it began the step. */
  private void followWholeTrips() throws IOException {
    for (Known each : cavs) {
      if (!each.view().hasMoved()) {
        continue;
      }
      Pilot pilot = each.pilot().orElseThrow();
      List<String> atRed = crossings.pass(each.said());
      if (pilot.isLiable()) {
        atRed.forEach(lane -> note(Remark.RAN_RED, each.said().id + " after " + lane));
        if (pilot.isSpeeding(each.view().acceleration())) {
          note(Remark.SPED, each.said().id);
        }
      }
    }
    crossings.markConflicts(surroundings.all());
  }

  /** Tells each vehicle whom it follows, and returns those that another has cut in on. */
  private List<Vehicle> lineUp() {
    clearRoad();
    List<Vehicle> cutIn = new ArrayList<>();
    for (Known each : inOrder) {
      SumoVehicle said = each.said();
      if (!each.view().isOnRoad() || !each.isMeasured()) {
        continue;
      }
      follow(each.view(), said.leader.map(ahead -> vehicleAt(ahead.index)), said.gap);
      if (each.pilot().isPresent()) {
        each.pilot().get().look(hasPedestrians);
      }
      if (said.cutIn) {
        cutIn.add(each.view());
      }
    }
    return cutIn;
  }

  private boolean pilotSays(String id, Predicate<Pilot> question) {
    return vehicles.containsKey(id) && vehicles.get(id).pilot().filter(question).isPresent();
  }

  /** SUMO learns of some types only as it reads the routes, so call this at the end. */
  void requireCavTypes() throws IOException {
    settings.cavs().requireTypes(traci, settings.declared());
  }
}
