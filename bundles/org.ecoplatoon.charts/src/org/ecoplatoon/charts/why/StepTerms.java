package org.ecoplatoon.charts.why;

import org.ecoplatoon.simulation.StepEnergy;
import org.ecoplatoon.simulation.Track;

/**
 * The joules of one step of a vehicle, as each cause is added to the one before.
 *
 * @param held at its speed on a level road
 * @param level with its acceleration
 * @param alone on its slope, without a vehicle ahead
 * @param wake what that vehicle changes
 * @param inHeight what the step's rise is worth
 */
record StepTerms(double held, double level, double alone, double wake, double inHeight) {
  /** Of the step that leads to this instant, and takes {@code step} s. */
  static StepTerms of(StepEnergy energy, Track track, int instant, double step) {
    double speed = track.meanSpeed(instant);
    double rate = track.acceleration(instant);
    double grade = track.grade(instant);
    double shelter = track.shelter(instant);
    double alone = energy.joules(speed, rate, grade);
    return new StepTerms(
        energy.map().power(speed, 0) * step,
        energy.map().power(speed, rate) * step,
        alone,
        shelter > 0 ? energy.joules(speed, rate, grade, shelter) - alone : 0,
        energy.inHeight(speed, track.rise(instant)));
  }
}
