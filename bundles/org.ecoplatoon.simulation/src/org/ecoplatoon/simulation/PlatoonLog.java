package org.ecoplatoon.simulation;

import java.util.List;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.SpeedProfile;

/**
 * A recorded platoon. Its own noise is all the noise that it has.
 *
 * @param speeds the leader's, then the followers'
 * @param gaps the followers', on the same times; a profile serves since they are not negative
 *     either
 */
public record PlatoonLog(List<SpeedProfile> speeds, List<SpeedProfile> gaps)
    implements TrainingDrive {
  @Override
  public List<Measurement> record(Scenario scenario, ControlPeriod period) {
    return measurements(scenario.platoon().layout(), period.seconds());
  }

  @Override
  public int samples(double timeStep) {
    return (int) Math.floor(speeds.getFirst().duration() / timeStep + 1e-6);
  }

  /** A CAV's acceleration is the difference of its speeds, so the first instant is left out. */
  public List<Measurement> measurements(PlatoonLayout layout, double timeStep) {
    int samples = samples(timeStep);
    double[][] evenSpeeds =
        speeds.stream().map(each -> each.resample(timeStep, samples)).toArray(double[][]::new);
    double[][] evenGaps =
        gaps.stream().map(each -> each.resample(timeStep, samples)).toArray(double[][]::new);
    return IntStream.rangeClosed(1, samples)
        .<Measurement>mapToObj(step -> new Instant(layout, evenSpeeds, evenGaps, step, timeStep))
        .toList();
  }

  private record Instant(
      PlatoonLayout layout, double[][] speeds, double[][] gaps, int step, double timeStep)
      implements Measurement {
    @Override
    public double time() {
      return step * timeStep;
    }

    @Override
    public double leaderSpeed() {
      return speeds[0][step];
    }

    @Override
    public double speed(int follower) {
      return speeds[follower + 1][step];
    }

    @Override
    public double gap(int follower) {
      return gaps[follower][step];
    }

    @Override
    public double appliedAcceleration(int cav) {
      double[] own = speeds[layout.followerOf(cav) + 1];
      return (own[step] - own[step - 1]) / timeStep;
    }
  }
}
