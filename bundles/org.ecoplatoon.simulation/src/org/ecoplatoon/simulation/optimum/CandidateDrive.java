package org.ecoplatoon.simulation.optimum;

import java.util.Optional;
import org.ecoplatoon.simulation.Actuator;
import org.ecoplatoon.simulation.PlatoonWorld;
import org.ecoplatoon.simulation.Road;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.StepEnergy;
import org.ecoplatoon.simulation.Vehicle;
import org.ecoplatoon.simulation.World;

/**
 * One simulated run with every state kept.
 *
 * @param states by instant: 1, then each follower's speed and gap
 * @param accelerations by step and follower, after limits and guard
 * @param joules each follower's energy in the measured time, less what its changes of speed and
 *     height are worth
 * @param positions by instant and follower, on the road
 * @param metres each follower's distance; at least 1, so that standing still has a cost per metre
 */
record CandidateDrive(
    double[][] states,
    double[][] accelerations,
    double[] leaderSpeeds,
    double[] joules,
    double[][] positions,
    double[] metres,
    Road road) {
  /** Chooses a step's commands from its state. */
  interface Policy {
    void command(int step, double[] state, double leaderSpeed, double[] commands);
  }

  static int speed(int follower) {
    return 1 + 2 * follower;
  }

  static int gap(int follower) {
    return 2 + 2 * follower;
  }

  /** Empty if it ends in a collision. */
  static Optional<CandidateDrive> of(Scenario scenario, StepEnergy energy, Policy policy) {
    int followers = scenario.platoon().followers().size();
    int steps = scenario.steps();
    PlatoonWorld world = PlatoonWorld.of(scenario);
    Actuator[] actuators = Actuator.of(scenario, world, world.vehicles());
    var drive =
        new CandidateDrive(
            new double[steps + 1][1 + 2 * followers],
            new double[steps][followers],
            new double[steps + 1],
            new double[followers],
            new double[steps + 1][followers],
            new double[followers],
            world.road());

    double[] commands = new double[actuators.length];
    drive.keep(world);
    for (int step = 0; step < steps; step++) {
      policy.command(step, drive.states[step], drive.leaderSpeeds[step], commands);
      for (int cav = 0; cav < commands.length; cav++) {
        actuators[cav].follow(commands[cav]);
      }
      world.advance();
      if (world.collided().isPresent()) {
        return Optional.empty();
      }
      drive.keep(world);
    }
    for (int follower = 0; follower < followers; follower++) {
      drive.sumUp(follower, energy, scenario);
    }
    return Optional.of(drive);
  }

  private void keep(World world) {
    int step = world.step();
    leaderSpeeds[step] = world.leader().orElseThrow().speed();
    states[step][0] = 1;
    for (int follower = 0; follower < joules.length; follower++) {
      Vehicle car = world.vehicles().get(follower);
      states[step][speed(follower)] = car.speed();
      states[step][gap(follower)] = car.gap();
      positions[step][follower] = car.position();
      if (step > 0) {
        accelerations[step - 1][follower] = car.acceleration();
      }
    }
  }

  private void sumUp(int follower, StepEnergy energy, Scenario scenario) {
    double timeStep = scenario.timeStep();
    int first = scenario.measured().firstInstant();
    int last = Math.min(scenario.measured().lastInstant(), accelerations.length);
    joules[follower] =
        energy.inSpeed(states[first][speed(follower)])
            - energy.inSpeed(states[last][speed(follower)])
            - road.joulesPerHeight(energy.map())
                * (road.height(positions[last][follower])
                    - road.height(positions[first][follower]));
    for (int step = first; step < last; step++) {
      joules[follower] +=
          energy.joules(
              midSpeed(step, follower), accelerations[step][follower], grade(step, follower, 0));
      metres[follower] += midSpeed(step, follower) * timeStep;
    }
    metres[follower] = Math.max(1, metres[follower]);
  }

  double midSpeed(int step, int follower) {
    return (states[step][speed(follower)] + states[step + 1][speed(follower)]) / 2;
  }

  /** Under a follower in a step, were it {@code shift} metres further on. */
  double grade(int step, int follower, double shift) {
    return road.isLevel()
        ? 0
        : road.grade(positions[step][follower] + shift, positions[step + 1][follower] + shift);
  }

  double joulesPerMetre(int follower) {
    return joules[follower] / metres[follower];
  }
}
