package org.ecoplatoon.simulation;

/**
 * What is wrong with the sensors, beside their uniform noise, delay and drop-outs. 0 means none.
 *
 * @param gapNoise the standard deviation of Gaussian noise, in m
 * @param speedNoise the same for all speeds, in m/s
 * @param gapBias added to every gap, in m
 * @param speedBias added to every speed, in m/s
 * @param rate samples in a second, each of which stands until the next
 */
public record SensorFlaws(
    double gapNoise, double speedNoise, double gapBias, double speedBias, double rate) {
  public static final SensorFlaws NONE = new SensorFlaws(0, 0, 0, 0, 0);

  boolean hasErrors() {
    return gapNoise > 0 || speedNoise > 0 || gapBias != 0 || speedBias != 0;
  }

  /** A sample that falls between two steps is taken at the later one. */
  boolean samplesAt(int step, double timeStep) {
    return rate == 0 || samplesUntil(step * timeStep) > samplesUntil((step - 1) * timeStep);
  }

  private double samplesUntil(double time) {
    return Math.floor(time * rate + 1e-9);
  }
}
