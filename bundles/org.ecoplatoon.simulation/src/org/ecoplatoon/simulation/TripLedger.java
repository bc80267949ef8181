package org.ecoplatoon.simulation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Follows every vehicle from the moment at which it is due. A world's own reports know more of a
 * trip, but they lack the vehicles that it gave up on before they entered.
 */
final class TripLedger {
  private static final double NOT_YET = Double.NaN;
  private static final double UNKNOWN = Double.NaN;

  private final World world;
  private final Map<String, TripReport> open = new LinkedHashMap<>();
  private final List<TripReport> closed = new ArrayList<>();

  TripLedger(World world) {
    this.world = world;
  }

  /** Called at the start and after each step. */
  void add() {
    double now = world.time();
    for (String id : world.events().waiting()) {
      if (!open.containsKey(id)) {
        open.put(id, new TripReport(id, now, NOT_YET, NOT_YET, false, UNKNOWN));
      }
    }
    for (String id : world.events().entered()) {
      double due = open.containsKey(id) ? open.get(id).due() : now;
      open.put(id, new TripReport(id, due, now, NOT_YET, false, UNKNOWN));
    }
    for (Vehicle vehicle : world.events().arrived()) {
      String id = vehicle.id();
      double entered = vehicle.enteredAt() * world.timeStep;
      double due = open.containsKey(id) ? open.remove(id).due() : entered;
      closed.add(new TripReport(id, due, entered, now, false, UNKNOWN));
    }
  }

  /** Called once, after the last step. One that is due only at that instant is no part of it. */
  List<TripReport> finish() {
    List<TripReport> reported =
        world.tripReports().stream()
            // The others wait for a passenger, and not for room.
            .filter(each -> each.hasEntered() || open.containsKey(each.id()))
            .toList();
    Set<String> known = reported.stream().map(TripReport::id).collect(Collectors.toSet());
    Set<String> waiting = new HashSet<>(world.events().waiting());
    Stream<TripReport> others =
        Stream.concat(closed.stream(), open.values().stream())
            .filter(each -> !known.contains(each.id()))
            .map(each -> each.hasEntered() || waiting.contains(each.id()) ? each : givenUp(each));
    return Stream.concat(reported.stream(), others)
        .filter(each -> each.due() < world.time() - world.timeStep / 2)
        .toList();
  }

  private static TripReport givenUp(TripReport trip) {
    return new TripReport(trip.id(), trip.due(), NOT_YET, NOT_YET, true, UNKNOWN);
  }
}
