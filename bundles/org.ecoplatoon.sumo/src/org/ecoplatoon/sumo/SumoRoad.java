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
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.sumo.traci.Traci;
import org.ecoplatoon.sumo.traci.TraciConnection;
import org.ecoplatoon.sumo.traci.TraciMessage;
import org.ecoplatoon.sumo.traci.TraciReply;

/** The vehicles in one SUMO, kept up to date with one exchange for each step. */
final class SumoRoad {
  private static final int CAV_COLOUR = 0x0072b2ff;

  /** In m/s². */
  private static final double LIMIT_BRAKING = 2;

  private final TraciConnection traci;
  private final CavChoice choice;
  private final double range;
  private final double timeStep;
  private final Set<String> openLanes = new HashSet<>();
  private final TraciMessage message = new TraciMessage();
  private final Map<String, SumoVehicle> vehicles = new LinkedHashMap<>();

  /** They have entered, and the next exchange subscribes to them. */
  private List<String> newcomers;

  private List<SumoVehicle> onRoad = List.of();
  private int instant = -1;
  private int unansweredCommands;

  /** One vehicle has run into another. */
  record Collision(String collider, String victim, boolean byController) {}

  /** What happened in one step, beside the motion. */
  record Events(
      List<String> entered,
      List<SumoVehicle> arrived,
      List<String> waiting,
      int teleports,
      List<Collision> collisions) {}

  SumoRoad(TraciConnection traci, CavChoice choice, double range, double timeStep)
      throws IOException {
    this.traci = traci;
    this.choice = choice;
    this.range = range;
    this.timeStep = timeStep;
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
  }

  /** In the order in which they entered. */
  List<SumoVehicle> vehicles() {
    return onRoad;
  }

  /**
   * Each vehicle drives as its {@link SumoVehicle#driving} says. The vehicles keep their values
   * until {@link #endStep}, so they can be measured while SUMO works.
   */
  void beginStep() throws IOException {
    unansweredCommands = 0;
    for (SumoVehicle vehicle : vehicles.values()) {
      unansweredCommands += command(vehicle);
    }
    for (String id : newcomers) {
      message
          .command(Traci.GET_VEHICLE, Traci.TYPE, id)
          .command(Traci.GET_VEHICLE, Traci.MIN_GAP, id);
      SumoVehicle.subscribe(message, id, range);
    }
    traci.send(message.command(Traci.STEP).number(0));
  }

  Events endStep() throws IOException {
    TraciReply reply = traci.receive();
    for (int i = 0; i < unansweredCommands; i++) {
      reply.status();
    }
    for (String id : newcomers) {
      boolean automated = choice.includes(id, reply.value().typedText());
      var vehicle = new SumoVehicle(id, automated, reply.value().typedNumber(), timeStep, instant);
      reply.status().command();
      reply.text();
      reply.ubyte();
      vehicle.read(reply, range, false);
      vehicles.put(id, vehicle);
    }
    instant++;
    return readStep(reply);
  }

  /** Returns how many commands it took. */
  private int command(SumoVehicle vehicle) {
    int commands = 0;
    boolean controlled = vehicle.driving.controlled();
    if (vehicle.isAutomated() && vehicle.enteredAt() == instant - 1) {
      message.command(Traci.SET_VEHICLE, Traci.COLOUR, vehicle.id()).typedColour(CAV_COLOUR);
      commands++;
    }
    SpeedMode mode = controlled ? modeOf(vehicle) : SpeedMode.SUMO;
    if (mode != vehicle.mode) {
      vehicle.mode = mode;
      message.command(Traci.SET_VEHICLE, Traci.SPEED_MODE, vehicle.id()).typedInteger(mode.bits());
      commands++;
    }
    if (controlled || vehicle.wasControlled()) {
      // A negative speed gives the vehicle back to SUMO.
      message
          .command(Traci.SET_VEHICLE, Traci.SPEED, vehicle.id())
          .typedNumber(controlled ? withinLimit(vehicle) : -1);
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
        cav.lane().startsWith(":") ? cav.mode == SpeedMode.OPEN : openLanes.contains(cav.lane());
    return open ? SpeedMode.OPEN : SpeedMode.SUPERVISED;
  }

  /** It slows down to a lower speed limit by ordinary braking. */
  private double withinLimit(SumoVehicle cav) {
    return Math.min(
        cav.driving.speed(), Math.max(cav.allowedSpeed(), cav.speed() - LIMIT_BRAKING * timeStep));
  }

  /** Takes the ids of edges and lanes. Throws SetupException for one that the network lacks. */
  void open(List<String> names) throws IOException {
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
    List<SumoVehicle> gone =
        arrived.stream().filter(vehicles::containsKey).map(vehicles::remove).toList();
    newcomers = entered.stream().filter(id -> !arrived.contains(id)).toList();
    link();
    return new Events(entered, gone, waiting, teleported.size(), collisions);
  }

  private void readVehicles(TraciReply reply, int responses, List<String> teleported)
      throws IOException {
    Iterator<String> likely = vehicles.keySet().iterator();
    for (int i = 0; i < responses; i++) {
      reply.command();
      String id = reply.text(likely.hasNext() ? likely.next() : "");
      reply.ubyte();
      if (vehicles.containsKey(id)) {
        vehicles.get(id).read(reply, range, teleported.contains(id));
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
              vehicles.containsKey(collider) && vehicles.get(collider).driving.controlled()));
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

  /** Where two lanes join, two vehicles may follow the same one. The nearer is then behind it. */
  private void link() {
    onRoad = new ArrayList<>(vehicles.size());
    for (SumoVehicle vehicle : vehicles.values()) {
      vehicle.ahead = Optional.empty();
      vehicle.behind = Optional.empty();
      if (vehicle.isOnRoad()) {
        onRoad.add(vehicle);
      }
    }
    for (SumoVehicle vehicle : onRoad) {
      vehicle.ahead =
          Optional.ofNullable(vehicles.get(vehicle.leaderId())).filter(SumoVehicle::isOnRoad);
      if (vehicle.ahead.isPresent()) {
        SumoVehicle leader = vehicle.ahead.get();
        if (leader.behind.isEmpty() || vehicle.gap() < leader.behind.get().gap()) {
          leader.behind = Optional.of(vehicle);
        }
      }
    }
  }

  /** SUMO learns of some types only as it reads the routes, so ask at the end. */
  List<String> knownTypes() throws IOException {
    return traci.exchange(message.command(Traci.GET_TYPE, Traci.ID_LIST, "")).value().typedTexts();
  }
}
