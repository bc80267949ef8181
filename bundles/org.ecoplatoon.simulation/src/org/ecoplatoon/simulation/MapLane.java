package org.ecoplatoon.simulation;

import java.util.Arrays;

/** A lane as it lies on a map. Points are x and y in turn, in m, with y to the north. */
public final class MapLane {
  /** In m, as in SUMO. */
  public static final double USUAL_WIDTH = 3.2;

  /** What it is for. */
  public enum Kind {
    ROAD,
    /** A path through a junction. */
    JUNCTION,
    /** Closed to all motor vehicles of the road, as a footpath or a railway is. */
    PATH
  }

  private final String id;
  private final String edge;
  private final Kind kind;
  private final double length;
  private final double width;
  private final double[] points;

  /** Along its drawn line, to each point. */
  private final double[] distances;

  private final RoadMap.Bounds bounds;

  /**
   * Takes the points of its middle, of which there must be one at least.
   *
   * @param length as vehicles drive it, which in SUMO may differ from that of its line
   */
  public MapLane(String id, String edge, Kind kind, double length, double width, double... line) {
    this.id = id;
    this.edge = edge;
    this.kind = kind;
    this.length = length;
    this.width = width;
    points = withoutRepeats(line);
    distances = new double[points.length / 2];
    for (int i = 1; i < distances.length; i++) {
      distances[i] =
          distances[i - 1]
              + StrictMath.hypot(
                  points[2 * i] - points[2 * i - 2], points[2 * i + 1] - points[2 * i - 1]);
    }
    bounds = RoadMap.Bounds.around(points).grown(width / 2);
  }

  private static double[] withoutRepeats(double[] line) {
    double[] kept = line.clone();
    int end = 2;
    for (int i = 2; i < line.length; i += 2) {
      if (line[i] != kept[end - 2] || line[i + 1] != kept[end - 1]) {
        kept[end++] = line[i];
        kept[end++] = line[i + 1];
      }
    }
    return Arrays.copyOf(kept, end);
  }

  public String id() {
    return id;
  }

  /** The lanes of one edge lie side by side. */
  public String edge() {
    return edge;
  }

  public Kind kind() {
    return kind;
  }

  public double length() {
    return length;
  }

  public double width() {
    return width;
  }

  public RoadMap.Bounds bounds() {
    return bounds;
  }

  /** False for a mere point, as SUMO makes them where two straight roads meet. */
  public boolean hasDirection() {
    return distances.length > 1;
  }

  /**
   * The point at a position along it and so far to its left. Beyond its ends it goes straight on.
   */
  public double[] pointAt(double position, double left) {
    if (!hasDirection()) {
      return points.clone();
    }
    double within = Math.clamp(position, 0, length);
    double along =
        (length > 0 ? within / length * distances[distances.length - 1] : 0) + position - within;
    int found = Arrays.binarySearch(distances, along);
    int piece = Math.clamp(found >= 0 ? found : -found - 2, 0, distances.length - 2);
    double east = direction(piece, 0);
    double north = direction(piece, 1);
    double beyond = along - distances[piece];
    return new double[] {
      points[2 * piece] + beyond * east - left * north,
      points[2 * piece + 1] + beyond * north + left * east
    };
  }

  private double direction(int piece, int axis) {
    return (points[2 * piece + 2 + axis] - points[2 * piece + axis])
        / (distances[piece + 1] - distances[piece]);
  }

  /** Its line, moved so far to the left. */
  public double[] line(double left) {
    double[] moved = points.clone();
    for (int i = 0; hasDirection() && i < distances.length; i++) {
      int before = Math.max(0, i - 1);
      int after = Math.min(i, distances.length - 2);
      double east = direction(before, 0) + direction(after, 0);
      double north = direction(before, 1) + direction(after, 1);
      // A mitre, which is kept short at a hairpin.
      double factor = 2 * left / Math.max(1, east * east + north * north);
      moved[2 * i] -= factor * north;
      moved[2 * i + 1] += factor * east;
    }
    return moved;
  }

  /** Along its left border, and back along its right. */
  public double[] outline() {
    double[] right = line(-width / 2);
    double[] outline = Arrays.copyOf(line(width / 2), 2 * right.length);
    for (int i = 0; i < right.length; i += 2) {
      System.arraycopy(right, i, outline, outline.length - 2 - i, 2);
    }
    return outline;
  }
}
