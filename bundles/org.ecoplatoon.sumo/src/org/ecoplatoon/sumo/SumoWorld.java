package org.ecoplatoon.sumo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.Vehicle;
import org.ecoplatoon.simulation.World;
import org.ecoplatoon.sumo.traci.Traci;
import org.ecoplatoon.sumo.traci.TraciConnection;
import org.ecoplatoon.sumo.traci.TraciMessage;
import org.ecoplatoon.sumo.traci.TraciReply;

/** The vehicles in one SUMO, kept up to date with one exchange for each step. */
final class SumoWorld extends World {
  private static final int CAV_COLOUR = 0x0072b2ff;

  /** In m/s². */
  private static final double LIMIT_BRAKING = 2;

  private final TraciConnection traci;
  private final CavChoice choice;
  private final double range;
  private final Function<IOException, SetupException> explain;
  private final Set<String> openLanes = new HashSet<>();
  private final TraciMessage message = new TraciMessage();
  private final Map<String, Known> vehicles = new LinkedHashMap<>();

  /** They have entered, and the next exchange subscribes to them. */
  private List<String> newcomers;

  /** Our view of a vehicle, and SUMO's. */
  private record Known(Vehicle view, SumoVehicle said) {}

  /** Drives to the first instant. {@code explain} words a fault in a later step. */
  SumoWorld(
      TraciConnection traci,
      Scenario scenario,
      CavChoice choice,
      List<String> openLanes,
      double range,
      Function<IOException, SetupException> explain)
      throws IOException {
    super(scenario.timeStep(), scenario.steps());
    this.traci = traci;
    this.explain = explain;
    this.choice = choice;
    this.range = range;
    // A saved state has vehicles from the start.
    message.command(Traci.GET_VEHICLE, Traci.ID_LIST, "");
    message
        .subscribe(Traci.SUBSCRIBE_SIMULATION, "", 5)
        .ubyte(Traci.DEPARTED)
        .ubyte(Traci.ARRIVED)
        .ubyte(Traci.PENDING)
        .ubyte(Traci.TELEPORTED)
        .ubyte(Traci.COLLIDING_NUMBER);
    TraciReply reply = traci.exchange(message);
    newcomers = reply.value().typedTexts();
    reply.status();
    open(openLanes);
    step = -1;
    exchange();
  }

  @Override
  public void advance() {
    try {
      exchange();
    } catch (IOException fault) {
      throw explain.apply(fault);
    }
  }

  private void exchange() throws IOException {
    int commands = 0;
    for (Known each : vehicles.values()) {
      commands += tell(each.view(), each.said());
    }
    for (String id : newcomers) {
      message
          .command(Traci.GET_VEHICLE, Traci.TYPE, id)
          .command(Traci.GET_VEHICLE, Traci.LENGTH, id)
          .command(Traci.GET_VEHICLE, Traci.MIN_GAP, id);
      SumoVehicle.subscribe(message, id, range);
    }
    TraciReply reply = traci.exchange(message.command(Traci.STEP).number(0));
    for (int i = 0; i < commands; i++) {
      reply.status();
    }
    for (String id : newcomers) {
      String type = reply.value().typedText();
      Vehicle view =
          add(id, CavChoice.declared(type), reply.value().typedNumber(), choice.includes(id, type));
      vehicles.put(id, new Known(view, new SumoVehicle(reply.value().typedNumber(), timeStep)));
      reply.status().command();
      reply.text();
      reply.ubyte();
      read(vehicles.get(id), reply, false);
    }
    step++;
    events = readStep(reply);
  }

  /** Returns how many commands it took. */
  private int tell(Vehicle vehicle, SumoVehicle said) {
    int commands = 0;
    if (vehicle.isAutomated() && vehicle.enteredAt() == step - 1) {
      message.command(Traci.SET_VEHICLE, Traci.COLOUR, vehicle.id()).typedColour(CAV_COLOUR);
      commands++;
    }
    SpeedMode before = said.mode;
    said.mode = vehicle.isControlled() ? modeOf(said) : SpeedMode.SUMO;
    if (said.mode != before) {
      message
          .command(Traci.SET_VEHICLE, Traci.SPEED_MODE, vehicle.id())
          .typedInteger(said.mode.bits());
      commands++;
    }
    if (vehicle.isControlled() || before != SpeedMode.SUMO) {
      // It slows down to a lower speed limit by ordinary braking.
      double limit = Math.max(said.allowedSpeed, said.speed - LIMIT_BRAKING * timeStep);
      // A negative speed gives the vehicle back to SUMO.
      message
          .command(Traci.SET_VEHICLE, Traci.SPEED, vehicle.id())
          .typedNumber(
              vehicle.isControlled() ? Math.min(vehicle.commandedSpeed(said.speed), limit) : -1);
      commands++;
    }
    return commands;
  }

