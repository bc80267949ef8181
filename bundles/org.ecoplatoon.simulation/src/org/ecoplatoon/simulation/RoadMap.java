package org.ecoplatoon.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Where the lanes, junctions and stop lines of a road lie. It is for pictures, and moves nobody.
 */
public final class RoadMap {
  /** A map that is this many times as wide as high shows one road from left to right. */
  private static final double STRIP_RATIO = 6;

  private final List<MapLane> lanes;
  private final Map<String, MapLane> byId = new LinkedHashMap<>();
  private final List<double[]> junctions;
  private final List<World.Light> lights;
  private final Bounds bounds;

  /** A rectangle, in m. */
  public record Bounds(double west, double south, double east, double north) {
    /** Points are x and y in turn. */
    public static Bounds around(double... points) {
      var bounds = new Bounds(points[0], points[1], points[0], points[1]);
      for (int i = 2; i < points.length; i += 2) {
        bounds = bounds.with(new Bounds(points[i], points[i + 1], points[i], points[i + 1]));
      }
      return bounds;
    }

    private Bounds with(Bounds other) {
      return new Bounds(
          Math.min(west, other.west),
          Math.min(south, other.south),
          Math.max(east, other.east),
          Math.max(north, other.north));
    }

    public Bounds grown(double margin) {
      return new Bounds(west - margin, south - margin, east + margin, north + margin);
    }

    public boolean meets(Bounds other) {
      return west <= other.east
          && other.west <= east
          && south <= other.north
          && other.south <= north;
    }

    public double width() {
      return east - west;
    }

    public double height() {
      return north - south;
    }
  }

  /**
   * Needs one lane at least. Those of an edge follow each other, from the kerb.
   *
   * @param junctions the outline of each
   */
  public RoadMap(List<MapLane> lanes, List<double[]> junctions, List<World.Light> lights) {
    this.lanes = List.copyOf(lanes);
    this.junctions = List.copyOf(junctions);
    this.lights = List.copyOf(lights);
    lanes.forEach(lane -> byId.put(lane.id(), lane));
    bounds = lanes.stream().map(MapLane::bounds).reduce(Bounds::with).orElseThrow();
  }

  /** Our own road, which runs east, so that x is the position along it. */
  public static RoadMap of(Course.Street street) {
    String id = OwnWorld.LANE;
    double length = street.length();
    return new RoadMap(
        List.of(
            new MapLane(id, id, MapLane.Kind.ROAD, length, MapLane.USUAL_WIDTH, 0, 0, length, 0)),
        List.of(),
        street.lights().stream().map(each -> new World.Light(id, each.position())).toList());
  }

  public List<MapLane> lanes() {
    return lanes;
  }

  public Optional<MapLane> lane(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  public List<double[]> junctions() {
    return junctions;
  }

  /** The stop lines that have a light. */
  public List<World.Light> lights() {
    return lights;
  }

  public Bounds bounds() {
    return bounds;
  }

  /** Whether it is so long and narrow that its lanes show only if they are drawn wider. */
  public boolean isStrip() {
    return bounds.width() > STRIP_RATIO * bounds.height();
  }
}
