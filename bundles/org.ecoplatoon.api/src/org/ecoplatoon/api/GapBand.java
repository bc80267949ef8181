package org.ecoplatoon.api;

/**
 * The gaps that a controller tries to stay between. Each edge is a gap in m plus a headway in s.
 */
public record GapBand(double minGap, double minHeadway, double maxGap, double maxHeadway) {
  public double lowerAt(double speed) {
    return minGap + minHeadway * speed;
  }

  public double upperAt(double speed) {
    return maxGap + maxHeadway * speed;
  }
}
