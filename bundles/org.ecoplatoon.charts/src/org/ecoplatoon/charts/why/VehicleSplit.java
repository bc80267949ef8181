package org.ecoplatoon.charts.why;

import java.util.Arrays;
import org.ecoplatoon.results.LeadingEnergy;

/**
 * The energy of one vehicle, or of a class of them, over the measured time, in joules. The parts
 * and the two stores add up to all of it.
 *
 * @param type the name of its vehicle type; empty if it has none, and for a class
 * @param measured whether the platoon's totals cover it
 * @param distance in m
 * @param duration in s, summed over its vehicles
 * @param accrued for each {@link EnergyPart}, its sum up to each of {@link EnergySplit#times}
 * @param inSpeed what the change from the first speed to the last is worth
 * @param inHeight what the change of height is worth
 * @param toEqualSpeed for each part, what it would cost more at the leader's mean speed; NaN
 *     without a leader that moves
 */
public record VehicleSplit(
    String name,
    String type,
    boolean measured,
    double distance,
    double duration,
    double[][] accrued,
    double inSpeed,
    double inHeight,
    double[] toEqualSpeed) {
  /** A class without any vehicle, with sums at so many marks. */
  static VehicleSplit none(String name, int marks, double toEqualSpeed) {
    double[] byPart = new double[EnergyPart.values().length];
    Arrays.fill(byPart, toEqualSpeed);
    return new VehicleSplit(name, "", true, 0, 0, new double[byPart.length][marks], 0, 0, byPart);
  }

  VehicleSplit with(double[] otherToEqualSpeed) {
    return new VehicleSplit(
        name, type, measured, distance, duration, accrued, inSpeed, inHeight, otherToEqualSpeed);
  }

  VehicleSplit plus(VehicleSplit other) {
    double[][] sums = new double[accrued.length][];
    Arrays.setAll(sums, part -> sum(accrued[part], other.accrued[part]));
    return new VehicleSplit(
        name,
        type,
        measured,
        distance + other.distance,
        duration + other.duration,
        sums,
        inSpeed + other.inSpeed,
        inHeight + other.inHeight,
        sum(toEqualSpeed, other.toEqualSpeed));
  }

  private static double[] sum(double[] first, double[] second) {
    double[] sum = new double[first.length];
    Arrays.setAll(sum, i -> first[i] + second[i]);
    return sum;
  }

  /** For people to read, such as "HDV2 (truck)". */
  public String title() {
    return type.isEmpty() ? name : name + " (" + type + ")";
  }

  public double joules(EnergyPart part) {
    double[] sums = accrued[part.ordinal()];
    return sums[sums.length - 1];
  }

  public double joules(EnergyPart part, LeadingEnergy energy) {
    return joules(part) + correction(part, energy);
  }

  /** Up to a mark. The correction to equal speed is spread over the time. */
  double joulesUpTo(int mark, EnergyPart part, LeadingEnergy energy) {
    double[] sums = accrued[part.ordinal()];
    return sums[mark] + correction(part, energy) * mark / (sums.length - 1);
  }

  private double correction(EnergyPart part, LeadingEnergy energy) {
    return energy == LeadingEnergy.ADJUSTED ? 0 : toEqualSpeed[part.ordinal()];
  }

  /** The parts as this energy counts them. */
  public double spentJoules(LeadingEnergy energy) {
    return Arrays.stream(EnergyPart.values()).mapToDouble(part -> joules(part, energy)).sum();
  }

  /** The parts, without what is stored in speed and height. */
  public double spentJoules() {
    return spentJoules(LeadingEnergy.ADJUSTED);
  }

  public double totalJoules() {
    return spentJoules() + inSpeed + inHeight;
  }

  /** NaN if it never moved, as its adjusted energy is. */
  public double perMetre(double joules) {
    return distance > 0 ? joules / distance : Double.NaN;
  }
}
