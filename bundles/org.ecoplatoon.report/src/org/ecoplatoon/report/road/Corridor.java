package org.ecoplatoon.report.road;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.ecoplatoon.simulation.RoadRecording;

/**
 * Lanes that follow each other along a road, found from how the vehicles drove. SUMO cuts a lane at
 * every junction, which would be too short for a time-space diagram.
 *
 * @param starts by each lane's id and in their order, the distance to its start in m
 */
public record Corridor(Map<String, Double> starts) {

  /**
   * How often vehicles went from one lane to another, and the sum of the distances between their
   * starts.
   */
  private record Link(String from, String to, int count, double distances) {
    Link plus(Link other) {
      return new Link(from, to, count + other.count, distances + other.distances);
    }
  }

  /** The busiest come first. */
  public static List<Corridor> of(RoadRecording road) {
    Map<List<String>, Link> links = new LinkedHashMap<>();
    Map<String, Integer> use = new TreeMap<>();
    for (RoadRecording.Track track : road.tracks()) {
      Optional<RoadRecording.Sample> last = Optional.empty();
      for (RoadRecording.Sample now : track.samples()) {
        // The lanes within junctions have a colon in front.
        if (road.isWholeSecond(now.instant()) && !now.lane().startsWith(":")) {
          use.merge(now.lane(), 1, Integer::sum);
          last.filter(before -> !edge(before.lane()).equals(edge(now.lane())))
              .ifPresent(
                  before ->
                      links.merge(
                          List.of(before.lane(), now.lane()), link(road, before, now), Link::plus));
          last = Optional.of(now);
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

  private static Link link(
      RoadRecording road, RoadRecording.Sample before, RoadRecording.Sample now) {
    double driven = (before.speed() + now.speed()) / 2 * (road.time(now) - road.time(before));
    return new Link(before.lane(), now.lane(), 1, before.position() + driven - now.position());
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

  /** Such as "main_0 to after_0". */
  public String name() {
    List<String> lanes = List.copyOf(starts.keySet());
    return lanes.getFirst() + (lanes.size() > 1 ? " to " + lanes.getLast() : "");
  }
}
