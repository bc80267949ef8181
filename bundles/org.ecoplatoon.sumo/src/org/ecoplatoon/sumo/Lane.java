package org.ecoplatoon.sumo;

import java.util.List;
import java.util.Optional;

/** One lane of SUMO's network. Each path through a junction is a lane too. */
final class Lane {
  final String id;
  final String edge;

  /** In m. */
  final double length;

  final List<Link> links;

  /** The paths that cross it, join it or branch off it. Only in a junction. */
  final List<String> foes;

  /** SUMO's vehicle classes; empty for all. */
  private final List<String> allowed;

  /** In m/s, as it was last surveyed. */
  double limit;

  /**
   * A way on from a lane's end.
   *
   * @param target the next lane outside the junction
   * @param next the very next lane
   * @param hasPriority always, and so not by a light or a rail crossing
   */
  record Link(String target, String next, boolean hasPriority) {}

  Lane(
      String id,
      double length,
      double limit,
      List<Link> links,
      List<String> foes,
      List<String> allowed) {
    this.id = id.intern();
    edge = edgeOf(id).intern();
    this.length = length;
    this.limit = limit;
    this.links = links;
    this.foes = foes;
    this.allowed = allowed;
  }

  static boolean isInJunction(String lane) {
    return lane.startsWith(":");
  }

  /** A lane's id is that of its edge, an underscore and its number. */
  static String edgeOf(String lane) {
    return lane.substring(0, Math.max(0, lane.lastIndexOf('_')));
  }

  /** From 0 at the kerb. */
  static int indexOf(String lane) {
    return Integer.parseInt(lane.substring(lane.lastIndexOf('_') + 1));
  }

  boolean allows(String vehicleClass) {
    return allowed.isEmpty() || allowed.contains(vehicleClass) || vehicleClass.equals("ignoring");
  }

  List<Link> linksOnto(String nextEdge) {
    return links.stream().filter(link -> edgeOf(link.target()).equals(nextEdge)).toList();
  }

  Optional<Link> linkTo(String target) {
    return links.stream().filter(link -> link.target().equals(target)).findFirst();
  }

  /** Whether its way on to that lane lacks the right of way, always or by a light. */
  boolean givesWayTo(String target) {
    return linkTo(target).filter(link -> !link.hasPriority()).isPresent();
  }

  /** Whether it leads into one other lane, with nothing at its end to make a vehicle wait. */
  boolean simplyGoesOn() {
    return links.size() == 1 && links.getFirst().hasPriority();
  }
}
