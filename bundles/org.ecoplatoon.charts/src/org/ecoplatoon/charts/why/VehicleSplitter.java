package org.ecoplatoon.charts.why;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.StepEnergy;
import org.ecoplatoon.simulation.Track;

/**
 * Splits a vehicle's energy by taking from each step first its slope, then its acceleration, then
 * its departure from its own mean speed.
 */
final class VehicleSplitter {
  /** In m/s. */
  private static final double SPEED_DELTA = 1e-3;

  private final double step;
  private final StepEnergy energy;
  private final int[] instants;

  /**
   * {@code instants} are those at which the sums are kept, from the first that is measured to the
   * last.
   */
  VehicleSplitter(Scenario scenario, int[] instants) {
    this.instants = instants;
    step = scenario.timeStep();
    energy = new StepEnergy(scenario);
  }

  /** The instants after one mark and up to another to which the vehicle drove a step. */
  private int[] steps(Track track, int from, int to) {
    return IntStream.rangeClosed(
            Math.max(instants[from] + 1, track.first()), Math.min(instants[to], track.last()))
        .filter(track::hasMoved)
        .toArray();
  }

  VehicleSplit split(Track track) {
    int[] all = steps(track, 0, instants.length - 1);
    double duration = all.length * step;
    double distance = Arrays.stream(all).mapToDouble(k -> track.meanSpeed(k) * step).sum();
    double meanSpeed = duration > 0 ? distance / duration : 0;
    double steady = holding(meanSpeed);
    // The tangent's term adds up to zero. Without it, each lead or lag on the way would show as a
    // passing loss or saving.
    double tangent =
        meanSpeed > SPEED_DELTA
            ? (holding(meanSpeed + SPEED_DELTA) - holding(meanSpeed - SPEED_DELTA))
                / (2 * SPEED_DELTA)
            : 0;

    double[][] accrued = new double[EnergyPart.values().length][instants.length];
    double inSpeed = 0;
    double inHeight = 0;
    for (int mark = 1; mark < instants.length; mark++) {
      int[] steps = steps(track, mark - 1, mark);
      double variation = 0;
      double acceleration = 0;
      double grade = 0;
      double height = 0;
      for (int k : steps) {
        double speed = track.meanSpeed(k);
        double held = holding(speed);
        double level = energy.map().power(speed, track.acceleration(k)) * step;
        variation += held - steady - tangent * (speed - meanSpeed);
        acceleration += level - held;
        grade += energy.joules(speed, track.acceleration(k), track.grade(k)) - level;
        height += energy.inHeight(speed, track.rise(k));
      }
      double gained = gainInSpeed(track, steps);
      inSpeed += gained;
      inHeight += height;
      accrue(accrued, EnergyPart.STEADY, mark, steady * steps.length);
      accrue(accrued, EnergyPart.VARIATION, mark, variation);
      accrue(accrued, EnergyPart.ACCELERATION, mark, acceleration - gained);
      accrue(accrued, EnergyPart.GRADE, mark, grade - height);
    }
    return new VehicleSplit(
        track.id(), track.isMeasured(), distance, duration, accrued, inSpeed, inHeight);
  }

  /** The joules of one step at this speed, on a level road. */
  private double holding(double speed) {
    return energy.map().power(speed, 0) * step;
  }

  /**
   * Over each unbroken stretch of steps, since a vehicle that is set down elsewhere gains nothing.
   */
  private double gainInSpeed(Track track, int[] steps) {
    double gain = 0;
    for (int i = 0; i < steps.length; i++) {
      if (i == 0 || steps[i - 1] != steps[i] - 1) {
        gain -= energy.inSpeed(track.speedBefore(steps[i]));
      }
      if (i == steps.length - 1 || steps[i + 1] != steps[i] + 1) {
        gain += energy.inSpeed(track.speed(steps[i]));
      }
    }
    return gain;
  }

  private static void accrue(double[][] accrued, EnergyPart part, int mark, double joules) {
    accrued[part.ordinal()][mark] = accrued[part.ordinal()][mark - 1] + joules;
  }
}
