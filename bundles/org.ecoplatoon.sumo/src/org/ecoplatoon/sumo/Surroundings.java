package org.ecoplatoon.sumo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Keeps up to date what lies around SUMO's vehicles: their ways, leaders and neighbours. */
final class Surroundings {
  private final Surveyor surveyor;
  private final int surveySteps;
  private final Map<String, SumoVehicle> cars = new LinkedHashMap<>();

  /** Filled in a step only if it is asked for. */
  private final Map<String, List<SumoVehicle>> byEdge = new HashMap<>();

  Surroundings(Surveyor surveyor, double timeStep) {
    this.surveyor = surveyor;
    surveySteps = Math.max(1, (int) (Pilot.SURVEY_PERIOD / timeStep));
  }

  void add(SumoVehicle car) {
    cars.put(car.id, car);
  }

  void remove(String id) {
    Optional.ofNullable(cars.remove(id)).ifPresent(car -> car.hasArrived = true);
  }

  Collection<SumoVehicle> all() {
    return cars.values();
  }

  /** All with their front on an edge, also those that are left out of the figures. */
  List<SumoVehicle> on(String edge) {
    if (byEdge.isEmpty()) {
      for (SumoVehicle car : cars.values()) {
        byEdge.computeIfAbsent(car.edge, none -> new ArrayList<>()).add(car);
      }
    }
    return byEdge.getOrDefault(edge, List.of());
  }

  /** Once all vehicles have been read. */
  void update(int step) throws IOException {
    byEdge.clear();
    List<SumoVehicle> cavs = new ArrayList<>();
    List<SumoVehicle> behindJunctions = new ArrayList<>();
    List<SumoVehicle> onRoad = new ArrayList<>(cars.size());
    Set<String> edgesOfCavs = new HashSet<>();
    for (SumoVehicle car : cars.values()) {
      findLeader(car);
      if (!car.lane.isEmpty()) {
        onRoad.add(car);
        if (car.isAutomated) {
          cavs.add(car);
          edgesOfCavs.add(car.edge);
        }
      }
    }
    boolean isSurveyStep = step % surveySteps == 0;
    List<SumoVehicle> due = new ArrayList<>();
    for (SumoVehicle car : onRoad) {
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
    markMergers(onRoad, cavs);
  }

  private static void markMergers(List<SumoVehicle> onRoad, List<SumoVehicle> cavs) {
    Map<String, List<SumoVehicle>> mergers = new HashMap<>();
    for (SumoVehicle car : onRoad) {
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
      car.leader = Optional.ofNullable(cars.get(car.leaderId));
    }
  }

  private static boolean hasLeaderInJunction(SumoVehicle car) {
    return car.leader.isPresent()
        && car.leader.get().isInJunction()
        && !car.leader.get().lane.equals(car.lane);
  }
}
