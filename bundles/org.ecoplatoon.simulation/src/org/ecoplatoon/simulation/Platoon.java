package org.ecoplatoon.simulation;

import java.util.List;
import org.ecoplatoon.api.OptimalVelocity;
import org.ecoplatoon.api.PlatoonLayout;

/**
 * The followers, front to back.
 *
 * @param minCommand the hardest braking that a controller may ask for, in m/s²
 * @param startCurve gives the CAVs' first gap, the same for every controller
 * @param startsInEquilibrium whether the CAVs start at the gap that their controller wants instead,
 *     or else their stand-in
 */
public record Platoon(
    List<Follower> followers,
    double minCommand,
    double maxCommand,
    OptimalVelocity startCurve,
    boolean startsInEquilibrium,
    DrivingConditions conditions) {

  public Platoon {
    followers = List.copyOf(followers);
  }

  public PlatoonLayout layout() {
    return new PlatoonLayout(
        followers.stream().map(follower -> follower instanceof Follower.Automated).toList());
  }
}
