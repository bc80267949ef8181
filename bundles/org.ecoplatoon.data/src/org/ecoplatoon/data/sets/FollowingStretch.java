package org.ecoplatoon.data.sets;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.data.motion.TrackPoint;

/**
 * A stretch in which one driver follows one vehicle, at even times. The arrays are not copied.
 *
 * @param step in seconds
 * @param gaps bumper to bumper
 */
public record FollowingStretch(double step, double[] speeds, double[] speedsAhead, double[] gaps) {
  /** Car-following models are made for steps no longer than this, in s. */
  private static final double LONGEST_STEP = 0.1;

  /** From points whose distance is the gap. */
  static FollowingStretch of(List<TrackPoint> points) {
    double[] times = points.stream().mapToDouble(TrackPoint::time).toArray();
    double duration = times[times.length - 1] - times[0];
    int steps = Math.max(times.length - 1, (int) Math.ceil(duration / LONGEST_STEP - 1e-3));
    Function<ToDoubleFunction<TrackPoint>, double[]> even =
        value ->
            new SpeedProfile(times, points.stream().mapToDouble(value).toArray())
                .resample(duration / steps, steps);
    return new FollowingStretch(
        duration / steps,
        even.apply(TrackPoint::speed),
        even.apply(TrackPoint::speedAhead),
        even.apply(TrackPoint::distance));
  }

  public double duration() {
    return step * (gaps.length - 1);
  }
}
