package org.ecoplatoon.sumo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.ecoplatoon.sumo.traci.Traci;
import org.ecoplatoon.sumo.traci.TraciConnection;
import org.ecoplatoon.sumo.traci.TraciMessage;
import org.ecoplatoon.sumo.traci.TraciReply;

/**
 * Finds vehicles' {@link Way}s. It follows the lanes that SUMO itself has planned for each, and so
 * knows of bus lanes, closures and new routes.
 */
final class Surveyor {
  private final TraciConnection traci;
  private final Network network;
  private final double range;
  private final Way.End arrival;
  private final BooleanSupplier hasWholeTrips;
  private final TraciMessage message = new TraciMessage();

  /** The number of edges, by the id of the route. */
  private final Map<String, Integer> routeSizes = new HashMap<>();

  Surveyor(
      TraciConnection traci,
      Network network,
      double range,
      boolean hasArrivalSpeeds,
      BooleanSupplier hasWholeTrips) {
    this.hasWholeTrips = hasWholeTrips;
    this.traci = traci;
    this.network = network;
    this.range = range;
    arrival = hasArrivalSpeeds ? Way.End.UNSEEN : Way.End.ARRIVAL;
  }

  /** Gives each of these its way. They must be on the road. */
  void survey(List<SumoVehicle> cars) throws IOException {
    if (cars.isEmpty()) {
      return;
    }
    for (SumoVehicle car : cars) {
      message
          .command(Traci.GET_VEHICLE, Traci.ROUTE_ID, car.id)
          .command(Traci.GET_VEHICLE, Traci.ROUTE_INDEX, car.id)
          .command(Traci.GET_VEHICLE, Traci.BEST_LANES, car.id)
          .command(Traci.GET_VEHICLE, Traci.STOPS, car.id)
          .typedInteger(1);
      if (!car.isAutomated) {
        message.command(Traci.GET_VEHICLE, Traci.ALLOWED_SPEED, car.id);
      }
    }
    TraciReply reply = traci.exchange(message);
    List<Plan> plans = new ArrayList<>();
    for (SumoVehicle car : cars) {
      plans.add(
          new Plan(
              reply.value().typedText(),
              reply.value().typedInteger() + 1,
              readLanes(reply.value().compound(), car.lane),
              readStop(reply.value().compound())));
      if (!car.isAutomated) {
        car.allowedSpeed = reply.value().typedNumber();
      }
    }
    for (int i = 0; i < cars.size(); i++) {
      cars.get(i).plan = plans.get(i);
      cars.get(i).way = wayOf(cars.get(i), plans.get(i));
    }
  }

  /** Brings the speed limits on their ways up to date. */
  void updateLimits(List<SumoVehicle> cars) throws IOException {
    network.updateLimits(
        cars.stream().flatMap(car -> car.way.lanes().stream()).distinct().toList());
  }

  /** In a junction, SUMO gives its plans for the lanes that follow it. */
  private Optional<List<String>> readLanes(TraciReply reply, String own) throws IOException {
    String planning = network.outsideJunction(own);
    for (int left = reply.typedInteger(); left > 0; left--) {
      String lane = reply.typedText();
      // How far it leads and how full it is, how many lanes away the best is, and if it goes on.
      List<String> planned = reply.skip("nnbb").typedTexts();
      if (lane.equals(planning)) {
        return Optional.of(planned.subList(planned.indexOf(own) == 0 ? 1 : 0, planned.size()));
      }
    }
    return Optional.empty();
  }

  private static Optional<Way.Stop> readStop(TraciReply reply) throws IOException {
    if (reply.typedInteger() == 0) {
      return Optional.empty();
    }
    String edge = Lane.edgeOf(reply.typedText());
    double to = reply.typedNumber();
    // Its place, its flags, its duration and its until.
    return Optional.of(new Way.Stop(edge, reply.skip("tinn").typedNumber(), to));
  }

  private Way wayOf(SumoVehicle car, Plan plan) throws IOException {
    List<Lane> lanes = new ArrayList<>(List.of(network.lane(car.lane)));
    // If it overtakes on the other side of the road, only its driver can end that. The driver also
    // crosses junctions for a controller that would start anew in each.
    if (plan.lanes().isEmpty() || Lane.isInJunction(car.lane) && !hasWholeTrips.getAsBoolean()) {
      return new Way(lanes, Way.End.LANE_CHANGE, Optional.of(everywhereOn(car.lane)));
    }
    double reach = car.position + range + 2 * Pilot.horizon(car, car.allowedSpeed);
    double seen = lanes.getFirst().length;
    for (String target : plan.lanes().get()) {
      if (seen > reach) {
        return new Way(lanes, Way.End.UNSEEN, plan.stop());
      }
      do {
        Optional<Lane.Link> link = lanes.getLast().linkTo(target);
        if (link.isEmpty()) {
          return new Way(lanes, Way.End.LANE_CHANGE, plan.stop());
        }
        lanes.add(network.lane(link.get().next()));
        seen += lanes.getLast().length;
      } while (Lane.isInJunction(lanes.getLast().id));
    }
    boolean arrives = plan.edgesDone() + plan.lanes().get().size() >= routeSize(car, plan);
    return new Way(lanes, arrives ? arrival : Way.End.LANE_CHANGE, plan.stop());
  }

  private static Way.Stop everywhereOn(String lane) {
    return new Way.Stop(Lane.edgeOf(lane), 0, Double.POSITIVE_INFINITY);
  }

  private int routeSize(SumoVehicle car, Plan plan) throws IOException {
    if (!routeSizes.containsKey(plan.route())) {
      message.command(Traci.GET_VEHICLE, Traci.EDGES, car.id);
      routeSizes.put(plan.route(), traci.exchange(message).value().typedTexts().size());
    }
    return routeSizes.get(plan.route());
  }

  /**
   * Whether the rear of a vehicle in a junction lies on a surveyed way. SUMO also calls one a
   * leader that only crosses it, or has yet to join it.
   */
  boolean isOn(Way way, SumoVehicle other) throws IOException {
    if (way.has(other.junctionLane)) {
      return true;
    }
    if (Lane.isInJunction(other.lane)) {
      // It turns off, and has not yet left.
      return other.position < other.driver.length() && way.touches(other.lane);
    }
    // It has changed lanes as it left the junction.
    return network.lane(other.junctionLane).linkTo(other.lane).isEmpty() && way.has(other.lane);
  }
}
