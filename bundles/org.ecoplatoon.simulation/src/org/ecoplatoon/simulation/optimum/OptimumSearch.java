package org.ecoplatoon.simulation.optimum;

import java.util.Optional;
import java.util.stream.IntStream;
import org.ecoplatoon.api.GapBand;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.simulation.MeasuredPart;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.StepEnergy;

/**
 * Minimises the measured followers' {@link Objective} over all commands of a run. Each candidate is
 * a simulated drive, and the penalty on the limits grows in stages.
 */
final class OptimumSearch {
  /** In W per m² outside the band. The last leaves centimetres. */
  private static final double[] PENALTIES = {3, 30, 300, 3000, 30_000};

  private static final int MOST_ITERATIONS = 40;
  private static final double LEAST_GAIN = 2e-5;
  private static final double SHORTEST_STEP = 1e-3;

  private final Scenario scenario;
  private final PlatoonLayout layout;
  private final StepEnergy energy;
  private final Objective objective;
  private final LimitPenalties limits;

  /** In m: turns energy per distance back into joules, so that penalties suit any drive. */
  private final double distance;

  OptimumSearch(Scenario scenario, GapBand band, boolean atEqualSpeed) {
    this.scenario = scenario;
    layout = scenario.platoon().layout();
    energy = new StepEnergy(scenario);
    objective = new Objective(scenario, energy, atEqualSpeed);
    limits =
        new LimitPenalties(
            layout, band, scenario.platoon().minCommand(), scenario.platoon().maxCommand());
    MeasuredPart measured = scenario.measured();
    double measuredSteps =
        Math.min(measured.lastInstant(), scenario.steps()) - measured.firstInstant();
    distance = Math.max(1, scenario.leader().distance() * (measuredSteps / scenario.steps()));
  }

  CandidateDrive run() {
    CandidateDrive best =
        CandidateDrive.of(scenario, energy, this::followMidBand)
            .orElseThrow(
                () ->
                    new SetupException(
                        "The search for the offline optimum has no start: plain following collides here. Switch the guard on, or soften the leader's braking."));
    var pass = new BackwardPass(scenario, energy.map(), objective, limits, distance);
    for (double penalty : PENALTIES) {
      for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
        double before = cost(best, penalty);
        best = improve(best, pass.gains(best, penalty), penalty, before);
        if (before - cost(best, penalty) <= LEAST_GAIN * Math.abs(before)) {
          break;
        }
      }
    }
    return best;
  }

  private void followMidBand(int step, double[] state, double leaderSpeed, double[] commands) {
    for (int cav = 0; cav < commands.length; cav++) {
      int follower = layout.followerOf(cav);
      double speed = state[CandidateDrive.speed(follower)];
      double ahead = follower == 0 ? leaderSpeed : state[CandidateDrive.speed(follower - 1)];
      double middle = (limits.band().lowerAt(speed) + limits.band().upperAt(speed)) / 2;
      commands[cav] = 0.2 * (state[CandidateDrive.gap(follower)] - middle) + 0.6 * (ahead - speed);
    }
  }

  private double cost(CandidateDrive drive, double penalty) {
    return distance
            * IntStream.range(0, layout.followers())
                .filter(scenario.measured()::hasFollower)
                .mapToDouble(follower -> objective.of(drive, follower))
                .sum()
        + penalty * scenario.timeStep() * limits.sumOfSquares(drive);
  }

  /** The longest step along the gains that lowers the cost, or else the drive itself. */
  private CandidateDrive improve(
      CandidateDrive drive, double[][][] gains, double penalty, double before) {
    for (double length = 1; length >= SHORTEST_STEP; length /= 3) {
      Optional<CandidateDrive> tried =
          CandidateDrive.of(scenario, energy, corrected(drive, gains, length));
      if (tried.isPresent() && cost(tried.get(), penalty) < before) {
        return tried.get();
      }
    }
    return drive;
  }

  private CandidateDrive.Policy corrected(CandidateDrive drive, double[][][] gains, double length) {
    int states = drive.states()[0].length;
    double[] change = new double[states + layout.cavs()];
    change[0] = length;
    return (step, state, leaderSpeed, commands) -> {
      for (int i = 1; i < states; i++) {
        change[i] = state[i] - drive.states()[step][i];
      }
      for (int cav = 0; cav < commands.length; cav++) {
        double sum = 0;
        for (int i = 0; i < states + cav; i++) {
          sum += gains[step][cav][i] * change[i];
        }
        change[states + cav] = sum;
        commands[cav] = drive.accelerations()[step][layout.followerOf(cav)] + sum;
      }
    };
  }
}
