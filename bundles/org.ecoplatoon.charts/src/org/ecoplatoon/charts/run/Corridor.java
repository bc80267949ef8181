package org.ecoplatoon.charts.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.ecoplatoon.charts.why.TripSaving;
import org.ecoplatoon.simulation.RunRecord;
import org.ecoplatoon.simulation.Track;
import org.ecoplatoon.study.run.Replay;

/**
 * Lanes that follow each other along a road, found from how the vehicles drove. SUMO cuts a lane at
 * every junction, which would be too short for a time-space diagram.
 *
 * @param starts by each lane's id and in their order, the distance to its start in m
 */
public record Corridor(Map<String, Double> starts) {

  /**
   * In s. A junction may take this long. After a longer absence from a lane, a line starts anew.
   */
  private static final double LONGEST_ABSENCE = 3;

  /** In m. A vehicle that is further back than before has come round again. */
  private static final double LONGEST_SETBACK = 10;

  /**
   * How often vehicles went from one lane to another, and the sum of the distances between their
   * starts.
   */
  private record Link(String from, String to, int count, double distances) {
    Link plus(Link other) {
      return new Link(from, to, count + other.count, distances + other.distances);
    }
  }

  /** Those of the first of these runs that was driven. The busiest come first. */
  public static List<Corridor> of(List<Replay> runs) {
    return runs.stream()
        .map(Replay::record)
        .filter(record -> record.pacemaker().isEmpty() && !record.tracks().isEmpty())
        .findFirst()
        .map(Corridor::of)
        .orElse(List.of());
  }

  private static int[] seconds(RunRecord record, Track track, Predicate<String> inLane) {
    int[] seen = new int[track.last() + 1 - track.first()];
    int count = 0;
    for (int k = track.first(); k <= track.last(); k++) {
      if (record.isWholeSecond(k) && track.isLocated(k) && inLane.test(track.lane(k))) {
        seen[count++] = k;
      }
    }
    return Arrays.copyOf(seen, count);
  }

  private static List<Corridor> of(RunRecord record) {
    Map<List<String>, Link> links = new LinkedHashMap<>();
    Map<String, Integer> use = new TreeMap<>();
    for (Track track : record.tracks()) {
      // The lanes within junctions have a colon in front.
      int[] seen = seconds(record, track, lane -> !lane.startsWith(":"));
      for (int first = 0, end = 0; first < seen.length; first = end) {
        String lane = track.lane(seen[first]);
        while (end < seen.length && track.lane(seen[end]).equals(lane)) {
          end++;
        }
        use.merge(lane, end - first, Integer::sum);
        if (first > 0 && !edge(track.lane(seen[first - 1])).equals(edge(lane))) {
          Link link = link(record, track, seen[first - 1], seen[first]);
          links.merge(List.of(link.from(), link.to()), link, Link::plus);
        }
      }
    }
    return chain(links.values(), use).stream()
        .sorted(
            Comparator.comparingInt(
                each ->
                    -each.starts.keySet().stream()
                        .mapToInt(lane -> use.getOrDefault(lane, 0))
                        .sum()))
        .toList();
  }

  private static String edge(String lane) {
    return lane.substring(0, lane.lastIndexOf('_') + 1);
  }

  private static Link link(RunRecord record, Track track, int before, int now) {
    double driven =
        (track.speed(before) + track.speed(now)) / 2 * (record.time(now) - record.time(before));
    return new Link(
        track.lane(before),
        track.lane(now),
        1,
        track.position(before) + driven - track.position(now));
  }

  /**
   * Each lane goes on into its most used successor that no busier link has taken. A ring is cut.
   */
  private static List<Corridor> chain(Collection<Link> links, Map<String, Integer> use) {
    Map<String, Link> onward = new HashMap<>();
    Set<String> reached = new HashSet<>();
    for (Link link :
        links.stream().sorted(Comparator.comparingInt(each -> -each.count())).toList()) {
      String end = link.to();
      while (onward.containsKey(end)) {
        end = onward.get(end).to();
      }
      if (!onward.containsKey(link.from()) && !end.equals(link.from()) && reached.add(link.to())) {
        onward.put(link.from(), link);
      }
    }
    List<Corridor> corridors = new ArrayList<>();
    for (String first : use.keySet().stream().filter(lane -> !reached.contains(lane)).toList()) {
      Map<String, Double> starts = new LinkedHashMap<>(Map.of(first, 0.0));
      for (String lane = first; onward.containsKey(lane); lane = onward.get(lane).to()) {
        Link link = onward.get(lane);
        starts.put(link.to(), starts.get(lane) + link.distances() / link.count());
      }
      corridors.add(new Corridor(starts));
    }
    return corridors;
  }

  /** A line for each passage of a vehicle, with a point each second. */
  List<Way> ways(RunRecord record) {
    List<Way> ways = new ArrayList<>();
    for (Track track : record.tracks()) {
      int[] seen = seconds(record, track, starts::containsKey);
      double[] times = Arrays.stream(seen).mapToDouble(record::time).toArray();
      double[] places =
          Arrays.stream(seen)
              .mapToDouble(k -> starts.getOrDefault(track.lane(k), 0.0) + track.position(k))
              .toArray();
      int start = 0;
      for (int end = 1; end <= seen.length; end++) {
        if (end == seen.length
            || times[end] - times[end - 1] > LONGEST_ABSENCE
            || places[end] <= places[end - 1] - LONGEST_SETBACK) {
          ways.add(
              new Way(
                  track.id(),
                  track,
                  Arrays.copyOfRange(seen, start, end),
                  Arrays.copyOfRange(places, start, end),
                  track.endsWithCutOut() || leavesSideways(track, seen[end - 1])));
          start = end;
        }
      }
    }
    return ways;
  }

  /** Whether its next lane lies beside the one of this instant, and it leaves a follower behind. */
  private static boolean leavesSideways(Track track, int instant) {
    String lane = track.lane(instant);
    int next = instant;
    while (track.lane(next).equals(lane)) {
      next++;
    }
    return track.isOnRoad(next)
        && edge(track.lane(next)).equals(edge(lane))
        && track.wasFollowed(next - 1);
  }

  /** The roads of a run, each with the lanes that lie beside its own. The busiest come first. */
  public static List<TripSaving.Road> roadsOf(Replay run) {
    List<Corridor> distinct = new ArrayList<>();
    for (Corridor each : of(List.of(run))) {
      if (distinct.stream()
          .noneMatch(known -> known.edges().keySet().containsAll(each.edges().keySet()))) {
        distinct.add(each);
      }
    }
    return distinct.isEmpty()
        ? List.of(new Corridor(Map.of()).road(""))
        : distinct.stream().map(each -> each.road(distinct.size() > 1 ? each.name() : "")).toList();
  }

  private Map<String, Double> edges() {
    Map<String, Double> edges = new HashMap<>();
    starts.forEach((lane, start) -> edges.putIfAbsent(edge(lane), start));
    return edges;
  }

  private TripSaving.Road road(String name) {
    Map<String, Double> edges = edges();
    return new TripSaving.Road(
        name, List.copyOf(starts.keySet()), lane -> edges.getOrDefault(edge(lane), Double.NaN));
  }

  /** Their ids, in the direction of travel. */
  public List<String> lanes() {
    return List.copyOf(starts.keySet());
  }

  /** Such as "main_0 to after_0". */
  public String name() {
    List<String> lanes = lanes();
    return lanes.getFirst() + (lanes.size() > 1 ? " to " + lanes.getLast() : "");
  }
}
