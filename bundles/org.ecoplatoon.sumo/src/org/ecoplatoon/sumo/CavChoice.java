package org.ecoplatoon.sumo;

import java.util.List;
import org.ecoplatoon.simulation.Seeds;

/**
 * Which of SUMO's vehicles are automated: all of these types, and a share of the others.
 *
 * @param seed with a vehicle's id, it decides the draw. So every controller gets the same vehicles,
 *     and a larger share keeps those of a smaller one
 */
public record CavChoice(List<String> types, double share, int seed) {
  /** A vehicle whose values were changed has a type of its own, such as car@v7. */
  static String declared(String type) {
    return type.replaceFirst("@.*", "");
  }

  boolean includes(String id, String type) {
    return types.contains(declared(type)) || Seeds.random(seed, "cav " + id).nextDouble() < share;
  }
}
