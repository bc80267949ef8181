package org.ecoplatoon.simulation.optimum;

import java.util.stream.IntStream;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.StepEnergy;

/** What the search minimises for each follower: its adjusted energy, or that at equal speed. */
final class Objective {
  /** A share of a follower's distance. */
  private static final double DELTA = 1e-4;

  private final StepEnergy energy;
  private final int first;
  private final int last;
  private final double seconds;

  /** The mean speed that the energy is corrected to, or 0 if it is not corrected. */
  private final double leaderSpeed;

  /** Behind a leader that stands, there is only adjusted energy. */
  Objective(Scenario scenario, StepEnergy energy, boolean atEqualSpeed) {
    this.energy = energy;
    first = scenario.measured().firstInstant();
    last = Math.min(scenario.measured().lastInstant(), scenario.steps());
    seconds = (last - first) * scenario.timeStep();
    double[] leader = scenario.leader().resample(scenario.timeStep(), scenario.steps());
    leaderSpeed =
        atEqualSpeed
            ? IntStream.range(first, last)
                .mapToDouble(step -> (leader[step] + leader[step + 1]) / 2)
                .average()
                .orElse(0)
            : 0;
  }

  /** In J/m. */
  double of(CandidateDrive drive, int follower) {
    return drive.joulesPerMetre(follower) + correction(drive, follower, 1);
  }

  /**
   * The joules that one more metre may cost without raising the objective. With a correction c(D),
   * E / D + c changes by (dE - (E / D - D c') dD) / D.
   */
  double worthOfMetre(CandidateDrive drive, int follower) {
    return drive.joulesPerMetre(follower)
        - (correction(drive, follower, 1 + DELTA) - correction(drive, follower, 1 - DELTA))
            / (2 * DELTA);
  }

  /** Were the follower's distance so many times as long, on the same mean grade. */
  private double correction(CandidateDrive drive, int follower, double stretch) {
    if (leaderSpeed == 0) {
      return 0;
    }
    double metres = drive.metres()[follower];
    double rise =
        drive.road().height(drive.positions()[last][follower])
            - drive.road().height(drive.positions()[first][follower]);
    return energy.savedBySlowness(leaderSpeed, stretch * metres / seconds, metres, rise);
  }
}
