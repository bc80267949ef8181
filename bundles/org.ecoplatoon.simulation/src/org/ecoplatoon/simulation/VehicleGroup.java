package org.ecoplatoon.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ecoplatoon.api.PlatoonLayout;

/**
 * Neighbouring followers that one controller sees. The vehicle ahead of them is their leader.
 *
 * @param first its first follower, in the platoon's numbers
 * @param firstCav its first CAV, in the platoon's numbers
 * @param source the nearest connected vehicle ahead of it: a CAV, or -1 for the platoon's leader
 */
public record VehicleGroup(int first, int firstCav, PlatoonLayout layout, int source) {
  public static VehicleGroup whole(PlatoonLayout platoon) {
    return new VehicleGroup(0, 0, platoon, -1);
  }

  /** Each CAV with the humans behind it, up to the next CAV or to {@code mostVehicles}. */
  static List<VehicleGroup> around(PlatoonLayout platoon, int mostVehicles) {
    List<VehicleGroup> groups = new ArrayList<>();
    for (int cav = 0; cav < platoon.cavs(); cav++) {
      int first = platoon.followerOf(cav);
      int end = cav + 1 < platoon.cavs() ? platoon.followerOf(cav + 1) : platoon.followers();
      var layout =
          new PlatoonLayout(
              IntStream.range(0, Math.min(end - first, mostVehicles))
                  .mapToObj(i -> i == 0)
                  .toList());
      groups.add(new VehicleGroup(first, cav, layout, cav == 0 ? -1 : platoon.followerOf(cav - 1)));
    }
    return groups;
  }

  /** How many human drivers lie between the source and the group. */
  int humansAhead() {
    return first - source - 1;
  }

  /**
   * The first keeps the run's own, so that a platoon of one group runs as under central control.
   */
  long seed(long ofRun) {
    return firstCav == 0 ? ofRun : Seeds.derive(ofRun, "group" + firstCav);
  }
}
