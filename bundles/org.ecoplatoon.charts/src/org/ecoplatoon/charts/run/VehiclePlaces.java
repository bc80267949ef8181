package org.ecoplatoon.charts.run;

import java.util.Iterator;
import java.util.Optional;
import org.ecoplatoon.simulation.MapLane;
import org.ecoplatoon.simulation.RoadMap;
import org.ecoplatoon.simulation.Track;

/** Finds the ends of a vehicle on a map: x and y of its front, and then of its rear, in m. */
record VehiclePlaces(RoadMap map) {
  /** In m. A lane that ends farther from the next was not driven to its end. */
  private static final double LONGEST_UNSEEN = 40;

  /** It glides for this share of the step that follows. Empty while it is on none of the lanes. */
  Optional<double[]> at(Track track, int instant, double share) {
    Optional<double[]> now = at(track, instant);
    if (now.isPresent() && share > 0 && track.hasMoved(instant + 1)) {
      double[] ends = now.get();
      double[] next = at(track, instant + 1).orElse(ends);
      for (int i = 0; i < ends.length; i++) {
        ends[i] += share * (next[i] - ends[i]);
      }
    }
    return now.map(ends -> withLength(ends, track.length()));
  }

  private Optional<double[]> at(Track track, int instant) {
    return map.lane(track.lane(instant))
        .map(
            lane -> {
              double position = track.positionAtAny(instant);
              double[] front = lane.pointAt(position, 0);
              double[] rear =
                  position >= track.length()
                      ? lane.pointAt(position - track.length(), 0)
                      : behind(lane, track.length() - position, track.lanesBack(instant));
              return new double[] {front[0], front[1], rear[0], rear[1]};
            });
  }

  /** So far before a lane's start, the way that it came. A step may have skipped short lanes. */
  private double[] behind(MapLane lane, double distance, Iterator<String> earlier) {
    Optional<MapLane> before = earlier.hasNext() ? map.lane(earlier.next()) : Optional.empty();
    if (before.isEmpty() || before.get().edge().equals(lane.edge())) {
      return lane.pointAt(-distance, 0);
    }
    double[] start = lane.pointAt(0, 0);
    double[] end = before.get().pointAt(before.get().length(), 0);
    double unseen = StrictMath.hypot(end[0] - start[0], end[1] - start[1]);
    if (unseen > LONGEST_UNSEEN) {
      return lane.pointAt(-distance, 0);
    }
    if (distance < unseen) {
      double share = distance / unseen;
      return new double[] {
        start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])
      };
    }
    double position = before.get().length() - (distance - unseen);
    return position >= 0
        ? before.get().pointAt(position, 0)
        : behind(before.get(), -position, earlier);
  }

  /** A bend brings its ends closer together, and SUMO may draw a lane longer than it is. */
  private static double[] withLength(double[] ends, double length) {
    double east = ends[2] - ends[0];
    double north = ends[3] - ends[1];
    double chord = Math.sqrt(east * east + north * north);
    ends[2] = ends[0] + (chord > 0 ? east / chord : -1) * length;
    ends[3] = ends[1] + (chord > 0 ? north / chord : 0) * length;
    return ends;
  }
}
