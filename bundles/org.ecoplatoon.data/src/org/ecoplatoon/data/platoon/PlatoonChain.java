package org.ecoplatoon.data.platoon;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.motion.TrackPoint;
import org.ecoplatoon.data.sets.TrajectorySet;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;

/**
 * Takes a platoon out of a set: a leader, the vehicle behind it, the one behind that, and so on,
 * for as long as none of them changes.
 */
final class PlatoonChain {
  /** In s. A shorter following is a vehicle that passes through the lane. */
  private static final double SHORTEST = 1;

  /**
   * If the number of followers is left open, another is added while the platoon keeps this share of
   * its first pair's time.
   */
  private static final double LEAST_SHARE = 0.8;

  private static final int MOST_FOLLOWERS = 200;

  /** For a suggestion, the leaders that are followed longest are tried. */
  private static final int MOST_TRIED = 2000;

  /** Vehicles from front to back, and the time in which they follow each other. */
  record Chain(List<String> names, double from, double to) {
    double duration() {
      return to - from;
    }
  }

  private record Link(String follower, double from, double to) {}

  private final TrajectorySet set;
  private final ReadOptions options;
  private final Map<String, List<Link>> behind = new LinkedHashMap<>();
  private final Set<String> followers = new HashSet<>();

  PlatoonChain(TrajectorySet set, ReadOptions options) {
    this.set = set;
    this.options = options;
    for (String name : set.names()) {
      for (List<TrackPoint> stretch : set.followings().of(name, SHORTEST)) {
        // Where each row holds a pair, its leader has no rows or name of its own, and the pair's
        // name stands for it.
        Optional<String> leader =
            set.namesLeaders() ? set.ahead(name, stretch.getFirst().ahead()) : Optional.of(name);
        leader.ifPresent(
            ahead ->
                behind
                    .computeIfAbsent(ahead, unused -> new ArrayList<>())
                    .add(new Link(name, stretch.getFirst().time(), stretch.getLast().time())));
        leader.filter(ahead -> !ahead.equals(name)).ifPresent(ahead -> followers.add(name));
      }
    }
  }

  /**
   * The longest-lasting platoon behind the vehicle that the options choose.
   *
   * @param wanted followers, or 0 for as many as stay together
   */
  Chain find(int wanted) {
    List<String> heads =
        behind.keySet().stream().filter(name -> !followers.contains(name)).toList();
    String vehicle =
        options.has("vehicle")
            ? options.text("vehicle")
            : heads.size() == 1 ? heads.getFirst() : "";
    if (!set.names().contains(vehicle)) {
      throw refusal(
          vehicle.isEmpty()
              ? "it is not clear which vehicle leads"
              : "no vehicle is called " + Wording.quote(vehicle),
          wanted);
    }
    String part = options.has("from") || options.has("to") ? " in the part that is taken" : "";
    return best(vehicle, wanted)
        .orElseThrow(
            () ->
                refusal(
                    (wanted > 1
                            ? "there are never " + wanted + " vehicles in a row"
                            : "nobody follows")
                        + " behind "
                        + Wording.quote(vehicle)
                        + part,
                    wanted));
  }

  private InputException refusal(String cause, int wanted) {
    ToDoubleFunction<String> followed =
        leader ->
            behind.get(leader).stream()
                .mapToDouble(link -> link.to() - link.from())
                .max()
                .orElseThrow();
    List<String> longest =
        behind.keySet().stream()
            .sorted(Comparator.comparingDouble(followed).reversed())
            .limit(MOST_TRIED)
            .flatMap(leader -> best(leader, wanted).stream())
            .sorted(
                Comparator.comparingDouble(
                    (Chain chain) -> -chain.duration() * (chain.names().size() - 1)))
            .limit(8)
            .map(
                chain ->
                    chain.names().getFirst()
                        + " ("
                        + Wording.count(chain.names().size() - 1L, "follower")
                        + " for "
                        + Decimals.format(chain.duration(), 1)
                        + " s)")
            .toList();
    return InputException.in(
        set.file(),
        (behind.isEmpty()
            ? "no vehicle is seen to follow another of the file. The leaders' rows must be in the file too."
            : Message.of(
                cause,
                longest.isEmpty()
                    ? ". No other vehicle leads such a platoon either. Use fewer followers, or another part."
                    : Message.of(
                        ". Choose one with ",
                        ReadOptions.option("vehicle"),
                        ". The longest platoons are behind " + Wording.list(longest) + "."))));
  }

  /** "from" and "to" count from the leader's first row. */
  private Optional<Chain> best(String leader, int wanted) {
    double start =
        options.has("from") || options.has("to")
            ? set.orderedTrack(leader).getFirst().time()
            : Double.NaN;
    List<Chain> chains =
        List.of(
            new Chain(
                List.of(leader),
                options.has("from") ? start + options.seconds("from") : Double.NEGATIVE_INFINITY,
                options.has("to") ? start + options.seconds("to") : Double.POSITIVE_INFINITY));
    Optional<Chain> best = Optional.empty();
    double least = SHORTEST;
    for (int count = 1; count <= (wanted > 0 ? wanted : MOST_FOLLOWERS); count++) {
      chains = chains.stream().flatMap(this::lengthened).toList();
      Optional<Chain> longest = chains.stream().max(Comparator.comparingDouble(Chain::duration));
      if (longest.isEmpty() || longest.get().duration() < least - 1e-6) {
        return wanted > 0 ? Optional.empty() : best;
      }
      best = longest;
      least = count == 1 && wanted == 0 ? LEAST_SHARE * longest.get().duration() : least;
    }
    return best;
  }

  private Stream<Chain> lengthened(Chain chain) {
    // On a ring, the chain comes back to its leader.
    return behind.getOrDefault(chain.names().getLast(), List.of()).stream()
        .filter(link -> !chain.names().contains(link.follower()) || chain.names().size() == 1)
        .map(
            link ->
                new Chain(
                    Stream.concat(chain.names().stream(), Stream.of(link.follower())).toList(),
                    Math.max(chain.from(), link.from()),
                    Math.min(chain.to(), link.to())))
        .filter(longer -> longer.duration() >= SHORTEST - 1e-6);
  }

  /**
   * At each time at which every vehicle has a row: the speeds from front to back, and then the
   * gaps.
   */
  List<PlatoonLogReader.Sample> samples(Chain chain) {
    int count = chain.names().size() - 1;
    Map<Double, PlatoonLogReader.Sample> samples = new TreeMap<>();
    for (int i = 1; i <= count; i++) {
      Set<Double> seen = new HashSet<>();
      for (TrackPoint point :
          set.followings().of(chain.names().get(i), SHORTEST).stream()
              .flatMap(List::stream)
              .toList()) {
        if (i == 1 && point.time() >= chain.from() - 1e-6 && point.time() <= chain.to() + 1e-6) {
          PlatoonLogReader.requireRoom(samples.size() * (2L * count + 1));
          samples.put(
              point.time(),
              new PlatoonLogReader.Sample(point.line(), point.time(), new double[2 * count + 1]));
          samples.get(point.time()).values()[0] = point.speedAhead();
        }
        if (samples.containsKey(point.time())) {
          seen.add(point.time());
          samples.get(point.time()).values()[i] = point.speed();
          samples.get(point.time()).values()[count + i] = point.distance();
        }
      }
      samples.keySet().retainAll(seen);
    }
    return new ArrayList<>(samples.values());
  }
}