  /**
   * Within a junction, whose lanes' ids start with a colon, it stays open if it came from an open
   * lane.
   */
  private SpeedMode modeOf(SumoVehicle cav) {
    boolean open =
        cav.lane.startsWith(":") ? cav.mode == SpeedMode.OPEN : openLanes.contains(cav.lane);
    return open ? SpeedMode.OPEN : SpeedMode.SUPERVISED;
  }

  /** Takes the ids of edges and lanes. Throws SetupException for one that the network lacks. */
  private void open(List<String> names) throws IOException {
    if (names.isEmpty()) {
      return;
    }
    List<String> lanes =
        traci.exchange(message.command(Traci.GET_LANE, Traci.ID_LIST, "")).value().typedTexts();
    for (String name : names) {
      List<String> named =
          lanes.stream()
              .filter(
                  lane ->
                      lane.equals(name) || lane.substring(0, lane.lastIndexOf('_')).equals(name))
              .toList();
      if (named.isEmpty()) {
        throw new SetupException(
            "sumo.openLanes names "
                + Wording.quote(name)
                + ", which is no edge or lane of the scenario. "
                + Wording.suggest(
                    name, lanes.stream().filter(lane -> !lane.startsWith(":")).toList()));
      }
      openLanes.addAll(named);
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
    boolean collided = reply.variable(Traci.COLLIDING_NUMBER).typedInteger() > 0;
    readVehicles(reply, responses - 1, teleported);
    List<Collision> collisions = collided ? collisions() : List.of();
    List<Vehicle> gone =
        arrived.stream()
            .filter(vehicles::containsKey)
            .map(id -> vehicles.remove(id).view())
            .toList();
    newcomers = entered.stream().filter(id -> !arrived.contains(id)).toList();
    clearRoad();
    List<Vehicle> cutIn = new ArrayList<>();
    for (Known each : vehicles.values()) {
      if (each.view().isOnRoad()) {
        Optional<Known> ahead = Optional.ofNullable(vehicles.get(each.said().leaderId));
        follow(each.view(), ahead.map(Known::view), each.said().gap);
      }
      if (each.said().cutIn) {
        cutIn.add(each.view());
      }
    }
    return new Events(entered, gone, waiting, cutIn, teleported.size(), collisions);
  }

  private void read(Known vehicle, TraciReply reply, boolean teleported) throws IOException {
    SumoVehicle said = vehicle.said();
    said.read(reply, range, teleported);
    place(vehicle.view(), said.lane, said.position, said.speed, said.grade, teleported);
  }

  private void readVehicles(TraciReply reply, int responses, List<String> teleported)
      throws IOException {
    Iterator<String> likely = vehicles.keySet().iterator();
    for (int i = 0; i < responses; i++) {
      reply.command();
      String id = reply.text(likely.hasNext() ? likely.next() : "");
      reply.ubyte();
      if (vehicles.containsKey(id)) {
        read(vehicles.get(id), reply, teleported.contains(id));
      }
    }
  }

  /** The one case of a second exchange in a step. */
  private List<Collision> collisions() throws IOException {
    TraciReply reply =
        traci
            .exchange(message.command(Traci.GET_SIMULATION, Traci.COLLISIONS, ""))
            .value()
            .compound();
    List<Collision> collisions = new ArrayList<>();
    for (int left = reply.typedInteger(); left > 0; left--) {
      String collider = reply.typedText();
      collisions.add(
          new Collision(
              collider,
              reply.typedText(),
              vehicles.containsKey(collider) && vehicles.get(collider).view().isControlled()));
      // Both types and both speeds, its kind, its lane and its position.
      for (char type : "ttnnttn".toCharArray()) {
        if (type == 't') {
          reply.typedText();
        } else {
          reply.typedNumber();
        }
      }
    }
    return collisions;
  }

  /** SUMO learns of some types only as it reads the routes, so call this at the end. */
  void requireCavTypes() throws IOException {
    List<String> known =
        traci.exchange(message.command(Traci.GET_TYPE, Traci.ID_LIST, "")).value().typedTexts();
    for (String type : choice.types()) {
      if (!known.contains(type)) {
        throw new SetupException(
            "sumo.cavTypes names "
                + Wording.quote(type)
                + ", which is no vehicle type of the scenario. "
                + Wording.suggest(type, known));
      }
    }
  }
}
