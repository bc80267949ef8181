package org.ecoplatoon.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.SetupException;

/**
 * The training drive. The leader wanders by x round its mean speed, with x'' = -damping x' -
 * stiffness x and a Gaussian kick to x' in each step. The test profile plays no part.
 *
 * @param excitation the CAVs add up to this much to their feedback, uniformly, in m/s²
 * @param noise of its measurements, if that is not the scenario's
 */
public record DataCollection(
    int samples,
    double leaderSpeed,
    double leaderDamping,
    double leaderStiffness,
    double leaderKick,
    GapLaw feedback,
    double excitation,
    OptionalDouble noise)
    implements TrainingDrive {
  /**
   * Drives the scenario's own platoon, on an open road, and measures it after each step.
   *
   * @throws SetupException if the platoon collides
   */
  @Override
  public List<Measurement> record(Scenario scenario) {
    long seed = Seeds.derive(scenario.seed(), "collection");
    double[] leader = wander(scenario.timeStep(), Seeds.random(seed, "leader"));
    var sensors = new Sensors(scenario, noise.orElse(scenario.noise()), seed);
    Random dither = Seeds.random(seed, "excitation");
    PlatoonLayout layout = scenario.platoon().layout();
    var world =
        new PlatoonWorld(
            scenario, leader, OptionalDouble.of(feedback.equilibriumGap(leaderSpeed)), true, seed);
    Chain platoon = Chain.of(world);
    Actuator[] actuators = Actuator.of(scenario, world, world.vehicles());
    var recorded = new ArrayList<Measurement>(samples);
    SensorReading now = sensors.measure(platoon);
    while (world.step() < samples) {
      for (int cav = 0; cav < actuators.length; cav++) {
        actuators[cav].follow(
            feedback.command(now, layout.followerOf(cav))
                + SensorReading.uniform(excitation, dither));
      }
      world.advance();
      if (world.collided().isPresent()) {
        throw new SetupException(
            "Data collection ended in a collision of "
                + world.collided().get().describe()
                + ". Lower collection.excitation or collection.leaderKick, or give the drivers"
                + " more room.");
      }
      now = new SensorReading(layout);
      now.copy(sensors.measure(platoon), world.time());
      recorded.add(now);
    }
    return List.copyOf(recorded);
  }

  @Override
  public int samples(double timeStep) {
    return samples;
  }

  private double[] wander(double timeStep, Random random) {
    double[] speeds = new double[samples + 1];
    double offset = 0;
    double rate = 0;
    for (int step = 0; step <= samples; step++) {
      speeds[step] = Math.max(0, leaderSpeed + offset);
      rate -= (leaderDamping * rate + leaderStiffness * offset) * timeStep;
      rate += leaderKick * random.nextGaussian();
      offset += rate * timeStep;
    }
    return speeds;
  }
}
