package org.ecoplatoon.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ecoplatoon.api.PowerMap;
import org.ecoplatoon.api.SpeedProfile;

/**
 * Grade and height by position, in metres along the road from the leader's start. The sine of the
 * slope is linear between the leader's samples. The first slope goes on behind the start, where the
 * followers begin, and the last beyond the end.
 */
public final class Road {
  public static final Road LEVEL = new Road(new double[] {0}, new double[] {0}, 1);

  /** In m/s. Slower than this, the leader counts as standing. */
  private static final double CREEPING = 0.1;

  /** In m. Over less, a difference of heights would be mostly rounding error. */
  private static final double SHORTEST_STRETCH = 1e-3;

  private final double[] positions;
  private final double[] sines;
  private final double[] heights;
  private final double usualSpeed;

  private Road(double[] positions, double[] sines, double usualSpeed) {
    this.positions = positions;
    this.sines = sines;
    this.usualSpeed = usualSpeed;
    heights = new double[positions.length];
    for (int i = 1; i < heights.length; i++) {
      heights[i] =
          heights[i - 1] + (sines[i - 1] + sines[i]) / 2 * (positions[i] - positions[i - 1]);
    }
  }

  /** The leader's road. A ring has no leader, and is level. */
  public static Road of(Scenario scenario) {
    SpeedProfile leader = scenario.leader();
    if (leader.isLevel() || scenario.platoon().conditions().isRing()) {
      return LEVEL;
    }
    double[] positions = leader.positions();
    // What was logged while standing, between arrival and departure, belongs to no stretch of road.
    int[] moving =
        IntStream.range(0, positions.length)
            .filter(
                i ->
                    i > 0 && positions[i] > positions[i - 1]
                        || i + 1 < positions.length && positions[i + 1] > positions[i])
            .toArray();
    int[] kept = moving.length > 0 ? moving : new int[] {0};
    double movingTime =
        IntStream.range(1, positions.length)
            .filter(i -> leader.speed(i - 1) + leader.speed(i) > 2 * CREEPING)
            .mapToDouble(i -> leader.time(i) - leader.time(i - 1))
            .sum();
    return new Road(
        Arrays.stream(kept).mapToDouble(i -> positions[i]).toArray(),
        Arrays.stream(kept)
            .mapToDouble(leader::grade)
            .map(grade -> grade / Math.sqrt(1 + grade * grade))
            .toArray(),
        Math.max(1, leader.distance() / Math.max(1, movingTime)));
  }

  public boolean isLevel() {
    return this == LEVEL;
  }

  /** In m above the leader's start. */
  public double height(double position) {
    int knot = knotBefore(position);
    return heights[knot] + (sines[knot] + sine(knot, position)) / 2 * (position - positions[knot]);
  }

  /**
   * Rise over run, on average over a stretch, so that a run's steps add up to the height that it
   * gains.
   */
  public double grade(double from, double to) {
    double sine =
        to - from < SHORTEST_STRETCH
            ? sine(knotBefore(from), from)
            : (height(to) - height(from)) / (to - from);
    return sine / Math.sqrt(1 - sine * sine);
  }

  /** The height that a drive over this distance gains. */
  static double rise(double distance, double grade) {
    return grade == 0 ? 0 : distance * grade / Math.sqrt(1 + grade * grade);
  }

  /**
   * W in joules per metre of height: what climbing costs at the leader's mean speed while it moves.
   * Adjusted energy credits a run with it. Being the same for every controller, it rewards no way
   * of driving.
   */
  public double joulesPerHeight(PowerMap map) {
    return isLevel() ? 0 : joulesPerHeight(map, usualSpeed);
  }

  /** For a car at this speed, which must be positive. */
  static double joulesPerHeight(PowerMap map, double speed) {
    double delta = 1e-4;
    return (map.powerOnGrade(speed, 0, delta) - map.powerOnGrade(speed, 0, -delta))
        / (2 * delta * speed);
  }

  /** The last one at or before a position, or else the first. */
  private int knotBefore(double position) {
    int low = 0;
    int high = positions.length - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (positions[middle] <= position) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private double sine(int knot, double position) {
    if (position <= positions[knot] || knot == positions.length - 1) {
      return sines[knot];
    }
    double share = (position - positions[knot]) / (positions[knot + 1] - positions[knot]);
    return sines[knot] + share * (sines[knot + 1] - sines[knot]);
  }
}
