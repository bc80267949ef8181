package org.ecoplatoon.sumo;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ecoplatoon.api.RoadAhead.Colour;
import org.ecoplatoon.simulation.RoadView;
import org.ecoplatoon.sumo.Course.Leg;
import org.ecoplatoon.sumo.traci.Traci;
import org.ecoplatoon.sumo.traci.TraciConnection;
import org.ecoplatoon.sumo.traci.TraciMessage;
import org.ecoplatoon.sumo.traci.TraciReply;

/**
 * Writes down the road ahead of SUMO's CAVs. It asks SUMO once for each route, lane and light, and
 * finds all else from what a step brings anyway.
 */
final class Lookout {

  private final TraciConnection traci;
  private final Network network;
  private final Lights lights;
  private final Surroundings surroundings;
  private final TraciMessage message = new TraciMessage();
  private final Map<String, Trip> trips = new HashMap<>();

  /** A CAV's course, with what it was found from. */
  private record Trip(
      Plan plan, String lane, double reach, List<String> edges, double topSpeed, Course course) {}

  Lookout(TraciConnection traci, Network network, Lights lights, Surroundings surroundings) {
    this.traci = traci;
    this.network = network;
    this.lights = lights;
    this.surroundings = surroundings;
  }

  void remove(String id) {
    trips.remove(id);
  }

  /** The CAV must be on the road. */
  void describe(SumoVehicle cav, RoadView view) throws IOException {
    Trip trip = tripOf(cav, view.reach());
    List<Leg> legs = trip.course().legs();
    view.begin(cav.travelled);
    view.addLimit(0, cav.allowedSpeed);
    int lastLight = -1;
    for (int i = 0; i < legs.size(); i++) {
      Leg leg = legs.get(i);
      double start = leg.start() - cav.position;
      if (start > view.reach()) {
        break;
      }
      if (i > 0) {
        view.addLimit(
            start, Math.min(trip.topSpeed(), leg.lane().limit * cav.driver.speedFactor()));
      }
      addGrades(leg.lane(), start, view);
      if (Math.max(0, start) < view.trafficRange) {
        addTraffic(cav, leg.lane(), start, view);
      }
      if (leg.end() - cav.position > view.reach()) {
        break;
      }
      if (addLight(cav, legs.subList(0, i + 1), lastLight, view)) {
        lastLight = i;
      } else if (!Lane.isInJunction(leg.lane().id) && leg.lane().givesWayTo(leg.target())) {
        view.addGiveWay(leg.end() - cav.position);
      }
    }
    view.setGrade(0, cav.grade);
  }

  private Trip tripOf(SumoVehicle cav, double reach) throws IOException {
    Plan plan = cav.plan;
    Optional<Trip> last =
        Optional.ofNullable(trips.get(cav.id))
            .filter(trip -> trip.plan().route().equals(plan.route()));
    List<String> edges;
    double topSpeed;
    if (last.isPresent()) {
      Trip trip = last.get();
      if (trip.lane().equals(cav.lane) && trip.plan().equals(plan) && trip.reach() >= reach) {
        return trip;
      }
      edges = trip.edges();
      topSpeed = trip.topSpeed();
    } else {
      message.command(Traci.GET_VEHICLE, Traci.EDGES, cav.id);
      message.command(Traci.GET_VEHICLE, Traci.MAX_SPEED, cav.id);
      TraciReply reply = traci.exchange(message);
      edges = reply.value().typedTexts();
      topSpeed = reply.value().typedNumber();
    }
    // On the other side of the road, its lane says nothing of its route.
    int done = plan.lanes().isPresent() ? plan.edgesDone() : edges.size();
    Course course =
        Course.of(
            cav,
            edges.subList(done, edges.size()),
            plan.lanes().orElse(List.of()),
            network.lane(cav.lane).length + reach,
            network);
    trips.put(cav.id, new Trip(plan, cav.lane, reach, edges, topSpeed, course));
    return trips.get(cav.id);
  }

  private void addGrades(Lane lane, double start, RoadView view) throws IOException {
    double[] grades = network.grades(lane);
    int point = Math.max(0, (int) Math.ceil(start / RoadView.GRADE_STEP));
    for (; point < RoadView.GRADES; point++) {
      int piece = (int) ((point * RoadView.GRADE_STEP - start) / lane.length * grades.length);
      if (piece >= grades.length) {
        return;
      }
      view.setGrade(point, grades[piece]);
    }
  }

  /** A cycle lane or a tram's track beside the road says nothing of the traffic on it. */
  private void addTraffic(SumoVehicle cav, Lane lane, double start, RoadView view)
      throws IOException {
    for (SumoVehicle other : surroundings.on(lane.edge)) {
      double distance = start + other.position;
      if (distance > 0
          && distance < view.trafficRange
          && other != cav
          && other.laneIn(network).allows(cav.driver.vehicleClass())) {
        view.addTraffic(distance, other.speed);
      }
    }
  }

  /** Returns whether there is one at the end of the last of these legs. */
  private boolean addLight(SumoVehicle cav, List<Leg> legs, int lastLight, RoadView view)
      throws IOException {
    Leg leg = legs.getLast();
    Optional<Lights.Signal> signal = lights.at(new Lights.Passage(leg.lane().id, leg.target()));
    if (signal.isEmpty()) {
      return false;
    }
    TrafficLight light = lights.lightOf(signal.get());
    Colour colour = light.colour(signal.get().index());
    if (colour == Colour.UNKNOWN) {
      return false;
    }
    if (view.addLight(leg.end() - cav.position, colour)) {
      light.announce(signal.get().index(), view);
      addQueue(cav, legs, lastLight, view);
    }
    return true;
  }

  /** Those that stand before an earlier light are in the queue of that one. */
  private void addQueue(SumoVehicle cav, List<Leg> legs, int lastLight, RoadView view) {
    int vehicles = 0;
    double length = 0;
    for (int i = 0; i < legs.size(); i++) {
      Leg leg = legs.get(i);
      for (SumoVehicle other : surroundings.on(leg.lane().edge)) {
        double front = leg.start() + other.position;
        if (other != cav && other.lane.equals(leg.lane().id) && front > cav.position) {
          vehicles++;
          if (other.speed < SumoVehicle.STANDING && i > lastLight) {
            length = Math.max(length, legs.getLast().end() - front + other.driver.length());
          }
        }
      }
    }
    view.setQueue(vehicles, length);
  }
}
