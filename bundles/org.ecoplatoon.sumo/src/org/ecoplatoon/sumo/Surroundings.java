package org.ecoplatoon.sumo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Keeps up to date what lies around SUMO's vehicles: their ways, leaders and neighbours. */
final class Surroundings {
  private final Surveyor surveyor;
  private final int surveySteps;
  private final List<SumoVehicle> cars = new ArrayList<>();
  private final Map<String, SumoVehicle> byId = new HashMap<>();

  /** Filled when it is asked for, and kept until a vehicle comes onto an edge or leaves one. */
  private final Map<String, List<SumoVehicle>> byEdge = new HashMap<>();

  Surroundings(Surveyor surveyor, double timeStep) {
    this.surveyor = surveyor;
    surveySteps = Math.max(1, (int) (Pilot.SURVEY_PERIOD / timeStep));
  }

  void add(SumoVehicle car) {
    cars.add(car);
    byId.put(car.id, car);
  }

  void remove(String id) {
    if (byId.containsKey(id)) {
      SumoVehicle car = byId.remove(id);
      car.hasArrived = true;
      cars.remove(car);
      byEdge.clear();
    }
  }

  Collection<SumoVehicle> all() {
    return cars;
  }

  /** All with their front on an edge, also those that are left out of the figures. */
  List<SumoVehicle> on(String edge) {
    if (byEdge.isEmpty()) {
      for (SumoVehicle car : cars) {
        byEdge.computeIfAbsent(car.edge, none -> new ArrayList<>()).add(car);
      }
    }
    return byEdge.getOrDefault(edge, List.of());
  }

  /** Once all vehicles have been read. */
  void update(int step) throws IOException {
    boolean isSurveyStep = step % surveySteps == 0;
    List<SumoVehicle> cavs = new ArrayList<>();
    List<SumoVehicle> behindJunctions = new ArrayList<>();
    for (SumoVehicle car : cars) {
      if (car.isOnNewEdge) {
        car.isOnNewEdge = false;
        byEdge.clear();
      }
      findLeader(car);
      if (car.isAutomated && !car.lane.isEmpty()) {
        cavs.add(car);
      }
    }
    Set<String> edgesOfCavs = new HashSet<>();
    cavs.forEach(cav -> edgesOfCavs.add(cav.edge));
    List<SumoVehicle> due = new ArrayList<>();
    for (SumoVehicle car : cars) {
      if (car.lane.isEmpty()) {
        continue;
      }
      boolean followsIntoJunction = hasLeaderInJunction(car);
      if (followsIntoJunction) {
        behindJunctions.add(car);
      }
      boolean isOnNewLane = !car.way.startsOn(car.lane);
      if ((car.isAutomated || followsIntoJunction) && (isOnNewLane || isSurveyStep)
          || isOnNewLane && edgesOfCavs.contains(car.edge) && !Lane.isInJunction(car.lane)) {
        due.add(car);
      }
    }
    surveyor.survey(due);
    if (isSurveyStep) {
      surveyor.updateLimits(cavs);
    }
    for (SumoVehicle car : behindJunctions) {
      if (!surveyor.isOn(car.way, car.leader.orElseThrow())) {
        car.dropLeader();
      }
    }
    markMergers(cavs);
  }

  private void markMergers(List<SumoVehicle> cavs) {
    Map<String, List<SumoVehicle>> mergers = new HashMap<>();
    for (SumoVehicle car : cars) {
      if (car.way.endsWith(car.lane)) {
        mergers.computeIfAbsent(car.edge, none -> new ArrayList<>()).add(car);
      }
    }
    for (SumoVehicle cav : cavs) {
      cav.isInMergersWay =
          !mergers.isEmpty()
              && mergers.getOrDefault(cav.edge, List.of()).stream().anyMatch(cav::isNextBehind);
    }
  }

  /** Most vehicles keep theirs, which spares looking it up. */
  private void findLeader(SumoVehicle car) {
    if (car.leader.isPresent() ? car.leader.get().hasArrived : !car.leaderId.isEmpty()) {
      car.leader = Optional.ofNullable(byId.get(car.leaderId));
      car.leader.ifPresent(found -> car.leaderId = found.id);
    }
  }

  private static boolean hasLeaderInJunction(SumoVehicle car) {
    return car.leader.isPresent()
        && car.leader.get().isInJunction()
        && !car.leader.get().lane.equals(car.lane);
  }
}
