package org.ecoplatoon.charts.why;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ecoplatoon.simulation.ConfiguredType;
import org.ecoplatoon.simulation.RunTypes;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.StepEnergy;
import org.ecoplatoon.simulation.Track;

/**
 * Splits a vehicle's energy by taking from each step first its wake, then its slope, then its
 * acceleration, then its departure from its own mean speed.
 */
final class VehicleSplitter {
  /** In m/s. */
  private static final double SPEED_DELTA = 1e-3;

  private final double step;
  private final RunTypes types;
  private final int[] instants;
  private final double leaderSpeed;

  /**
   * {@code instants} are those at which the sums are kept, from the first that is measured to the
   * last. {@code leaderSpeed} is the leader's mean over that time, or 0 if there is none.
   */
  VehicleSplitter(Scenario scenario, int[] instants, double leaderSpeed) {
    this.leaderSpeed = leaderSpeed;
    this.instants = instants;
    step = scenario.timeStep();
    types = new RunTypes(scenario);
  }

  private IntStream steps(Track track) {
    return IntStream.rangeClosed(
            Math.max(instants[0] + 1, track.first()),
            Math.min(instants[instants.length - 1], track.last()))
        .filter(track::hasMoved);
  }

  /**
   * A class of vehicles. As in the run's figures, those of one type are brought to equal speed
   * together.
   */
  VehicleSplit pool(String name, List<Track> tracks) {
    VehicleSplit none = VehicleSplit.none(name, instants.length, leaderSpeed > 0 ? 0 : Double.NaN);
    VehicleSplit all = none;
    for (ConfiguredType type : tracks.stream().map(Track::type).distinct().toList()) {
      List<Track> alike = tracks.stream().filter(track -> track.type().equals(type)).toList();
      VehicleSplit sum = alike.stream().map(this::split).reduce(none, VehicleSplit::plus);
      double rise =
          alike.stream().flatMapToDouble(track -> steps(track).mapToDouble(track::rise)).sum();
      all =
          all.plus(
              sum.with(
                  sum.distance() > 0
                      ? toEqualSpeed(
                          types.of(type).energy(),
                          sum.distance() / sum.duration(),
                          sum.distance(),
                          rise)
                      : none.toEqualSpeed()));
    }
    return all;
  }

  VehicleSplit split(Track track) {
    StepEnergy energy = types.of(track.type()).energy();
    int[] steps = steps(track).toArray();
    double[] speeds = Arrays.stream(steps).mapToDouble(track::meanSpeed).toArray();
    double duration = steps.length * step;
    double distance = Arrays.stream(speeds).map(speed -> speed * step).sum();
    double meanSpeed = duration > 0 ? distance / duration : 0;
    double steady = holding(energy, meanSpeed);
    // The tangent's term adds up to zero. Without it, each lead or lag on the way would show as a
    // passing loss or saving.
    double tangent =
        meanSpeed > SPEED_DELTA
            ? (holding(energy, meanSpeed + SPEED_DELTA) - holding(energy, meanSpeed - SPEED_DELTA))
                / (2 * SPEED_DELTA)
            : 0;

    double[][] accrued = new double[EnergyPart.values().length][instants.length];
    double variation = 0;
    double acceleration = 0;
    double grade = 0;
    double wake = 0;
    double inHeight = 0;
    double inSpeed = 0;
    // What was gained in speed, but for the worth of the present one.
    double gained = 0;
    int done = 0;
    for (int mark = 1; mark < instants.length; mark++) {
      int before = done;
      for (; done < steps.length && steps[done] <= instants[mark]; done++) {
        int k = steps[done];
        // A vehicle that enters, or is set down elsewhere, has not gained its speed.
        if (done == 0 || steps[done - 1] != k - 1) {
          gained +=
              (done == 0 ? 0 : energy.inSpeed(track.speed(steps[done - 1])))
                  - energy.inSpeed(track.speedBefore(k));
        }
        StepTerms terms = StepTerms.of(energy, track, k, step);
        variation += terms.held() - steady - tangent * (speeds[done] - meanSpeed);
        acceleration += terms.level() - terms.held();
        grade += terms.alone() - terms.level();
        wake += terms.wake();
        inHeight += terms.inHeight();
      }
      if (done > before) {
        inSpeed = gained + energy.inSpeed(track.speed(steps[done - 1]));
      }
      accrued[EnergyPart.STEADY.ordinal()][mark] = steady * done;
      accrued[EnergyPart.VARIATION.ordinal()][mark] = variation;
      accrued[EnergyPart.ACCELERATION.ordinal()][mark] = acceleration - inSpeed;
      accrued[EnergyPart.GRADE.ordinal()][mark] = grade - inHeight;
      accrued[EnergyPart.WAKE.ordinal()][mark] = wake;
    }
    return new VehicleSplit(
        track.id(),
        track.type().name(),
        track.isMeasured(),
        distance,
        duration,
        accrued,
        inSpeed,
        inHeight,
        toEqualSpeed(
            energy, meanSpeed, distance, Arrays.stream(steps).mapToDouble(track::rise).sum()));
  }

  /** Steady driving is on a level road, so what the slope changes in this belongs to the grade. */
  private double[] toEqualSpeed(StepEnergy energy, double meanSpeed, double distance, double rise) {
    double level = distance * energy.savedBySlowness(leaderSpeed, meanSpeed, distance, 0);
    double whole = distance * energy.savedBySlowness(leaderSpeed, meanSpeed, distance, rise);
    double[] byPart = new double[EnergyPart.values().length];
    Arrays.fill(byPart, Double.isNaN(whole) ? Double.NaN : 0);
    byPart[EnergyPart.STEADY.ordinal()] = level;
    byPart[EnergyPart.GRADE.ordinal()] = whole - level;
    return byPart;
  }

  /** The joules of one step at this speed, on a level road. */
  private double holding(StepEnergy energy, double speed) {
    return energy.map().power(speed, 0) * step;
  }
}
