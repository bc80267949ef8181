package org.ecoplatoon.simulation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One lane of our own, on which vehicles come and go. As in SUMO, the scenario's platoon is one CAV
 * and the humans of its training drive. On a street, the scenario's leader only gives the duration.
 *
 * @param seed decides who comes and when, and nothing else does
 */
public record LaneTraffic(Course course, Population population, CutIns cutIns, long seed)
    implements TrafficSimulator {

  @Override
  public RunResult lend(Scenario scenario, Consumer<String> log, Function<World, RunResult> loop) {
    return loop.apply(open(scenario, OptionalDouble::empty, log));
  }

  /** Its world at the first instant. {@code wantedGap} is asked only behind a leader. */
  World open(Scenario scenario, Supplier<OptionalDouble> wantedGap, Consumer<String> log) {
    return switch (course) {
      case Course.Street street -> new StreetWorld(scenario, this, street, log);
      case Course.BehindLeader platoon ->
          new CutInWorld(scenario, this, platoon.followers(), wantedGap.get(), log);
    };
  }

  @Override
  public boolean hasLeader() {
    return course instanceof Course.BehindLeader;
  }

  @Override
  public List<ConfiguredType> types(Scenario scenario) {
    List<Follower> first =
        course instanceof Course.BehindLeader platoon ? platoon.followers() : List.of();
    return Stream.concat(first.stream().map(Follower::type), population.types(!hasLeader()))
        .map(type -> type.orElseGet(scenario::usualType))
        .distinct()
        .toList();
  }

  @Override
  public Optional<RoadMap> map() {
    return course instanceof Course.Street street
        ? Optional.of(RoadMap.of(street))
        : Optional.empty();
  }
}
