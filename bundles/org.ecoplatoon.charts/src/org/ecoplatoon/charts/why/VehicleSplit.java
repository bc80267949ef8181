package org.ecoplatoon.charts.why;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The energy of one vehicle, or of a class of them, over the measured time, in joules. The parts
 * and the two stores add up to all of it.
 *
 * @param measured whether the platoon's totals cover it
 * @param distance in m
 * @param duration in s, summed over its vehicles
 * @param accrued for each {@link EnergyPart}, its sum up to each of {@link EnergySplit#times}
 * @param inSpeed what the change from the first speed to the last is worth
 * @param inHeight what the change of height is worth
 */
public record VehicleSplit(
    String name,
    boolean measured,
    double distance,
    double duration,
    double[][] accrued,
    double inSpeed,
    double inHeight) {
  /** A class without any vehicle, with sums at so many marks. */
  static VehicleSplit none(String name, int marks) {
    return new VehicleSplit(name, true, 0, 0, new double[EnergyPart.values().length][marks], 0, 0);
  }

  VehicleSplit plus(VehicleSplit other) {
    double[][] sums = new double[accrued.length][];
    Arrays.setAll(
        sums,
        part ->
            IntStream.range(0, accrued[part].length)
                .mapToDouble(mark -> accrued[part][mark] + other.accrued[part][mark])
                .toArray());
    return new VehicleSplit(
        name,
        measured,
        distance + other.distance,
        duration + other.duration,
        sums,
        inSpeed + other.inSpeed,
        inHeight + other.inHeight);
  }

  public double joules(EnergyPart part) {
    double[] sums = accrued[part.ordinal()];
    return sums[sums.length - 1];
  }

  /** The parts, without what is stored in speed and height. */
  public double spentJoules() {
    return Arrays.stream(EnergyPart.values()).mapToDouble(this::joules).sum();
  }

  public double totalJoules() {
    return spentJoules() + inSpeed + inHeight;
  }

  /** NaN if it never moved, as its adjusted energy is. */
  public double perMetre(double joules) {
    return distance > 0 ? joules / distance : Double.NaN;
  }
}
