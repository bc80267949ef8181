package org.ecoplatoon.data.sets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.ecoplatoon.data.motion.Pairing;
import org.ecoplatoon.data.motion.RoadOffset;
import org.ecoplatoon.data.motion.TrackPoint;

/** Finds the stretches in which a vehicle of a set follows one other, without a change of lane. */
public record Followings(TrajectorySet set, Pairing pairing) {
  /** In m. Beyond this, nobody follows. */
  private static final double FARTHEST = 150;

  /** Every point has the gap as its distance, and the speed ahead. */
  public List<List<TrackPoint>> of(String name, double leastDuration) {
    List<List<TrackPoint>> followings = new ArrayList<>();
    Predicate<List<TrackPoint>> longEnough =
        stretch -> stretch.size() > 2 && TrajectorySet.duration(stretch) > leastDuration - 1e-6;
    for (List<TrackPoint> stretch : TrajectorySet.stretches(set.orderedTrack(name), this::breaks)) {
      if (longEnough.test(stretch)) {
        List<TrackPoint> near =
            completed(name, stretch).stream()
                .filter(
                    point ->
                        point.distance() > 0
                            && point.distance() <= FARTHEST
                            && !Float.isNaN(point.speedAhead()))
                .toList();
        TrajectorySet.stretches(near, (first, second) -> false).stream()
            .filter(longEnough)
            .forEach(followings::add);
      }
    }
    return followings;
  }

  private boolean breaks(TrackPoint first, TrackPoint second) {
    return first.ahead() != second.ahead() || first.place().lane() != second.place().lane();
  }

  /** Where the vehicle ahead has no rows at all, the follower's own must do. */
  private List<TrackPoint> completed(String name, List<TrackPoint> stretch) {
    Optional<String> leader =
        pairing.rule() == Pairing.Rule.IN_ROW
            ? Optional.empty()
            : set.ahead(name, stretch.getFirst().ahead());
    if (leader.isEmpty()) {
      return stretch;
    }
    Map<Double, TrackPoint> ahead = new HashMap<>();
    set.track(leader.get()).forEach(point -> ahead.put(point.time(), point));
    return stretch.stream()
        .filter(point -> ahead.containsKey(point.time()))
        .map(point -> behind(point, ahead.get(point.time())))
        .toList();
  }

  private TrackPoint behind(TrackPoint point, TrackPoint ahead) {
    double gap =
        switch (pairing.rule()) {
          case IN_ROW, GAP, SEARCH -> point.distance();
          case SPACING -> point.distance() - ahead.length();
          case POSITIONS ->
              pairing.gap(
                  Math.abs(
                      RoadOffset.between(point.place(), ahead.place(), pairing.coordinates())
                          .ahead()),
                  point,
                  ahead);
        };
    return point.behind(point.ahead(), gap, ahead.speed());
  }
}
